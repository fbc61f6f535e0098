using System.Text;
using Hiord.Base;
using Hiord.Gate;
using Hiord.Reports.Common;

namespace Hiord.Reports.GitHub;

/// <summary>Writes what GitHub's runner reads: annotations, a job summary and a step's outputs.</summary>
internal static class GitHubReport
{
    /// <summary>The runner drops a job summary that is larger.</summary>
    public const int LargestSummary = 1 << 20;

    public static void WriteAnnotations(TextWriter output, CheckResult result, PathStyle paths, bool showNotes)
    {
        foreach (Finding finding in Listed(result, showNotes))
        {
            SourceLocation at = finding.Location;
            string command = finding.Level == FindingLevel.Note ? "notice" : OutputWords.Of(finding.Level);

            // The runner refuses columns on a range of several lines. Its last column is the last one marked.
            string columns = at.Line == at.EndLine ? $",col={at.Column},endColumn={Math.Max(at.Column, at.EndColumn - 1)}" : "";
            output.WriteLine(
                $"::{command} file={Property(paths.Show(at.File))},line={at.Line},endLine={at.EndLine}{columns}"
                + $",title={finding.Rule.Code} {finding.Rule.Name}::{Data(FindingDetails.Message(finding, paths))}");
        }

        output.WriteLine(Summary.Line(result, showNotes));
    }

    public static string Outputs(CheckResult result) =>
        $"errors={result.Count(FindingLevel.Error)}\nwarnings={result.Count(FindingLevel.Warning)}\n"
        + $"checked={result.Count(Status.Checked)}\ncheck={result.Count(Status.Check)}\nfalse={result.Count(Status.False)}\n";

    /// <summary>A Markdown section of at most <paramref name="room"/> bytes. It lists as many findings as fit, the worst first.</summary>
    public static string JobSummary(CheckResult result, PathStyle paths, bool showNotes, long room)
    {
        const int RoomForLastLine = 100;
        StringBuilder text = new($"## Hiord\n\n**{Summary.Word(result)}**: {Summary.Counts(result, showNotes)}\n\n");
        List<Finding> findings = [.. Listed(result, showNotes)];
        text.Append(findings.Count == 0 ? "" : "| level | rule | place | message |\n|---|---|---|---|\n");
        room -= text.Length + RoomForLastLine;
        if (room < 0)
        {
            return "";
        }

        for (int i = 0; i < findings.Count; i++)
        {
            Finding finding = findings[i];
            string row = $"| {OutputWords.Of(finding.Level)} | {finding.Rule.Code} {finding.Rule.Name} "
                + $"| {Cell(Printable.Line(paths.Show(finding.Location)))} | {Cell(FindingDetails.Message(finding))} |\n";
            room -= Encoding.UTF8.GetByteCount(row);
            if (room < 0)
            {
                return $"{text}\n{findings.Count - i} more did not fit.\n\n";
            }

            text.Append(row);
        }

        return text.Append('\n').ToString();
    }

    // The sort is stable, so that each level stays in the order of the files.
    private static IEnumerable<Finding> Listed(CheckResult result, bool showNotes) =>
        result.Findings.Where(finding => showNotes || finding.Level != FindingLevel.Note).OrderByDescending(finding => (int)finding.Level);

    private static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

    private static string Property(string text) => Data(Printable.Line(text)).Replace(":", "%3A").Replace(",", "%2C");

    /// <summary>Markdown takes a backslash before any ASCII punctuation, and then sees no link, tag or table in it.</summary>
    private static string Cell(string text)
    {
        StringBuilder cell = new();
        foreach (char c in text)
        {
            _ = c == '\n' ? cell.Append("<br>") : cell.Append("\\`*_[]<>|&~$@#!".Contains(c) ? "\\" : "").Append(c);
        }

        return cell.Replace("://", "\\://").ToString();
    }
}
