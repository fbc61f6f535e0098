using System.Text;
using Hiord.Base;

namespace Hiord.Gate;

/// <summary>
/// What makes a finding the same one on a later run. It holds neither a position nor the message, so that it survives
/// moved lines, new layout and new wording.
/// </summary>
/// <param name="File">The relative path.</param>
/// <param name="Predicate">The enclosing predicate, or nothing.</param>
/// <param name="Rule">The rule's name.</param>
/// <param name="Code">The start of the marked source text, on one line.</param>
internal sealed record FindingIdentity(string File, string Predicate, string Rule, string Code)
{
    /// <summary>Counted without blanks, so that layout does not move the cut. Stored baselines depend on it.</summary>
    private const int LongestCode = 100;

    /// <summary>Equal for two findings that are the same, and sorts by file.</summary>
    public string Key => $"{File}\0{Predicate}\0{Rule}\0{Code.Replace(" ", "")}";

    public static FindingIdentity Of(Finding finding, PathStyle paths) =>
        Of(finding.Location, finding.EnclosingPredicate, finding.Rule, paths);

    public static FindingIdentity Of(SourceLocation location, string? predicate, FindingRule rule, PathStyle paths)
    {
        string text = location.Place.File.Text;
        StringBuilder code = new();
        int kept = 0;
        for (int i = location.Place.Span.Start; i < location.Place.Span.End && (kept < LongestCode || char.IsLowSurrogate(text[i])); i++)
        {
            if (!char.IsWhiteSpace(text[i]))
            {
                code.Append(kept > 0 && char.IsWhiteSpace(text[i - 1]) ? " " : "").Append(Printable.IsHidden(text, i) ? '?' : text[i]);
                kept++;
            }
        }

        return new FindingIdentity(paths.Relative(location.File), predicate ?? "", rule.Name, code.ToString());
    }
}
