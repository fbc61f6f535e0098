using System.Text;
using Hiord.Base;

namespace Hiord.Reports.Html;

/// <summary>What the parts of the page share: escaping, and the links between them.</summary>
internal sealed class HtmlMarkup(IReadOnlyList<SourceFile> files, PathStyle root)
{
    private readonly Dictionary<string, int> numbers = files.Index().ToDictionary(file => file.Item.Path, file => file.Index);

    public static string Escape(string text) => Escape(text, 0, text.Length);

    /// <summary>Safe in an element and in a quoted attribute. Characters that would hide or reorder text are spelled out.</summary>
    public static string Escape(string text, int start, int end)
    {
        StringBuilder html = new(end - start);
        for (int i = start; i < end; i++)
        {
            _ = text[i] switch
            {
                '&' => html.Append("&amp;"),
                '<' => html.Append("&lt;"),
                '>' => html.Append("&gt;"),
                '"' => html.Append("&quot;"),
                not ('\t' or '\n') when Printable.IsHidden(text, i) => html.Append(Printable.Line(text[i].ToString())),
                char other => html.Append(other),
            };
        }

        return html.ToString();
    }

    public static string Badge(string word) => $"<span class=\"badge {word}\">{word}</span>";

    /// <summary>The attributes by which the filters know an item. A finding about no condition has no status.</summary>
    public string Facets(Finding finding) =>
        $"data-file=\"{NumberOf(finding.Location.File)}\" data-rule=\"{finding.Rule.Name}\" data-level=\"{OutputWords.Of(finding.Level)}\""
        + $" data-status=\"{(finding.Condition is null ? "other" : OutputWords.Of(finding.Condition.Status))}\"";

    public int NumberOf(string file) => numbers.GetValueOrDefault(file, -1);

    public string Name(string file) => Escape(root.Show(file));

    public string Place(SourceLocation location) => $"{Name(location.File)}:{location.Line}";

    /// <summary>A link to the line, where the page shows its file.</summary>
    public string Link(SourceLocation location) =>
        NumberOf(location.File) < 0 ? Place(location) : $"<a href=\"#f{NumberOf(location.File)}-{location.Line}\">{Place(location)}</a>";
}
