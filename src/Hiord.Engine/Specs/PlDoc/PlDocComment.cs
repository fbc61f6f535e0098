namespace Hiord.Specs.PlDoc;

/// <summary>The part of a structured comment that holds its mode lines.</summary>
/// <param name="Place">The mode lines.</param>
/// <param name="Style">How the comment is written.</param>
internal readonly record struct PlDocComment(Place Place, PlDocStyle Style)
{
    /// <summary>In a block comment the mode lines are the first paragraph. A run of line comments is all mode lines.</summary>
    public static PlDocComment At(Place comment)
    {
        ReadOnlySpan<char> text = comment.File.Text.AsSpan(comment.Span.Start, comment.Span.End - comment.Span.Start);
        if (text[0] == '%')
        {
            return new(comment, text[1] == '!' ? PlDocStyle.PercentBang : PlDocStyle.PercentPercent);
        }

        int start = "/**".Length;
        int end = start;
        bool hasText = false;
        for (int last = text.Length - "*/".Length; end < last;)
        {
            int length = text[end..last].IndexOf('\n') is >= 0 and int newline ? newline + 1 : last - end;
            bool isBlank = text.Slice(end, length).Trim().TrimStart('*').IsEmpty;
            if (isBlank && hasText)
            {
                break;
            }

            hasText |= !isBlank;
            end += length;
        }

        return new(comment with { Span = new(comment.Span.Start + start, comment.Span.Start + end) }, PlDocStyle.Block);
    }
}

internal enum PlDocStyle
{
    /// <summary><c>%!</c>, which has no other use.</summary>
    PercentBang,

    /// <summary><c>%%</c>, which also starts ordinary comments.</summary>
    PercentPercent,

    /// <summary><c>/** ... */</c>, which also holds prose.</summary>
    Block,
}
