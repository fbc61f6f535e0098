using Hiord.Analysis.Code;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Clauses;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Program;
using Hiord.Specs.Literals;

namespace Hiord.Analysis.Counting;

/// <summary>Runs parts of the clauses of one call pattern again, to learn which calls get through them. It changes no result.</summary>
internal sealed class CountingPass
{
    private readonly Analyser analyser;
    private readonly Unit unit;
    private readonly Evaluation scratch;

    public CountingPass(Analyser analyser, CallNode node)
    {
        (this.analyser, unit) = (analyser, analyser.Unit);
        scratch = new Evaluation(node, unit.CheckerFor(node));
        Promises = new PromisedOutcomes(unit, scratch.Checker);
    }

    public PromisedOutcomes Promises { get; }

    /// <summary>False where goals do more than they say: after <c>freeze(X, G)</c>, any unification may fail or succeed twice.</summary>
    public bool CanCount =>
        !unit.Domain.Space.HasDelayedGoals
        && scratch.Node.Mutations.IsNone
        && !analyser.Faults.ContainsKey(scratch.Node.Predicate)
        && !(analyser.Table.HasTabled && Suspension.MayPassACut(scratch.Node, unit.Code.ClausesOf(scratch.Node.Predicate)));

    /// <summary>The clauses in their order, with each table as its rows; null where they do not tell how a call runs.</summary>
    public List<Alternative>? Clauses() => CanCount ? WrittenClauses() : null;

    /// <summary>The same, whatever else their goals may do.</summary>
    public List<Alternative>? WrittenClauses()
    {
        // The clause made for call((A ; B)) has lost the cuts in A and B.
        Predicate predicate = scratch.Node.Predicate;
        if (
            predicate.Definition.FixedClauses is not { } written
            || (unit.Code.IsGenerated(predicate) && predicate.Functor.Name is ";" or "|")
            || (predicate.Module.IsLibrary && unit.Conditions.OfLibrary(predicate).Has("approximate"))
        )
        {
            return null;
        }

        IEnumerable<CompiledClause> clauses = unit.Code.ClausesOf(predicate);
        if (clauses.Any(clause => clause.IsSummary))
        {
            Dictionary<Clause, int> order = new(written.Select(KeyValuePair.Create), ReferenceEqualityComparer.Instance);
            clauses = clauses.SelectMany(clause => clause.Table?.Rows ?? [clause]).OrderBy(clause => order[clause.Source]);
        }

        return [.. clauses.Select(clause => new Alternative(clause, MatchesHead: true, Alternative.GoalsOf(clause.Body)))];
    }

    public List<State> EntryStates() => analyser.Clauses.EntryStates(scratch);

    /// <summary>The states in which each <c>$</c> goal is called.</summary>
    public Dictionary<Goal, List<State>> StatesAtClaims()
    {
        Dictionary<Goal, List<State>> reached = [];
        scratch.OnDetClaim = (claim, states) => reached[claim] = [.. reached.GetValueOrDefault(claim) ?? [], .. State.Copies(states)];
        analyser.Clauses.Evaluate(scratch);
        scratch.OnDetClaim = null;
        return reached;
    }

    /// <summary>The nodes that a goal calls in a state. It tells of each predicate that is called, with or without clauses.</summary>
    public List<CallNode> Callees(CompiledClause clause, Primitive goal, State state, Action<Predicate?, State, int[]> onCall)
    {
        scratch.Edges.Clear();
        scratch.OnCall = onCall;
        Solve(clause, [goal], [state]);
        scratch.OnCall = null;
        return scratch.Edges.ConvertAll(edge => edge.Callee);
    }

    public bool Reaches(ReachedLimits limit, bool isReached) => unit.Lattice.Reaches(limit, isReached);

    public bool IsTest(Call call) => call.Builtin is { } name && (TypeTests.OrdersOf(name) != Orders.None || unit.Domain.IsTypeTest(name));

    /// <summary>Whether <c>bagof/3</c> has no free variable to give several lists for.</summary>
    public static bool HasOneGroup(AllSolutions collecting, List<State> states) =>
        State.Copies(states).TrueForAll(state => Array.TrueForAll(collecting.Witnesses, slot => state.IsGround(state.Slot(slot))));

    public bool Succeeds(Alternative alternative, List<State> calls) =>
        Solve(alternative.Clause, alternative.Goals, Enter(alternative, calls)).Count > 0;

    public static List<State> Enter(Alternative alternative, List<State> calls) =>
        alternative.MatchesHead
            ? [.. calls.Select(call => ClauseAnalysis.Enter(call, alternative.Clause)).OfType<State>()]
            : State.Copies(calls);

    /// <summary>How many goals at the start are tests whose failure is known exactly.</summary>
    public int LeadingTests(Alternative alternative, List<State> calls)
    {
        int count = 0;
        while (
            count < alternative.Goals.Length
            && !alternative.Goals[count].MayCut()
            && !(alternative.Goals[count] is Call { Callee: { } callee } && Promises.IsEnforced(callee))
            && calls.TrueForAll(call =>
                analyser.Guards.Create(isCounting: true) is var guards
                && guards.Failing(call.Enter(alternative.Variables), alternative.Head, alternative.Goals[..(count + 1)]) is not null
                && guards.IsExact
            )
        )
        {
            count++;
        }

        return count;
    }

    public List<State> Split(Alternative alternative, Goal[] goals, List<State> calls, bool passing)
    {
        List<State> parts =
        [
            .. calls
                .Select(call => call.Enter(alternative.Variables))
                .SelectMany(call =>
                    passing
                        ? analyser.Guards.Create(isCounting: true).Passing(call, alternative.Head, goals)
                        : analyser.Guards.Create(isCounting: true).Failing(call, alternative.Head, goals)
                ),
        ];
        parts.ForEach(part => part.Leave(alternative.Variables));
        return parts.Count > TransferLimits.CountedStates || parts.Exists(part => part.Count > FixpointLimits.GuardedNodes)
            ? analyser.Merger.Merge(parts, _ => true)
            : parts;
    }

    public List<State> Solve(CompiledClause clause, Goal[] goals, List<State> states) =>
        goals.Aggregate(State.Copies(states), (current, goal) => analyser.Bodies.Solve(scratch, clause, goal, current));

    public List<State> Otherwise(Conditional choice, List<State> states) =>
        [.. states.SelectMany(state => analyser.Guards.Create(isCounting: true).Failing(state, null, [choice.Condition]))];

    public List<State> Caught(Catch guarded, List<State> states) =>
        State.Copies(states).FindAll(state => guarded.Catcher.Unify(state, state.NewLeaf(unit.Domain.Store.Bound)));

    public bool AlwaysPasses(Goal goal, List<State> states) =>
        states.TrueForAll(state => analyser.Guards.Create(isCounting: true).Failing(state, null, [goal]).Count == 0);
}
