namespace Hiord.Benchmarks;

/// <summary>Runs with a warm cache, on connected projects of 10,000 and 250,000 lines.</summary>
internal static class CacheRows
{
    /// <summary>A module of this many groups has a little over 100 lines.</summary>
    private const int Groups = 5;

    private const int Small = 100, Large = 2_500;

    public static void Unchanged(Bench bench)
    {
        Replay(bench, Small, must: 2, aim: null);
        Replay(bench, Large, must: null, aim: 2);
    }

    public static void Leaf(Bench bench)
    {
        foreach (int modules in (int[])[Small, Large])
        {
            int leaf = modules - 1;
            Changed(bench, Project(bench, modules), $"m{leaf}.pl", $"a leaf of {modules:N0} modules changed",
                edit => $"size_{leaf}_0(edit_{edit}, N) :- sum_{leaf}_0([{edit}], 0, N).");
        }
    }

    /// <summary>Adds another clause to a file before each run, and at last holds the report against that of a cold run.</summary>
    public static void Changed(Bench bench, string folder, string file, string what, Func<int, string> clause)
    {
        bench.Warm(folder);
        string path = Path.Combine(folder, file);
        (int edits, string last) = (0, "");
        Run changed = Run.Fastest(3, () =>
        {
            File.AppendAllText(path, clause(++edits) + "\n");
            Run run = bench.Cached(folder);
            last = run.Output;
            return run;
        });
        Run cold = bench.Cold(folder);
        if (cold.Output != last)
        {
            throw new RunFailedException($"with {what}, the cached report differs from the cold one");
        }

        Board.Note($"{what}: {Board.Time(changed.Seconds)}, and {Board.Time(cold.Seconds)} with no cache");
        bench.Board.AtMost("share of the time with no cache", changed.Seconds / cold.Seconds, "", 0.2, 0.05,
            Board.Net(changed.Seconds, bench.StartUp) / Board.Net(cold.Seconds, bench.StartUp));
    }

    private static string Project(Bench bench, int modules) => bench.Folder($"project-{modules}", Generated.Layers(modules, Groups));

    private static void Replay(Bench bench, int modules, double? must, double? aim)
    {
        string folder = Project(bench, modules);
        Run first = bench.Warm(folder);

        // Both take a few milliseconds, which drift with the machine's state, so they take turns.
        List<(Run Version, Run Replay)> turns = [.. Enumerable.Range(0, 30).Select(_ => (bench.Version(), bench.Cached(folder)))];
        Run again = turns.Select(turn => turn.Replay).MinBy(run => run.Seconds)!;
        if (first.Output != again.Output)
        {
            throw new RunFailedException("the replayed report differs from the first one");
        }

        int lines = Directory.GetFiles(folder).Sum(file => File.ReadLines(file).Count());
        Board.Note($"{lines:N0} lines: {Board.Time(again.Seconds)}, and {Board.Time(first.Seconds)} to fill the cache");
        bench.Board.AtMost("against hiord --version", again.Seconds / turns.Min(turn => turn.Version.Seconds), "x", must, aim);
    }
}
