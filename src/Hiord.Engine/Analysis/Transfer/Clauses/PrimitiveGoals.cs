using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Calls;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Domains.States;
using Hiord.Specs.Properties;

namespace Hiord.Analysis.Transfer.Clauses;

/// <summary>Passes each goal that holds no other goal to its transfer function, and notes whether it can succeed.</summary>
internal sealed class PrimitiveGoals(
    UnitProgram program,
    ConditionTable conditionTable,
    StepBudget budget,
    ICallDispatcher dispatcher,
    ConformerStores conformers,
    DatabaseTransfer database
)
{
    /// <summary>The goals that were seen to succeed, in any call pattern.</summary>
    public HashSet<Site> Succeeded { get; } = [];

    private static ProofObligation Solvable { get; } = new(ObligationKind.Solvable, string.Empty, null);

    public List<State> Solve(Evaluation evaluation, Primitive goal, List<State> states)
    {
        budget.Step(evaluation.Node.Predicate, states.Count * (1 + (states[0].Count / 48)), evaluation.IsLogical);
        Effects before = evaluation.Effects;
        evaluation.Effects = Effects.None;
        evaluation.Certainty =
            evaluation.IsInLostBranch ? Certainty.OneOfSeveralGoals
            : states.Count == 1 ? Certainty.Sure
            : goal is ClosureCall ? Certainty.OneOfSeveralGoals
            : Certainty.OneOfSeveralStates;
        List<State> results = [];
        foreach (State state in states)
        {
            SolveIn(evaluation, goal, state, results);
        }

        results.ForEach(evaluation.Mutations.Apply);
        if ((evaluation.Effects & Effects.ReadsGlobals) != 0 && program.Has(Hazards.OpenGlobals))
        {
            // Any variable in sight may be in the term that was fetched.
            results.ForEach(state => state.Instantiate(state.SeenTerms()));
        }

        if (!goal.Site.IsTest && !evaluation.IsLogical && goal is Call && !evaluation.Node.Predicate.Module.IsLibrary)
        {
            if (results.Count > 0 || (evaluation.Effects & Effects.Stops) != 0)
            {
                Succeeded.Add(goal.Site);
            }
            else
            {
                evaluation.Observations.Add(new Observation(Solvable, goal.Site, Status.False));
            }
        }

        evaluation.Effects |= before;
        return results;
    }

    private void SolveIn(Evaluation evaluation, Primitive goal, State state, List<State> results)
    {
        if (goal is Call { Builtin: "=", Arguments: [Template left, Template right] })
        {
            bool leftFirst = left is SlotTemplate slot ? !state.IsUnseen(slot.Slot) : right is not SlotTemplate;
            if (leftFirst ? right.Unify(state, left.Build(state)) : left.Unify(state, right.Build(state)))
            {
                results.Add(state);
            }

            return;
        }

        int[] arguments = Template.BuildAll(goal.Arguments, state);
        CallContext context = new(evaluation, goal.Site, goal.Site.Module, state, results);
        switch (goal)
        {
            case Call call:
                dispatcher.Invoke(context, call.Callee, arguments);
                break;
            case ClosureCall:
                dispatcher.InvokeClosure(context, arguments[0], arguments[1..]);
                break;
            case FactAccess access:
                database.Access(context, access, arguments);
                break;
            case PointCheck point:
                CheckPoint(context, point, arguments);
                break;
        }
    }

    private void CheckPoint(CallContext context, PointCheck point, int[] arguments)
    {
        if (context.Evaluation.IsLogical)
        {
            context.Succeed();
            return;
        }

        CompiledFormula formula = conditionTable.OfPoint(point);
        if (!point.IsTrusted)
        {
            ProofObligation obligation = new(ObligationKind.Point, "check/1", formula);
            context.Observe(obligation, context.Checker.Decide(context.State, arguments, formula), arguments);
        }

        conformers.Admit(context.Evaluation, context.State, arguments, formula);
        context.Results.AddRange(context.Checker.Assume(context.State, arguments, formula));
    }
}
