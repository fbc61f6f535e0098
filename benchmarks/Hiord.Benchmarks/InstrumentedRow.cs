namespace Hiord.Benchmarks;

/// <summary>What run-time checks cost a program whose conditions are all proved, beside the cost of checking them all.</summary>
internal static class InstrumentedRow
{
    private const int Rounds = 1_500;

    /// <summary>Checking everything tests each list at each step, so it gets fewer rounds.</summary>
    private const int CheckedRounds = 50;

    private const double Limit = 60;

    public static void Measure(Bench bench)
    {
        if (Run.OnPath("swipl") is not { } swipl)
        {
            bench.Board.Missing("swipl is not on PATH");
            return;
        }

        string plain = bench.Copy("plain", Path.Combine(AppContext.BaseDirectory, "programs"));
        string Instrumented(string name, params string[] options)
        {
            bench
                .Hiord(plain, ["instrument", "ranking.pl", "--target", "swi", "--out", bench.Folder(name), .. options])
                .Requiring("hiord instrument", 0);
            return bench.Folder(name);
        }

        Run Timed(string folder, int rounds) =>
            Run.Fastest(5, () =>
                Run.Of(swipl, ["-q", "-f", "none", "-g", $"run({rounds}, Sum), print(Sum)", "-t", "halt", "ranking.pl"], folder, Limit)
                    .Requiring("swipl", 0)
            );

        (string proved, string all) = (Instrumented("proved"), Instrumented("all", "--all"));
        (Run original, Run copy, Run everything) = (Timed(plain, Rounds), Timed(proved, Rounds), Timed(all, CheckedRounds));
        if (copy.Output != original.Output || everything.Output != Timed(plain, CheckedRounds).Output)
        {
            throw new RunFailedException("an instrumented copy gives another answer than the program");
        }

        double net = Board.Net(original.Seconds, Timed(plain, 0).Seconds);
        Board.Note($"ranking.pl takes {Board.Time(original.Seconds)}, and its copy {Board.Time(copy.Seconds)}");
        bench.Board.AtMost(
            "the copy against the program",
            copy.Seconds / original.Seconds,
            "x",
            1.1,
            null,
            Board.Net(copy.Seconds, Timed(proved, 0).Seconds) / net
        );
        bench.Board.AtMost(
            "with --all, for one round",
            Board.Net(everything.Seconds, Timed(all, 0).Seconds) / CheckedRounds / (net / Rounds),
            "x",
            null,
            null
        );
    }
}
