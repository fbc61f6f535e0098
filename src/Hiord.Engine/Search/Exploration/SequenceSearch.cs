using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Runtime;
using Hiord.Search.Checks;
using Hiord.Search.Compiled;
using Hiord.Search.Hashing;
using Hiord.Search.Judging;
using Hiord.Search.Sampling;
using Hiord.Search.Violations;

namespace Hiord.Search.Exploration;

/// <summary>
/// Runs an entry after one or two calls that change the database. These runs tell no <see cref="UnconfirmedViolation"/> anything, so they
/// can confirm a <c>false</c> and never withdraw one.
/// </summary>
internal sealed class SequenceSearch
{
    private readonly Explorer explorer;
    private readonly IReadOnlySet<Target> wanted;
    private readonly int steps;
    private readonly Pool entry;
    private readonly Pool[] writers;
    private readonly Pool[] lastWriters;
    private readonly SplitMix random = new();

    /// <param name="code">The program.</param>
    /// <param name="oracle">Decides conformance.</param>
    /// <param name="space">The calls of the entry.</param>
    /// <param name="changes">The calls that change the database, and whether the entry may see what each changes.</param>
    /// <param name="steps">The budget.</param>
    /// <param name="wanted">The conditions to refute.</param>
    public SequenceSearch(
        CodeCache code,
        ConformanceOracle oracle,
        CallSpace space,
        List<(CallSpace Space, bool IsSeen)> changes,
        int steps,
        IReadOnlySet<Target> wanted
    )
    {
        (this.wanted, this.steps) = (wanted, steps);
        explorer = new Explorer(code, oracle, space, steps, wanted);
        Pool PoolOf(CallSpace calls) => new(new PropertyJudge(code, oracle), calls);
        entry = PoolOf(space with { Neighbours = changes.ConvertAll(change => change.Space.Root(code)) });
        writers = [.. changes.Select(change => PoolOf(change.Space with { Neighbours = [space.Root(code)] }))];
        lastWriters = [.. writers.Where((_, i) => changes[i].IsSeen)];
    }

    private long Spent => explorer.Machine.Store.Spent + entry.Spent + writers.Sum(writer => writer.Spent);

    /// <summary>Adds at most one violation for each wanted condition that has none yet.</summary>
    public void Search(List<Violation> found)
    {
        HashSet<(Step?, Step, Step)> tried = [];
        int idle = 0;
        int misses = 0;
        while (Spent < (long)steps * InterpreterLimits.NodesPerStep
            && idle < SearchLimits.IdleSequences
            && misses++ < SearchLimits.SequenceMisses
            && found.Count < wanted.Count)
        {
            Step? first = random.OneIn(2) ? random.Pick(writers).Draw(random) : null;
            Step? second = random.Pick(lastWriters).Draw(random);

            // The entry's first call leaves its results free, so it sees the most of the database.
            Step? last = random.OneIn(2) && entry.First is { } general ? general : entry.Draw(random);
            if (second is null || last is null || !tried.Add((first, second, last)))
            {
                continue;
            }

            Step[] calls = first is null ? [second, last] : [first, second, last];
            int reached = explorer.Reached;
            (RunEnding ending, CheckFailure? failure) = Run(calls);
            idle = (explorer.Reached > reached ? 0 : idle) + (ending == RunEnding.Dropped ? SearchLimits.DroppedSequenceCost : 1);
            misses = 0;
            if (failure is { Target: var target } && wanted.Contains(target) && !found.Exists(known => known.Target == target))
            {
                calls = Shrink(calls, failure);
                found.Add(Run(calls).Failure!.ToViolation(explorer.Write(calls)));
            }
        }
    }

    /// <summary>Passing a closure that conforms only weakly may be a violation that comes first, so such a run shows nothing.</summary>
    private (RunEnding Ending, CheckFailure? Failure) Run(Step[] calls) =>
        explorer.RunAfter(calls[..^1], calls[^1].Query) is var run && explorer.Coverage.WeaklyPassed.Count == 0 ? run : (run.Ending, null);

    private Step[] Shrink(Step[] calls, CheckFailure failure)
    {
        bool StillShows(Step[] smaller) =>
            Run(smaller).Failure is { } again && again.Target == failure.Target && (failure.HasArbitraryInput || !again.HasArbitraryInput);
        Step[] Without(int index) => [.. calls[..index], .. calls[(index + 1)..]];
        for (int i = calls.Length - 2; i >= 0; i--)
        {
            calls = StillShows(Without(i)) ? Without(i) : calls;
        }

        for (int i = 0; i < calls.Length; i++)
        {
            Pool pool = i == calls.Length - 1 ? entry : Array.Find(writers, writer => writer.Space == calls[i].Space)!;
            Step[] With(EntryQuery query) => [.. calls[..i], calls[i] with { Query = query }, .. calls[(i + 1)..]];
            calls = With(Shrinker.Shrink(calls[i].Query, pool.Space.Home, smaller => pool.Admits(smaller) && StillShows(With(smaller))));
        }

        return calls;
    }

    /// <summary>The calls of one predicate so far. Each has a machine of its own, with its own count of steps.</summary>
    private sealed class Pool(PropertyJudge judge, CallSpace space)
    {
        private readonly QueryGenerator generator = new(judge, space);
        private readonly List<Step> calls = [];

        public CallSpace Space => space;

        public Step? First => calls.FirstOrDefault();

        public long Spent => judge.Machine.Store.Spent;

        public bool Admits(EntryQuery query) => generator.Admits(query);

        /// <summary>A new call, or an earlier one: the sooner it was proposed, the smaller it is and the more often it is drawn.</summary>
        public Step? Draw(SplitMix random)
        {
            if ((calls.Count == 0 || (space.Arity > 0 && random.OneIn(2))) && generator.Propose() is { } query)
            {
                calls.Add(new Step(space, query));
                return calls[^1];
            }

            return calls.Count == 0 ? null : calls[random.Below(1 + random.Below(calls.Count))];
        }
    }
}
