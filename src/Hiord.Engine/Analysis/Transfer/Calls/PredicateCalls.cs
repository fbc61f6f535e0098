using System.Numerics;
using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Program;

namespace Hiord.Analysis.Transfer.Calls;

/// <summary>
/// Calls of predicates, by the paper's semantics with assertions: the calls condition is checked and then assumed, and
/// so are the post-conditions whose pre-conditions held. A run that violates one stops, so nothing after it need hold.
/// </summary>
internal sealed class PredicateCalls(
    UnitProgram program,
    UnitDomain domain,
    ConditionTable conditionTable,
    StepBudget budget,
    CallTable table,
    Solver solver,
    FactStores facts,
    ConformerStores conformers,
    EscapingClosures escaping,
    FreenessAcrossCalls freeness,
    LibraryCalls libraries
)
{
    private readonly Dictionary<IReadOnlyList<Pattern>, Pattern[]> joined = [];

    /// <param name="context">The call.</param>
    /// <param name="callee">The predicate; null where none is known, and some file that we do not see may define it.</param>
    /// <param name="arguments">The arguments.</param>
    public void Invoke(CallContext context, Predicate? callee, int[] arguments)
    {
        context.Evaluation.OnCall?.Invoke(callee, context.State, arguments);
        if (callee is null or { Module.IsLibrary: false, Definition.RunsUnseenCode: true }
            && !context.IsLogical && program.Has(Hazards.UnseenUpdates))
        {
            context.Evaluation.MayUpdate(Updates.Anything, program);
        }

        if (callee is null)
        {
            context.Evaluation.Effects |= Effects.ReadsGlobals;
            escaping.HandOver(context, arguments);
            context.SucceedWithAnything(arguments);
            return;
        }

        if (callee.MetaArguments is not null)
        {
            arguments = Qualifiers.Add(context.State, callee, arguments, domain.Store.AtomOf(context.Module.Name));
        }

        if (callee.Module.IsLibrary)
        {
            libraries.Invoke(context, callee, arguments);
            return;
        }

        if (callee.Definition.RunsUnseenCode && !callee.Has(PredicateTraits.PredicateProperty))
        {
            escaping.HandOver(context, arguments);
        }
        else if (callee.Has(PredicateTraits.Dynamic) && facts.StoreOf(callee) is null)
        {
            // Another module may have asserted a rule that calls its arguments.
            escaping.Publish(context, arguments);
        }

        if (callee.Has(PredicateTraits.Transparent) && !context.IsLogical)
        {
            facts.Open(context.Near(program));
        }

        if (callee.Has(PredicateTraits.UpdatesInPlace) && !context.IsLogical)
        {
            context.Evaluation.Mutations = context.Evaluation.Mutations.With(Mutations.Of(context.State.TypeOf(arguments[^1])));
        }

        if (callee.Has(PredicateTraits.Blocked))
        {
            // It runs now or once its arguments are further bound, and may then bind them at any time.
            context.State.Instantiate(arguments);
            context.Results.Add(context.State.Clone());
        }

        AssertionConditions conditions = context.IsLogical ? AssertionConditions.None : conditionTable.Of(callee);
        if (conditions == AssertionConditions.None)
        {
            Run(context, callee, arguments, active: 0);
        }
        else
        {
            if (conditions.Calls is { Formula: { } pre } calls)
            {
                Status status = context.Checker.Decide(context.State, arguments, pre);
                if (conditions.HasConditionalCalls)
                {
                    status = ConditionalAssertions.OfCall(
                        status, conditions, context.Site.Owner?.Source.Branch, one => context.Checker.Holds(context.State, arguments, one));
                }

                context.Observe(calls, status, arguments);
                if (status == Status.False && calls.Assertions.All(each => each.Origin == AssertionOrigin.PlDoc))
                {
                    // A wrong comment stops no run. Were the call taken to have no answer, findall/3 around it would seem to give [].
                    context.SucceedWithAnything(arguments);
                    return;
                }
            }

            foreach (SuccessCondition condition in conditions.Successes)
            {
                conformers.Admit(context.Evaluation, context.State, arguments, condition.Pre);
            }

            RunAsserted(context, callee, arguments, assumesCalls: conditions.Calls is not null);
        }
    }

    /// <summary>Runs the clauses of a predicate, with no check of its calls condition.</summary>
    public void Run(CallContext context, Predicate callee, int[] arguments, BigInteger active)
    {
        (Evaluation evaluation, State state) = (context.Evaluation, context.State);
        if (context.IsLogical)
        {
            state.Instantiate(arguments);
        }

        CallKey key = new(callee, Projection.Of(state, arguments), active, context.IsLogical);
        CallNode node = table.Find(key, evaluation.Node);
        if (node is { IsFinal: true, Last: null } && node.Key != key)
        {
            // What another unit found for a more general call says nothing of where these closures went.
            escaping.Publish(context, arguments);
        }

        evaluation.Link(context.Site, node, state, table.IsMergedInto(node, key));
        IReadOnlyList<Pattern> success = Affordable(solver.Read(node, evaluation));
        evaluation.Mutations.BeforeCall(state, arguments);
        evaluation.Mutations.Apply(state);
        List<int>? unbound = success.Count == 0 ? null : freeness.LeftUnbound(evaluation, state, callee, arguments);
        for (int i = 0; i < success.Count; i++)
        {
            State extended = i + 1 < success.Count ? state.Clone() : state;
            if (extended.Extend(arguments, success[i]) && (unbound is null || FreenessAcrossCalls.Restore(extended, unbound)))
            {
                context.Results.AddRange(
                    active == 0 ? [extended] : context.Checker.AssumePosts(extended, arguments, conditionTable.Active(callee, active))
                );
            }
        }
    }

    /// <summary>Runs the clauses of a predicate once for each set of pre-conditions that the call may satisfy.</summary>
    public void RunAsserted(CallContext context, Predicate callee, int[] arguments, bool assumesCalls)
    {
        AssertionConditions conditions = conditionTable.Of(callee);
        List<(State State, BigInteger Active, bool IsWhole)> parts =
            context.Checker.Admit(context.State, arguments, conditions, assumesCalls);
        foreach ((State state, BigInteger active, bool isWhole) in parts)
        {
            foreach (
                (State overlap, BigInteger more) in
                    context.Checker.Overlaps(state, arguments, conditions, active, wereSplit: !isWhole).ToList()
            )
            {
                context.With(Certainty.OneOfSeveralStates, () =>
                    Run(context with { State = overlap, Results = [] }, callee, arguments, more)
                );
            }

            context.With(parts.Count == 1 ? Certainty.Sure : Certainty.OneOfSeveralStates, () =>
                Run(context with { State = state }, callee, arguments, active)
            );
        }
    }

    /// <summary>A success that was found with more effort than is now spent is joined once, and not after every call.</summary>
    private IReadOnlyList<Pattern> Affordable(IReadOnlyList<Pattern> success) =>
        success.Count <= budget.Effort.Disjuncts ? success
        : joined.TryGetValue(success, out Pattern[]? one) ? one
        : joined[success] = [success.Aggregate(domain.Patterns.Join)];
}
