namespace Hiord.Benchmarks;

/// <summary>The time for ten times as much of one thing.</summary>
internal static class ScalingRows
{
    public static void Modules(Bench bench) => Scale(bench, "modules", 500, count => Generated.Layers(count, groups: 1));

    public static void Facts(Bench bench) => Scale(bench, "facts", 100_000, Generated.Facts);

    public static void Clauses(Bench bench) => Scale(bench, "clauses", 2_000, Generated.Clauses);

    public static void Properties(Bench bench) => Scale(bench, "properties", 100, Generated.Properties);

    private static void Scale(Bench bench, string what, int count, Func<int, IEnumerable<(string, string)>> generate)
    {
        Run small = bench.Cold(bench.Folder($"{what}-{count}", generate(count))).Requiring($"the gate on {count} {what}", 0);
        Run large = bench.Cold(bench.Folder($"{what}-{10 * count}", generate(10 * count))).Requiring($"the gate on {10 * count} {what}", 0);
        Board.Note($"{count:N0} {what} take {Board.Time(small.Seconds)}, and {10 * count:N0} take {Board.Time(large.Seconds)}");
        bench.Board.AtMost($"time for ten times the {what}", large.Seconds / small.Seconds, "x", 12, 10,
            Board.Net(large.Seconds, bench.StartUp) / Board.Net(small.Seconds, bench.StartUp));
        bench.Board.Memory(large);
    }
}
