namespace Hiord.Benchmarks;

/// <summary>Prints each figure beside its targets, and keeps count of what was missed.</summary>
internal sealed class Board
{
    public const double Gigabyte = 1 << 30;

    private int held,
        missed,
        skipped;

    public static string Time(double seconds) => seconds < 1 ? $"{seconds * 1000:0} ms" : $"{seconds:0.00} s";

    /// <summary>A time with start-up deducted. It stays above zero, so that it can be divided by.</summary>
    public static double Net(double seconds, double startUp) => Math.Max(seconds - startUp, 0.001);

    public static void Note(string text) => Console.WriteLine($"  {text}");

    public void AtMost(string what, double figure, string unit, double? must, double? aim, double? net = null) =>
        Print(what, figure, unit, must, aim, net, "<=", target => figure <= target);

    public void AtLeast(string what, double figure, string unit, double? must, double? aim, double? net = null) =>
        Print(what, figure, unit, must, aim, net, ">=", target => figure >= target);

    public void Memory(Run run) => AtMost("peak memory", run.PeakBytes / Gigabyte, " GB", 1, null);

    public void Fail(string why)
    {
        missed++;
        Note($"FAILED: {why}");
    }

    public void Missing(string what)
    {
        skipped++;
        Note($"missing: {what}");
    }

    /// <summary>The exit code: 1 where a must was missed.</summary>
    public int Conclude()
    {
        Console.WriteLine($"\nMusts: {held} held, {missed} missed. Rows that lack a peer or an input: {skipped}.");
        return missed == 0 ? 0 : 1;
    }

    private void Print(
        string what,
        double figure,
        string unit,
        double? must,
        double? aim,
        double? net,
        string relation,
        Func<double, bool> meets
    )
    {
        string Against(string name, double? target, string miss) =>
            target is { } bound ? $"{name} {relation} {bound:0.##}{unit} {(meets(bound) ? "met" : miss)}" : "";
        held += must is { } kept && meets(kept) ? 1 : 0;
        missed += must is { } broken && !meets(broken) ? 1 : 0;
        string deducted = net is null ? "" : $"{net:0.00}{unit} without start-up";
        Note(
            $"{what,-44} {$"{figure:0.00}{unit}",9}  {Against("must", must, "MISSED"),-21} {Against("aim", aim, "missed"),-21} {deducted}".TrimEnd()
        );
    }
}
