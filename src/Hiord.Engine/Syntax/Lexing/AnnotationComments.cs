namespace Hiord.Syntax.Lexing;

internal enum AnnotationEvidence
{
    /// <summary>A banner or a documentation tag: it is not read.</summary>
    Decoration,

    /// <summary>Facts or prose: it counts only if all of it reads as clauses.</summary>
    Possible,

    /// <summary>Meant as assertions: its syntax errors are reported.</summary>
    Certain,
}

/// <summary>Tells annotation comments from comments that happen to start with an at sign.</summary>
internal static class AnnotationComments
{
    /// <summary>The word that starts a line comment which waives a finding.</summary>
    public const string SuppressionMarker = "hiord-ignore";

    /// <summary>Judges the text after the at sign.</summary>
    public static AnnotationEvidence Judge(ReadOnlySpan<char> contents)
    {
        ReadOnlySpan<char> text = contents.TrimStart();
        if (text.IsEmpty || text[0] == '@')
        {
            return AnnotationEvidence.Decoration;
        }

        int length = 0;
        while (length < text.Length && Characters.ContinuesName(text[length]))
        {
            length++;
        }

        ReadOnlySpan<char> rest = text[length..];
        bool isSpaced = text.Length < contents.Length;
        bool hasNeck = text.Contains(":-", StringComparison.Ordinal) || text.Contains(":=", StringComparison.Ordinal)
            || text.Contains("-->", StringComparison.Ordinal);
        bool startsLikeClause = rest.StartsWith("(") || rest.TrimStart().StartsWith(":");
        bool lacksOnlyNeck = text[..length] is "pred" or "calls" or "success" or "comp" or "prop" or "regtype" or "entry" or "trust"
            && rest.ContainsAny('(', '/');
        return (hasNeck && (isSpaced || startsLikeClause)) || (isSpaced && lacksOnlyNeck) ? AnnotationEvidence.Certain
            : isSpaced || startsLikeClause ? AnnotationEvidence.Possible
            : AnnotationEvidence.Decoration;
    }
}
