using System.Security.Cryptography;
using System.Text;
using Hiord.Base;
using Hiord.Reports.Common;
using static Hiord.Reports.Html.HtmlMarkup;

namespace Hiord.Reports.Html;

/// <summary>Writes one page that needs no other file. All of it shows without scripts, which only filter.</summary>
internal sealed class HtmlReport(TextWriter html, CheckResult result, HtmlMarkup markup)
{
    public static void Write(Stream output, CheckResult result, IReadOnlyList<ConformanceRow> table, PathStyle root, bool showNotes)
    {
        using StreamWriter html = new(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        new HtmlReport(html, result, new HtmlMarkup(result.Files, root)).Write(table, showNotes);
    }

    private static string Asset(string name)
    {
        using StreamReader reader = new(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static string Hash(string asset) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(asset)))}'";

    private void Write(IReadOnlyList<ConformanceRow> table, bool showNotes)
    {
        // Even if some text escaped its escaping, the policy would let it neither run nor fetch anything.
        (string style, string script) = (Asset("report.css"), Asset("report.js"));
        html.WriteLine(
            $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src {Hash(style)}; script-src {Hash(script)}">
            <title>Hiord: {Summary.Word(result)}</title><style>{style}</style></head><body>
            <a class="skip" href="#sources">Skip to the source</a>
            <header><h1>Hiord <span class="badge {(result.Passed ? "checked" : "false")}">{Summary.Word(result)}</span></h1>
            <p>{Summary.Counts(result, notesShown: true)}</p></header>
            """
        );
        WriteFilters(showNotes);
        html.WriteLine("<div class=\"columns\"><aside>");
        WriteFindings();
        WriteConformance(table);
        WriteTrusted();
        html.WriteLine("</aside><main id=\"sources\" tabindex=\"-1\"><h2>Source</h2>");
        HtmlSource source = new(html, result, markup);
        foreach ((int index, Finding finding) in result.Findings.Index().Where(finding => markup.NumberOf(finding.Item.Location.File) < 0))
        {
            source.WriteCard(index, finding);
        }

        foreach (SourceFile file in result.Files)
        {
            source.Write(file);
        }

        WriteConditions();
        html.WriteLine($"</main></div><script>{script}</script></body></html>");
    }

    private void WriteFilters(bool showNotes)
    {
        string rules = string.Concat(
            result
                .Findings.CountBy(finding => finding.Rule)
                .OrderBy(count => count.Key.Code, StringComparer.Ordinal)
                .Select(count => $"<option value=\"{count.Key.Name}\">{count.Key.Name} ({count.Value})</option>")
        );
        string files = string.Concat(
            result.Files.Select((file, number) => $"<option value=\"{number}\">{markup.Name(file.Path)}</option>")
        );
        html.WriteLine(
            $"""
            <form id="filters" aria-label="Filters" autocomplete="off"><fieldset><legend>Status</legend>
            {Box("false")}{Box("check")}{Box("checked")}{Box("other")}</fieldset>
            <label><input type="checkbox" name="notes"{(showNotes ? " checked" : "")}> Notes</label>
            <label>Rule <select name="rule"><option value="">all</option>{rules}</select></label>
            <label>File <select name="file"><option value="">all</option>{files}</select></label>
            <label>Theme <select name="theme"><option value="">system</option><option>light</option><option>dark</option></select></label>
            </form>
            """
        );

        static string Box(string status) => $"<label><input type=\"checkbox\" name=\"{status}\" checked> {Badge(status)}</label>";
    }

    private void WriteFindings()
    {
        html.WriteLine(
            "<nav aria-label=\"Findings\"><h2>Findings <output id=\"shown\" aria-live=\"polite\"></output></h2><ol id=\"findings\">"
        );
        foreach ((int index, Finding finding) in result.Findings.Index().OrderByDescending(finding => finding.Item.Level))
        {
            html.WriteLine(
                $"<li {markup.Facets(finding)}><a href=\"#finding-{index}\">{Badge(OutputWords.Of(finding.Level))} "
                    + $"<small>{markup.Place(finding.Location)}</small><br>{Escape(finding.Message)}</a></li>"
            );
        }

        html.WriteLine(
            result.Findings.Count == 0
                ? "</ol><p class=\"hint\">None.</p></nav>"
                : "</ol><p class=\"hint\"><kbd>j</kbd> and <kbd>k</kbd> go to the next and the previous finding.</p></nav>"
        );
    }

    private void WriteConformance(IReadOnlyList<ConformanceRow> table)
    {
        if (table.Count == 0)
        {
            return;
        }

        bool isQualified = table.Any(row => row.Module != table[0].Module || row.PropertyModule != table[0].Module);
        List<string> properties = [.. table.Select(PropertyOf).Distinct()];
        html.Write("<section id=\"conformance\"><h2>Conformance</h2><div class=\"scroll\" tabindex=\"0\"><table>");
        html.Write("<tr><th scope=\"col\">predicate</th>");
        html.WriteLine($"{string.Concat(properties.Select(property => $"<th scope=\"col\"><code>{Escape(property)}</code></th>"))}</tr>");
        foreach (IGrouping<string, ConformanceRow> rows in table.GroupBy(PredicateOf).OrderBy(rows => rows.Key, StringComparer.Ordinal))
        {
            ILookup<string, ConformanceRow> cells = rows.ToLookup(PropertyOf);
            html.Write($"<tr><th scope=\"row\"><code>{Escape(rows.Key)}</code></th>");
            html.WriteLine($"{string.Concat(properties.Select(property => $"<td>{Cell(cells[property].FirstOrDefault())}</td>"))}</tr>");
        }

        html.WriteLine("</table></div></section>");

        string PropertyOf(ConformanceRow row) => isQualified ? $"{row.PropertyModule}:{row.Property}" : row.Property;

        string PredicateOf(ConformanceRow row) => isQualified ? $"{row.Module}:{row.Predicate}" : row.Predicate;

        static string Cell(ConformanceRow? row) =>
            row is null
                ? ""
                : Badge(OutputWords.Of(row.Verdict))
                    + (
                        row.Verdict == Verdict.Yes
                            ? ""
                            : $" <small>calls {OutputWords.Of(row.Calls)}, success {OutputWords.Of(row.Success)}</small>"
                    );
    }

    private void WriteTrusted()
    {
        string items = string.Concat(
            result.Trusted.Select(trusted => $"<li><code>{Escape(trusted.Text)}</code> {markup.Link(trusted.Location)}</li>")
        );
        html.Write(items.Length == 0 ? "" : $"<section id=\"trusted\"><h2>Trusted, not checked</h2><ul>{items}</ul></section>\n");
    }

    /// <summary>The sites of built-ins are left to the colours: they are most of the conditions, and nobody wrote them.</summary>
    private void WriteConditions()
    {
        html.WriteLine("<details id=\"conditions\"><summary>The stated conditions</summary><table>");
        html.WriteLine("<tr><th>status</th><th>kind</th><th>predicate</th><th>place</th><th>reason</th></tr>");
        foreach (ConditionResult condition in result.Conditions.Where(condition => condition.Origin != AssertionOrigin.Library))
        {
            string status = OutputWords.Of(condition.Status);
            html.WriteLine(
                $"<tr data-file=\"{markup.NumberOf(condition.Location.File)}\" data-status=\"{status}\"><td>{Badge(status)}</td>"
                    + $"<td>{OutputWords.Of(condition.Kind)}</td><td><code>{Escape(condition.Predicate)}</code></td>"
                    + $"<td>{markup.Link(condition.Location)}</td><td>{Escape(condition.Reason ?? "")}</td></tr>"
            );
        }

        html.WriteLine("</table></details>");
    }
}
