using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Branching;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Labels;
using Hiord.Program;

namespace Hiord.Analysis.Transfer.Clauses;

/// <summary>Runs the clauses of one call pattern in order, and holds each answer against the post-conditions.</summary>
internal sealed class ClauseAnalysis(
    UnitProgram program,
    UnitDomain domain,
    ConditionTable conditionTable,
    StepBudget budget,
    StateMerger merger,
    GuardFactory guardFactory,
    FactStores facts,
    ConformerStores conformers,
    EscapingClosures escaping,
    BodyAnalysis bodies
)
{
    private Mutations? feared;

    /// <summary>
    /// The states on entering a node, with the arguments in their slots. Widening may have lost the pre-conditions, so they are put back.
    /// </summary>
    public List<State> EntryStates(Evaluation evaluation)
    {
        CallNode node = evaluation.Node;
        List<State> states = [node.Key.Pattern.Open(domain.Space)];
        foreach (SuccessCondition condition in conditionTable.Active(node.Predicate, node.Key.ActiveConditions))
        {
            states = merger.Merge([.. states.SelectMany(state => evaluation.Checker.Assume(state, state.SlotsFrom(0), condition.Pre))]);
        }

        states.ForEach(node.Mutations.Apply);
        return states;
    }

    /// <summary>Unifies the head of a clause with the arguments; null where that cannot succeed.</summary>
    public static State? Enter(State call, CompiledClause clause)
    {
        for (int i = 0; i < clause.Head.Length; i++)
        {
            if (
                call[call.Slot(i)].Type is { MayBeFree: false } type
                && clause.Head[i] switch
                {
                    StructureTemplate structure => type.Others == OtherCompounds.None && type.ListedArguments(structure.Symbol) is null,
                    TypedTemplate { Type: { IsSingleton: true, Symbols: [] } constant } => !constant.Scalars.IsWithin(type.Scalars),
                    _ => false,
                }
            )
            {
                return null;
            }
        }

        // The head of a single-sided rule binds nothing in the call.
        for (int i = 0; clause.Source.IsSingleSided && i < clause.Head.Length; i++)
        {
            if (clause.Head[i] is not SlotTemplate && call.IsFree(call.Slot(i)))
            {
                return null;
            }
        }

        State state = call.Enter(clause.VariableCount);
        for (int i = 0; i < clause.Head.Length; i++)
        {
            if (!clause.Head[i].Unify(state, state.Slot(clause.VariableCount + i)))
            {
                return null;
            }
        }

        return state;
    }

    public void Evaluate(Evaluation evaluation)
    {
        Predicate predicate = evaluation.Node.Predicate;
        Definition definition = predicate.Definition;
        FearUpdates(evaluation);
        List<State> calls = EntryStates(evaluation);
        bool isOpen = definition.RunsUnseenCode;
        bool hasUnseenClauses = isOpen || predicate.Has(PredicateTraits.Dynamic);
        evaluation.Effects |= hasUnseenClauses ? Effects.ThrowsUnseen | Effects.ReadsGlobals : Effects.None;
        foreach (State call in hasUnseenClauses ? calls : [])
        {
            foreach (State answer in facts.UnwrittenAnswers(evaluation, call.Clone(), isOpen))
            {
                Exit(evaluation, answer, clause: null);
            }
        }

        // A cut keeps calls from later clauses only if its clause is sure to be there, and to come first.
        bool cutsHold = !evaluation.IsLogical && definition.KeepsOrder;
        foreach (CompiledClause clause in program.Code.ClausesOf(predicate))
        {
            if (clause.Table is { } table)
            {
                calls.ForEach(call => LookUp(evaluation, call, clause, table));
                continue;
            }

            List<State> entered = [];
            foreach (State call in calls)
            {
                if (Enter(call, clause) is { } state)
                {
                    entered.Add(state);
                }
            }

            if (entered.Count == 0)
            {
                continue;
            }

            budget.Step(predicate, entered.Count, evaluation.IsLogical);
            domain.Lattice.Reached |= clause.Limits;
            evaluation.Effects |= clause.Source.MayBeRewritten ? Effects.ThrowsUnseen : Effects.None;
            foreach (State answer in bodies.Solve(evaluation, clause, clause.Body, entered))
            {
                Exit(evaluation, answer, clause);
            }

            if (clause.Guard is not null && cutsHold && !clause.Source.MayBeRewritten)
            {
                calls = Remaining(calls, clause, clause.Guard);
                calls.ForEach(evaluation.Mutations.Apply);
            }
            else if (clause.Guard is not null || clause.HasCutInBranch)
            {
                calls.ForEach(call => call.IsDoubtful = true);
            }
        }
    }

    /// <summary>
    /// A call of a table gets the answers of the few rows that it selects, or else those of the summary. A post-condition that the
    /// summary does not prove is held against each row, so that the verdict is that of a short table.
    /// </summary>
    private void LookUp(Evaluation evaluation, State call, CompiledClause summary, FactTable table)
    {
        budget.Step(summary.Predicate, 1, evaluation.IsLogical);
        if (table.Selected(call) is { } selected)
        {
            Answer(selected, (answer, row) => Exit(evaluation, answer, row));
        }
        else if (Enter(call, summary) is { } all)
        {
            int[] arguments = all.SlotsFrom(summary.VariableCount);
            bool isProved =
                ToCheck(evaluation).All(condition => evaluation.Checker.Decide(all, arguments, condition.Post) == Status.Checked);
            Answer(isProved ? [] : table.Rows, (answer, row) => Check(evaluation, answer, row));
            domain.Lattice.Reaches(ReachedLimits.Summary, isProved);
            Exit(evaluation, all, summary, checks: isProved);
        }

        void Answer(IEnumerable<CompiledClause> rows, Action<State, CompiledClause> use)
        {
            foreach (CompiledClause row in rows)
            {
                if (Enter(call, row) is { } answer)
                {
                    evaluation.Effects |= row.Source.MayBeRewritten ? Effects.ThrowsUnseen : Effects.None;
                    evaluation.Mutations.Apply(answer);
                    use(answer, row);
                }
            }
        }
    }

    private IEnumerable<SuccessCondition> ToCheck(Evaluation evaluation) =>
        conditionTable
            .Active(evaluation.Node.Predicate, evaluation.Node.Key.ActiveConditions)
            .Where(condition => condition.HasPost && !condition.Assertion.IsTrusted);

    /// <summary>Either of two post-conditions may be the first that a run checks, so neither is assumed for the other.</summary>
    private void Check(Evaluation evaluation, State answer, CompiledClause? clause)
    {
        int[] arguments = answer.SlotsFrom(clause?.VariableCount ?? 0);
        foreach (SuccessCondition condition in ToCheck(evaluation))
        {
            Status status = evaluation.Checker.Decide(answer, arguments, condition.Post);
            status = ConditionalAssertions.OfAnswer(status, condition.Assertion.Branch, clause);
            evaluation.Observe(new Observation(condition.Success, null, status) { Clause = clause }, answer, arguments);
        }
    }

    /// <summary>The calls that may get past a clause without reaching its cut.</summary>
    private List<State> Remaining(List<State> calls, CompiledClause clause, Goal[] guard)
    {
        List<State> remaining = [];
        foreach (State call in calls)
        {
            Guards guards = guardFactory.Create();
            foreach (State failing in guards.Failing(call.Enter(clause.VariableCount), clause, guard))
            {
                failing.Leave(clause.VariableCount);
                failing.IsDoubtful |= guards.IsDoubtful;
                remaining.Add(failing);
            }
        }

        return remaining is [{ Count: > FixpointLimits.GuardedNodes }] ? merger.Merge(remaining, _ => true) : merger.Merge(remaining);
    }

    private void Exit(Evaluation evaluation, State answer, CompiledClause? clause, bool checks = true)
    {
        int first = clause?.VariableCount ?? 0;
        int[] arguments = answer.SlotsFrom(first);
        evaluation.Mutations.Apply(answer);
        if (evaluation.IsLogical)
        {
            // The logical reading skips goals that bind, so what it leaves unbound may be anything.
            answer.Instantiate(arguments);
        }

        if (evaluation.Node.Key.ActiveConditions == 0)
        {
            domain.Patterns.AddAlternative(evaluation.Exits, Projection.Of(answer, arguments), budget.Effort.Disjuncts);
            return;
        }

        List<State> answers = [answer];
        List<SuccessCondition> active =
        [
            .. conditionTable.Active(evaluation.Node.Predicate, evaluation.Node.Key.ActiveConditions).Where(condition => condition.HasPost)
        ];

        if (checks)
        {
            Check(evaluation, answer, clause);
        }

        foreach (SuccessCondition condition in active)
        {
            answers.ForEach(state => conformers.Admit(evaluation, state, arguments, condition.Post));
            answers = [.. answers.SelectMany(state => evaluation.Checker.AssumePosts(state, arguments, [condition]))];
        }

        foreach (State state in answers)
        {
            if (clause is not null && active.Count > 0)
            {
                escaping.Release(evaluation, clause, state.TypesOf(arguments));
            }

            domain.Patterns.AddAlternative(evaluation.Exits, Projection.Of(state, arguments), budget.Effort.Disjuncts);
        }
    }

    /// <summary>A goal may be woken in any clause, and an asserted rule in any dynamic predicate that may get more than facts.</summary>
    private void FearUpdates(Evaluation evaluation)
    {
        Predicate predicate = evaluation.Node.Predicate;
        bool getsRules =
            program.Has(Hazards.AssertedUpdates | Hazards.AssertedKnownUpdates)
            && predicate.Has(PredicateTraits.Dynamic)
            && !program.Facts.IsPrivate(predicate);
        bool updatesKnown = program.Has(Hazards.WokenKnownUpdates) || (getsRules && program.Has(Hazards.AssertedKnownUpdates));
        if (
            program.Has(Hazards.WokenUpdates)
            || (getsRules && program.Has(Hazards.AssertedUpdates))
            || (updatesKnown && program.Has(Hazards.UnseenUpdates))
        )
        {
            evaluation.MayUpdate(Updates.Anything, program);
        }
        else if (updatesKnown)
        {
            feared ??= new Mutations(
                [.. program.Modules.SelectMany(program.Facts.UpdatedAround).Select(domain.Store.Symbol)],
                isEverything: false
            );
            evaluation.Mutations = evaluation.Mutations.With(feared);
        }
    }
}
