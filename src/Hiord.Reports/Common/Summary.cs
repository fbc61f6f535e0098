using static Hiord.OutputWords;

namespace Hiord.Reports.Common;

/// <summary>The one line that sums up a run.</summary>
internal static class Summary
{
    public static string Line(CheckResult result, bool notesShown) => $"{Word(result)}: {Counts(result, notesShown)}";

    public static string Word(CheckResult result) => !result.IsComplete ? "Incomplete" : result.Passed ? "Passed" : "Failed";

    public static string Counts(CheckResult result, bool notesShown)
    {
        int notes = result.Count(FindingLevel.Note);
        int inBaseline = result.Suppressed.Count(finding => finding.Waiver is { IsBaseline: true });
        return $"{Counted(result.Count(FindingLevel.Error), "error")}, {Counted(result.Count(FindingLevel.Warning), "warning")}"
            + Unless0(notes, notesShown ? Counted(notes, "note") : Counted(notes, "hidden note"))
            + Unless0(result.Suppressed.Count - inBaseline, $"{result.Suppressed.Count - inBaseline} suppressed")
            + Unless0(inBaseline, $"{inBaseline} in the baseline")
            + $"; {result.Count(Status.Checked)} checked, {result.Count(Status.Check)} check, {result.Count(Status.False)} false"
            + Unless0(result.Trusted.Count, $"{result.Trusted.Count} trusted")
            + $"; {Counted(result.Files.Count, "file")}"
            + Unless0(result.FilesWithBlindSpots.Count, $"{result.FilesWithBlindSpots.Count} with blind spots")
            + Unless0(result.ForeignFiles.Count, $"{result.ForeignFiles.Count} more skipped as not Prolog");
    }

    private static string Unless0(int count, string text) => count == 0 ? "" : $", {text}";
}
