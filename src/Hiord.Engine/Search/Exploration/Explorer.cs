using System.Collections.ObjectModel;
using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Search.Checks;
using Hiord.Search.Compiled;
using Hiord.Search.Judging;
using Hiord.Search.Sampling;
using Hiord.Search.Violations;

namespace Hiord.Search.Exploration;

/// <summary>Runs queries from one <see cref="CallSpace"/> with the checks on, for as long as that seems worth the cost.</summary>
internal sealed class Explorer
{
    private readonly Machine machine;
    private readonly CallSpace space;
    private readonly QueryGenerator generator;
    private readonly int steps;
    private readonly bool judgesBuiltins;

    /// <summary>What the calls in front of a query reach. They are checked too, but refute nothing.</summary>
    private readonly Coverage preparation = new(ReadOnlySet<Target>.Empty);

    public Explorer(
        CodeCache code,
        ConformanceOracle oracle,
        CallSpace space,
        int steps,
        IReadOnlySet<Target> wanted,
        UnconfirmedViolation[]? unconfirmed = null
    )
    {
        Judge = new PropertyJudge(code, oracle);
        machine = Judge.Machine;
        generator = new QueryGenerator(Judge, space);
        this.space = space;
        this.steps = steps;
        Coverage = new Coverage(wanted) { Unconfirmed = unconfirmed ?? [] };
        generator.Sampler.OffersStandIns = Coverage.Unconfirmed.Length > 0;
        judgesBuiltins = wanted.Count > 0 && (space.Arity == 0 || HasPrecondition);
    }

    public Coverage Coverage { get; }

    public PropertyJudge Judge { get; }

    public Machine Machine => machine;

    /// <summary>Is told which clause the query's own call is running.</summary>
    public Activation? QueryActivation { get; set; }

    /// <summary>How many clauses, sites and assertions the runs have reached.</summary>
    public int Reached => Coverage.Count + preparation.Count;

    /// <summary>Whether the search is for an answer, so that any run may be the one.</summary>
    public bool SeeksAnswer { get; init; }

    /// <summary>The rows of the long tables that a run may go through.</summary>
    public int TableRows { get; init; }

    private bool HasPrecondition => space.Assertions.Length > 0 && !Array.Exists(space.Assertions, stated => stated.Assertion.Pre.IsTrue);

    /// <summary>Gives one query after another to <paramref name="examine"/>, which runs it and returns null to stop.</summary>
    /// <param name="examine">Runs a query.</param>
    /// <param name="first">Queries to try before any other, where the pre-condition admits them.</param>
    public void Explore(Func<EntryQuery, RunEnding?> examine, IEnumerable<EntryQuery>? first = null)
    {
        long idle = 0;
        int misses = 0;
        try
        {
            if (first?.Where(generator.Admits).Any(query => examine(query) is null) == true)
            {
                return;
            }

            while (machine.Store.Spent < (long)steps * InterpreterLimits.NodesPerStep && misses < SearchLimits.Misses)
            {
                if (generator.Propose() is not { } query)
                {
                    misses++;
                    continue;
                }

                (int reached, long spent) = (Coverage.Count, machine.Store.Spent);
                if (examine(query) is not { } ending || space.Arity == 0)
                {
                    return;
                }

                // An untyped argument can only refute a written assertion. If none lies ahead, such arguments stay unbound.
                // An unconfirmed violation needs them all the same: they may be what leads to its call pattern.
                generator.LeavesUntypedUnbound = !SeeksAnswer && Coverage.Unconfirmed.Length == 0 && !generator.Inputs.HasWrittenConditions;
                bool isClose = SeeksAnswer || (Coverage.HasTestedWanted && !generator.LeavesUntypedUnbound);
                long waste = (SearchLimits.DroppedRunCost / (isClose ? 2 : 1))
                    + ((machine.Store.Spent - spent) / (SearchLimits.StepsPerIdleRun * InterpreterLimits.NodesPerStep));
                misses = 0;
                idle = (Coverage.Count > reached ? 0 : idle) + (ending == RunEnding.Dropped ? waste : 1);
                if (idle >= (isClose ? SearchLimits.IdleRuns : SearchLimits.IdleRunsWhileUnreached)
                    || (generator.LeavesUntypedUnbound && !HasPrecondition))
                {
                    return;
                }
            }
        }
        catch (RunDroppedException)
        {
            // The code holds a term that is nested too deeply to work with.
        }
    }

    /// <summary>Runs a query to its last answer, or until <paramref name="watch"/> has seen enough.</summary>
    /// <param name="query">The query.</param>
    /// <param name="watch">Given the goal and its arguments before the run, it returns what looks at each answer.</param>
    public (RunEnding Ending, CheckFailure? Failure) Run(EntryQuery query, Func<Value, Value[], Func<bool>>? watch = null)
    {
        Reset();
        int most = SearchLimits.StepsPerRun + (SearchLimits.StepsPerRow * TableRows);
        return Run(query, watch, space.Arity == 0 ? steps : Math.Min(steps, most), followsArbitraryCalls: false);
    }

    /// <summary>Runs a query on the database that the first answers of some other calls leave.</summary>
    public (RunEnding Ending, CheckFailure? Failure) RunAfter(Step[] before, EntryQuery query)
    {
        Reset();
        bool isArbitrary = false;
        foreach (Step step in before)
        {
            if (Prepare(step, answers: 1, ref isArbitrary) is not RunEnding.Stopped and var ending)
            {
                return (ending, null);
            }
        }

        return Run(query, null, Math.Min(steps, SearchLimits.StepsPerRun), isArbitrary);
    }

    /// <summary>Whether a user could ask a query.</summary>
    public bool CanBeAsked(EntryQuery query) => !machine.Store.Any(query.Arguments, skipClosed: false, StandInName.Is);

    public EntryQuery Shrink(EntryQuery query, Func<EntryQuery, bool> stillShows) =>
        Shrinker.Shrink(query, space.Home, smaller => generator.Admits(smaller) && stillShows(smaller));

    public string Write(EntryQuery query) => EntryQuery.Write(machine.Store.Freeze(GoalOf(new Step(space, query)), out _), space.Home);

    /// <summary>A call in front that may have a second answer is written under <c>once/1</c>, or a retry would hide a failure.</summary>
    public string Write(Step[] calls)
    {
        bool HasOneAnswer(int index)
        {
            Reset();
            bool isArbitrary = false;
            Array.ForEach(calls[..index], step => Prepare(step, answers: 1, ref isArbitrary));
            return Prepare(calls[index], answers: 2, ref isArbitrary) == RunEnding.Exhausted;
        }

        Value goals = machine.Store.Freeze(new Structure("", Array.ConvertAll(calls, GoalOf)), out _);
        return EntryQuery.Write(goals, space.Home, index => index < calls.Length - 1 && !HasOneAnswer(index));
    }

    private Value GoalOf(Step step) => GoalOf(step.Space, step.Query.Instantiate(machine.Store));

    private Value GoalOf(CallSpace calls, Value[] arguments) =>
        calls.Goal(machine.Store.Instantiate(calls.Callee, new Value?[calls.CalleeSlots]), arguments);

    private void Reset()
    {
        machine.ResetDatabase();
        Coverage.WeaklyPassed.Clear();
        preparation.WeaklyPassed.Clear();
        (machine.HasDerivedTerms, machine.Store.HasMetCycle) = (false, false);
    }

    private RunEnding Prepare(Step step, int answers, ref bool isArbitrary)
    {
        Value goal = GoalOf(step);
        UnconstrainedInput input = new(machine, goal);
        isArbitrary |= input.HasOpenParts;
        QueryObserver observer = new(Judge, generator.Sampler, input, preparation, judgesBuiltins: false);
        RunEnding ending = observer.Solve(goal, step.Space.Home, Math.Min(steps, SearchLimits.StepsPerRun), () => --answers == 0);

        // A closure that conforms only weakly may be a violation, and then nothing later is the first.
        return preparation.WeaklyPassed.Count > 0 ? RunEnding.Dropped : ending;
    }

    private (RunEnding Ending, CheckFailure? Failure) Run(
        EntryQuery query,
        Func<Value, Value[], Func<bool>>? watch,
        int budget,
        bool followsArbitraryCalls
    )
    {
        Value[] arguments = query.Instantiate(machine.Store);
        Value goal = GoalOf(space, arguments);
        UnconstrainedInput input = new(machine, goal, followsArbitraryCalls);
        QueryObserver observer = new(Judge, generator.Sampler, input, Coverage, judgesBuiltins) { QueryActivation = QueryActivation };
        Func<bool>? isEnough = watch?.Invoke(goal, arguments);
        int answers = 0;
        RunEnding ending = observer.Solve(goal, space.Home, budget, () =>
            isEnough?.Invoke() == true || ++answers >= SearchLimits.AnswersPerRun + TableRows);
        return (ending, ending is RunEnding.Violated or RunEnding.Thrown ? observer.Failure : null);
    }
}
