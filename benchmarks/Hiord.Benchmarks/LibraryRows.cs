namespace Hiord.Benchmarks;

/// <summary>SWI-Prolog's own library, as the largest body of real code at hand.</summary>
internal static class LibraryRows
{
    private const double BaselineLimit = 120;

    private const string CrossReference =
        "use_module(library(prolog_xref)), "
        + "forall(directory_member('.', File, [recursive(true), extensions([pl])]), catch(xref_source(File, [silent(true)]), _, true))";

    public static void Cold(Bench bench)
    {
        if (Find(bench) is not (string swipl, string folder))
        {
            return;
        }

        Run own = bench.Cold(folder);
        Run baseline = Run.Fastest(2, () => Swi(swipl, CrossReference, folder).Requiring("swipl with library(prolog_xref)", 0));
        double startUp = Run.Fastest(3, () => Swi(swipl, "true", folder)).Seconds;
        string[] files = Directory.GetFiles(folder, "*.pl", SearchOption.AllDirectories);
        Board.Note(
            $"{files.Length} files, {files.Sum(file => File.ReadLines(file).Count()):N0} lines; the baseline takes {Board.Time(baseline.Seconds)}"
        );
        bench.Board.AtMost("time with no cache", own.Seconds, " s", 30, null);
        bench.Board.Memory(own);
        bench.Board.AtMost(
            "against library(prolog_xref)",
            own.Seconds / baseline.Seconds,
            "x",
            null,
            1,
            Board.Net(own.Seconds, bench.StartUp) / Board.Net(baseline.Seconds, startUp)
        );
    }

    public static void OneFileChanged(Bench bench)
    {
        if (Find(bench) is (_, string folder))
        {
            // No other file of the library loads this one.
            CacheRows.Changed(bench, folder, "heaps.pl", "heaps.pl changed", edit => $"heap_edit_{edit}(H, N) :- heap_size(H, N).");
        }
    }

    private static Run Swi(string swipl, string goal, string folder) =>
        Run.Of(swipl, ["-q", "-f", "none", "-g", goal, "-t", "halt(0)"], folder, BaselineLimit);

    private static (string Swipl, string Folder)? Find(Bench bench)
    {
        if (Run.OnPath("swipl") is not { } swipl)
        {
            bench.Board.Missing("swipl is not on PATH");
            return null;
        }

        string home = Swi(swipl, "current_prolog_flag(home, Home), write(Home)", bench.Folder(".")).Requiring("swipl", 0).Output;
        return (swipl, bench.Copy("library", Path.Combine(home, "library")));
    }
}
