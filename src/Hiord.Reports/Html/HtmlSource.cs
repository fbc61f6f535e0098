using Hiord.Base;
using Hiord.Gate;
using static Hiord.Reports.Html.HtmlMarkup;

namespace Hiord.Reports.Html;

/// <summary>Writes the source of each file coloured by status, with its findings and what is inferred of its predicates.</summary>
internal sealed class HtmlSource(TextWriter html, CheckResult result, HtmlMarkup markup)
{
    /// <summary>A browser labours over a longer line, and nobody reads it.</summary>
    private const int LongestLine = 2000;

    private const int ShortLine = 80;

    /// <summary>In a project with more files, those with no error and no warning start folded.</summary>
    private const int FewFiles = 5;

    private readonly ILookup<string, ConditionResult> conditions = result.Conditions.ToLookup(condition => condition.Location.File);
    private readonly ILookup<string, (int Index, Finding Item)> findings = result
        .Findings.Index()
        .ToLookup(finding => finding.Item.Location.File);
    private readonly ILookup<string, LocatedText> signatures = result.Signatures.ToLookup(signature => signature.Location.File);

    public void Write(SourceFile file)
    {
        int number = markup.NumberOf(file.Path);
        bool isOpen = result.Files.Count <= FewFiles || findings[file.Path].Any(finding => finding.Item.Level != FindingLevel.Note);
        string counts = string.Concat(
            conditions[file.Path]
                .CountBy(condition => condition.Status)
                .OrderByDescending(count => count.Key)
                .Select(count => $" <span class=\"badge {OutputWords.Of(count.Key)}\">{count.Value} {OutputWords.Of(count.Key)}</span>")
        );
        html.WriteLine($"<details class=\"file\" data-file=\"{number}\"{(isOpen ? " open" : "")}>");
        html.WriteLine($"<summary><code>{markup.Name(file.Path)}</code>{counts}</summary><div class=\"source\">");

        ILookup<int, ConditionResult> starting = conditions[file.Path].ToLookup(condition => condition.Location.Line);
        ILookup<int, ConditionResult?> blamed = findings[file.Path]
            .ToLookup(found => found.Item.Location.Line, found => found.Item.Condition);
        ILookup<int, (int Index, Finding Item)> ending = findings[file.Path].ToLookup(finding => finding.Item.Location.EndLine);
        ILookup<int, LocatedText> inferred = signatures[file.Path].ToLookup(signature => signature.Location.Line);
        string?[] marks = Marks(file);
        string text = file.Text;
        for (int start = 0, line = 1; start < text.Length || (start == text.Length && ending.Contains(line)); line++)
        {
            int end = text.AsSpan(start).IndexOfAny('\r', '\n') is int length and >= 0 ? start + length : text.Length;
            foreach (LocatedText signature in inferred[line])
            {
                WriteInferred(Printable.Clip(signature.Text, LongestLine));
            }

            string sign = Sign([.. starting[line], .. blamed[line].OfType<ConditionResult>()]);
            html.Write($"<div class=\"line\" id=\"f{number}-{line}\"><i>{line}</i>{sign}<code>");
            WriteMarked(text, marks, start, Math.Min(end, start + LongestLine));
            html.WriteLine(end > start + LongestLine ? "…</code></div>" : "</code></div>");
            foreach ((int index, Finding finding) in ending[line])
            {
                WriteCard(index, finding);
            }

            start = end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
        }

        html.WriteLine("</div></details>");
    }

    public void WriteCard(int index, Finding finding)
    {
        string level = OutputWords.Of(finding.Level);
        html.Write($"<article class=\"card {level}\" id=\"finding-{index}\" tabindex=\"-1\" {markup.Facets(finding)}>");
        html.Write(
            $"<p>{Badge(level)} <strong>{Escape(finding.Message)}</strong> <small>{finding.Rule.Code} {finding.Rule.Name}</small></p><dl>"
        );
        foreach ((string label, string text) in FindingDetails.Of(finding))
        {
            html.Write($"<dt>{label}</dt><dd class=\"{label}\">{Escape(Printable.Clip(text, LongestLine))}</dd>");
        }

        WritePlaces("see", finding.Related);
        WritePlaces("reached by", finding.Flow);
        html.WriteLine("</dl></article>");
    }

    /// <summary>The worst status on a line as a sign, for those who cannot tell the colours apart.</summary>
    private static string Sign(List<ConditionResult> conditions)
    {
        if (conditions.Count == 0)
        {
            return "<b></b>";
        }

        Status worst = conditions.Max(condition => condition.Status);
        string title = string.Join(
            '\n',
            conditions
                .Select(condition => $"{OutputWords.Of(condition.Kind)} of {condition.Predicate}: {OutputWords.Of(condition.Status)}")
                .Distinct()
                .Take(10)
        );
        char sign = worst switch
        {
            Status.Checked => '✓',
            Status.Check => '?',
            _ => '✗',
        };
        return $"<b class=\"{OutputWords.Of(worst)}\" title=\"{Escape(title)}\">{sign}</b>";
    }

    /// <summary>The status of each character. The narrowest range wins, and of equal ones the worst.</summary>
    private string?[] Marks(SourceFile file)
    {
        IEnumerable<(Span Span, Status? Status)> ranges =
        [
            .. conditions[file.Path].Select(condition => (condition.Location.Place.Span, (Status?)condition.Status)),
            .. findings[file.Path].Select(finding => (finding.Item.Location.Place.Span, finding.Item.Condition?.Status)),
        ];
        string?[] marks = new string?[file.Text.Length];
        foreach (
            (Span span, Status? status) in ranges
                .OrderBy(range => range.Span.Start - range.Span.End)
                .ThenBy(range => range.Status ?? Status.Check)
        )
        {
            marks
                .AsSpan(Math.Min(span.Start, marks.Length)..Math.Min(span.End, marks.Length))
                .Fill(status is null ? "other" : OutputWords.Of(status.Value));
        }

        return marks;
    }

    /// <summary>A long description starts folded to one line, so that the source stays readable.</summary>
    private void WriteInferred(string text)
    {
        string start = Printable.Clip(text.Split('\n')[0], ShortLine);
        html.WriteLine(
            start == text
                ? $"<div class=\"inferred\"><b>inferred</b> {Escape(text)}</div>"
                : $"<details class=\"inferred\"><summary><b>inferred</b> <span>{Escape(start)}</span></summary>{Escape(text)}</details>"
        );
    }

    private void WriteMarked(string text, string?[] marks, int start, int end)
    {
        int indent = end - text.AsSpan(start..end).TrimStart().Length;
        html.Write(Escape(text, start, indent));
        for (int from = indent, to = indent; from < end; from = to)
        {
            while (to < end && marks[to] == marks[from])
            {
                to++;
            }

            html.Write(marks[from] is string status ? $"<mark class=\"{status}\">{Escape(text, from, to)}</mark>" : Escape(text, from, to));
        }
    }

    private void WritePlaces(string label, IReadOnlyList<LocatedText> places)
    {
        List<string> items =
        [
            .. places.Where(place => place.Location.IsOnDisk).Select(place => $"{markup.Link(place.Location)} {Escape(place.Text)}"),
        ];
        html.Write(items.Count == 0 ? "" : $"<dt>{label}</dt><dd>{string.Join("<br>", items)}</dd>");
    }
}
