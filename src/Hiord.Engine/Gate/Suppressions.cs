using Hiord.Base;
using Hiord.Rules;
using Hiord.Rules.Refuted;
using Hiord.Rules.Running;
using Hiord.Rules.Unproved;
using Hiord.Rules.Waivers;
using Hiord.Syntax.Lexing;

namespace Hiord.Gate;

/// <summary>
/// The <c>% hiord-ignore RULE: reason</c> comments. Each waives one finding that starts on the comment's own line or,
/// where the comment stands alone, on the next line of code.
/// </summary>
internal static class Suppressions
{
    private const string Marker = AnnotationComments.SuppressionMarker;

    private const string Form = "write it as `% hiord-ignore RULE: reason`";

    public static bool MayStandIn(SourceFile file) => file.Text.Contains(Marker, StringComparison.Ordinal);

    /// <summary>Waives findings, and gives a finding for each comment that is malformed or waives none.</summary>
    public static List<Finding> Apply(SourceFile file, IReadOnlyList<Finding> findings)
    {
        List<Finding> complaints = [];
        ILookup<int, Finding> byLine = findings
            .Where(finding => finding.Location.File == file.Path)
            .ToLookup(finding => finding.Location.Line);
        foreach ((Span span, int code) in Comments(file.Text))
        {
            // The comments between a suppression and its code may hold PlDoc mode lines, which have findings too.
            (int first, int last) = (file.Position(span.Start).Line, code < 0 ? 0 : file.Position(code).Line);
            IEnumerable<Finding> candidates = byLine[last].Concat(
                Enumerable.Range(first + 1, Math.Max(0, last - first - 1))
                    .SelectMany(line => byLine[line])
                    .Where(finding => finding.Rule == FalsePlDocRule.Declared || finding.Rule == OpenPlDocRule.Declared));
            string text = Body(file.Text, span)[Marker.Length..].ToString();
            if (Apply(new SourceLocation(new Place(file, span)), text, candidates) is Finding complaint)
            {
                complaints.Add(complaint);
            }
        }

        return complaints;
    }

    private static Finding? Apply(SourceLocation comment, string text, IEnumerable<Finding> candidates)
    {
        string[] parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        FindingRule? rule = RuleCatalogue.Find(parts[0]);
        if (rule is null)
        {
            return parts[0].Length == 0
                ? Malformed("this suppression names no rule", Form)
                : Malformed($"there is no rule `{parts[0]}`", Spelling.Suggestion(parts[0], RuleCatalogue.Spellings) ?? Form);
        }

        if (rule == InternalErrorRule.Declared)
        {
            return Malformed("an internal error cannot be suppressed", "list the file under `exclude` instead");
        }

        if (parts.Length == 1 || parts[1].Length == 0)
        {
            return Malformed("this suppression gives no reason", $"write it as `% hiord-ignore {rule.Name}: reason`");
        }

        List<Finding> open = [.. candidates.Where(finding => finding.Waiver is null)];
        if ((open.Find(each => each.Rule == rule) ?? open.Find(each => RuleCatalogue.Of(each.Rule).FormerRule == rule)) is Finding waived)
        {
            waived.Waiver = new Waiver(IsBaseline: false, parts[1]);
            return null;
        }

        return new Finding(UnusedSuppressionRule.Declared, comment, $"there is no {rule.Name} finding here to suppress")
        {
            Help = "delete the comment, or move it to the line on which the finding starts",
        };

        Finding Malformed(string message, string help) => new(MalformedSuppressionRule.Declared, comment, message) { Help = help };
    }

    private static ReadOnlySpan<char> Body(string text, Span comment) => text.AsSpan(comment.Start..comment.End).TrimStart('%').TrimStart();

    /// <summary>Each suppression, with the offset of some code on the line that it applies to, or -1 where none follows.</summary>
    private static List<(Span Comment, int Code)> Comments(string text)
    {
        List<(Span Comment, int Code)> comments = [];
        int attached = 0;
        bool lineHasCode = false;
        for (int i = 0; i < text.Length;)
        {
            ReadOnlySpan<char> rest = text.AsSpan(i);
            int start = i;
            bool isCode = false;
            if (rest[0] == '%')
            {
                int length = rest.IndexOfAny('\r', '\n');
                i += length < 0 ? rest.Length : length;
                if (Body(text, new Span(start, i)).StartsWith(Marker))
                {
                    comments.Add((new Span(start, i), -1));
                }

                // A PlDoc line is an assertion, and so may have findings.
                isCode = lineHasCode || rest.StartsWith("%!");
            }
            else if (rest.StartsWith("/*") && !rest.StartsWith("/*@"))
            {
                int length = rest[2..].IndexOf("*/");
                i += length < 0 ? rest.Length : length + 4;
            }
            else if (char.IsWhiteSpace(rest[0]))
            {
                lineHasCode &= rest[0] is not ('\r' or '\n');
                i++;
            }
            else
            {
                i += TokenLength(rest);
                isCode = lineHasCode = true;
            }

            for (; isCode && attached < comments.Count; attached++)
            {
                comments[attached] = (comments[attached].Comment, start);
            }
        }

        return comments;
    }

    /// <summary>Steps over as much as is needed to tell a comment from a <c>%</c> in quoted text or in <c>0'%</c>.</summary>
    private static int TokenLength(ReadOnlySpan<char> rest)
    {
        if (rest.StartsWith("0'"))
        {
            return rest.StartsWith("0'''") || rest.StartsWith("0'\\") ? 4 : 3;
        }

        int length = 1;
        if (rest[0] is '\'' or '"' or '`')
        {
            while (length < rest.Length && rest[length] != rest[0])
            {
                length += rest[length] == '\\' ? EscapeLength(rest[length..]) : 1;
            }

            return length < rest.Length ? length + 1 : 1;
        }

        while (
            char.IsLetterOrDigit(rest[0])
            && length < rest.Length
            && (char.IsLetterOrDigit(rest[length]) || (rest[length] == '\'' && char.IsAsciiDigit(rest[0])))
        )
        {
            length++;
        }

        return length;
    }

    private static int EscapeLength(ReadOnlySpan<char> escape)
    {
        int length = 2;
        if (escape.Length > 1 && (escape[1] == 'x' || char.IsAsciiDigit(escape[1])))
        {
            while (length < escape.Length && char.IsAsciiHexDigit(escape[length]))
            {
                length++;
            }

            length += length < escape.Length && escape[length] == '\\' ? 1 : 0;
        }

        return length;
    }
}
