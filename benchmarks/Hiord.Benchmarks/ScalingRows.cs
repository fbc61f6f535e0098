namespace Hiord.Benchmarks;

/// <summary>The time for ten times as much of one thing.</summary>
internal static class ScalingRows
{
    private const int Turns = 4, SmallRunsInATurn = 5;

    public static void Modules(Bench bench) => Scale(bench, "modules", 500, count => Generated.Layers(count, groups: 1));

    public static void Facts(Bench bench) => Scale(bench, "facts", 100_000, Generated.Facts);

    public static void Clauses(Bench bench) => Scale(bench, "clauses", 2_000, Generated.Clauses);

    public static void Properties(Bench bench) => Scale(bench, "properties", 100, Generated.Properties);

    /// <summary>
    /// A short run can fall in a quiet moment of the machine and a long one cannot, so the fastest of each would not compare.
    /// The two sizes take turns, and their means count.
    /// </summary>
    private static void Scale(Bench bench, string what, int count, Func<int, IEnumerable<(string, string)>> generate)
    {
        Run Once(int size) => bench.ColdOnce(bench.Folder($"{what}-{size}", generate(size))).Requiring($"the gate on {size} {what}", 0);
        List<Run> smallRuns = [], largeRuns = [];
        for (int turn = 0; turn < Turns; turn++)
        {
            smallRuns.AddRange(Enumerable.Range(0, SmallRunsInATurn).Select(_ => Once(count)));
            largeRuns.Add(Once(10 * count));
        }

        (double small, double large) = (smallRuns.Average(run => run.Seconds), largeRuns.Average(run => run.Seconds));
        Board.Note($"{count:N0} {what} take {Board.Time(small)}, and {10 * count:N0} take {Board.Time(large)}");
        bench.Board.AtMost($"time for ten times the {what}", large / small, "x", 12, 10,
            Board.Net(large, bench.StartUp) / Board.Net(small, bench.StartUp));
        bench.Board.Memory(largeRuns.MaxBy(run => run.PeakBytes)!);
    }
}
