using Hiord.Base;
using Hiord.Gate;
using Hiord.Reports.Common;

namespace Hiord.Reports.MsBuild;

/// <summary>Writes what the MSBuild task reads: one line of tab-separated fields for each finding, then the summary.</summary>
internal static class MsBuildReport
{
    public static void Write(TextWriter output, CheckResult result, PathStyle paths, bool showNotes)
    {
        string? rulesPage = null;
        foreach (Finding finding in result.Findings)
        {
            if (showNotes || finding.Level != FindingLevel.Note)
            {
                rulesPage ??= Product.RulesPage(Product.Home);
                SourceLocation at = finding.Location;
                output.WriteLine(
                    $"finding\t{OutputWords.Of(finding.Level)}\t{finding.Rule.Code}\t{Escape(at.File)}"
                        + $"\t{at.Line}\t{at.Column}\t{at.EndLine}\t{at.EndColumn}"
                        + $"\t{Escape(Product.HelpLink(rulesPage, finding.Rule))}\t{Escape(FindingDetails.Message(finding, paths))}"
                );
            }
        }

        output.WriteLine($"summary\t{Summary.Line(result, showNotes)}");
    }

    private static string Escape(string field) =>
        field.Replace("\\", "\\\\").Replace("\t", "\\t").Replace("\n", "\\n").Replace("\r", "\\r");
}
