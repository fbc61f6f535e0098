using System.Text;
using Hiord.Base;

namespace Hiord.Gate;

/// <summary>What every output says of a finding beyond its message, in one order.</summary>
internal static class FindingDetails
{
    public static IEnumerable<(string Label, string Text)> Of(Finding finding)
    {
        if (finding.Required is not null)
        {
            yield return ("required", finding.Required);
        }

        if (finding.Inferred is not null)
        {
            yield return ("inferred", finding.Inferred);
        }

        if (finding.Condition?.Counterexample is string query)
        {
            yield return ("counterexample", $"?- {query}.");
        }

        if (finding.Help is not null)
        {
            yield return ("help", finding.Help);
        }

        if (finding.Fix is not null)
        {
            yield return ("fix", finding.Fix.Description);
        }
    }

    /// <summary>The message and then each detail on a line of its own, for an output that shows no source.</summary>
    public static string Message(Finding finding, PathStyle? relatedPaths = null)
    {
        StringBuilder text = new(Printable.Line(finding.Message));
        foreach ((string label, string detail) in Of(finding))
        {
            text.Append('\n').Append(label).Append(": ").Append(Printable.Lines(detail, "\n| "));
        }

        foreach (LocatedText related in finding.Related)
        {
            if (relatedPaths is not null && related.Location.IsOnDisk)
            {
                text.Append("\nsee ").Append(Printable.Line($"{relatedPaths.Show(related.Location)}: {related.Text}"));
            }
        }

        return text.ToString();
    }
}
