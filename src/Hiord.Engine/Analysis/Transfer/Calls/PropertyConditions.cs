using System.Numerics;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Domains.States;
using Hiord.Domains.Types.Labels;
using Hiord.Specs.Literals;

namespace Hiord.Analysis.Transfer.Calls;

/// <summary>Applies the assertions of the predicate properties that a closure carries to one call of it.</summary>
internal sealed class PropertyConditions(ConditionTable conditionTable, ConformerStores conformers)
{
    /// <summary>Checks and assumes the pre-conditions of predicate properties, runs the call, and assumes their post-conditions.</summary>
    public void Around(CallContext context, List<DeclaredProperty> properties, int[] extra, Action<CallContext> call)
    {
        if (properties.Count == 0)
        {
            call(context);
            return;
        }

        AssertionConditions conditions = conditionTable.Of(properties[0]);
        if (conditions.Calls is { Formula: { } pre } calls)
        {
            Status status = context.Checker.Decide(context.State, extra, pre);
            context.Observe(calls, status, extra);
            conformers.Admit(context.Evaluation, context.State, extra, pre);
            if (status != Status.Checked)
            {
                // A call outside the property may break the callee's own conditions at the same moment, so neither is the first.
                CallContext unassumed = context with { State = context.State.Clone(), Results = [] };
                unassumed.State.IsDoubtful = true;
                context.With(Certainty.OneOfSeveralGoals, () => call(unassumed));
            }
        }

        List<(State State, BigInteger Active, bool IsWhole)> parts =
            context.Checker.Admit(context.State, extra, conditions, assumesCalls: true);
        foreach ((State state, BigInteger active, _) in parts)
        {
            List<State> answers = [];
            context.With(parts.Count == 1 ? Certainty.Sure : Certainty.OneOfSeveralStates, () =>
                Around(context with { State = state, Results = answers }, properties[1..], extra, call)
            );
            SuccessCondition[] kept =
                [.. conditions.Successes.Where((_, i) => (active & (BigInteger.One << i)) != 0)];
            foreach (State answer in answers)
            {
                Array.ForEach(kept, condition => conformers.Admit(context.Evaluation, answer, extra, condition.Post));
                context.Results.AddRange(context.Checker.AssumePosts(answer, extra, kept));
            }

            context.Evaluation.Effects |= Effects.Stops;
        }
    }

    /// <summary>
    /// An argument that a property gives a type of plain data is no closure, though an atom in it may be a predicate's name.
    /// </summary>
    public bool TakesAsData(DeclaredProperty property, int position) =>
        conditionTable.Of(property).Pre is { } pre
        && Array.TrueForAll(pre.Conjuncts, conjunct =>
            conjunct.Types[position].Reachable().TrueForAll(part => part.Others == OtherCompounds.None)
        );
}
