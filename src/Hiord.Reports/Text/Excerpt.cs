using System.Text;
using Hiord.Base;

namespace Hiord.Reports.Text;

/// <summary>One line of source, ready for a terminal, with the cells that are to be underlined.</summary>
internal sealed record ExcerptLine(int Number, string Text, int Indent, int Width);

/// <summary>Cuts the lines of a location out of its file.</summary>
internal static class Excerpt
{
    /// <summary>How many lines are shown from the start of a long range. Its last line is shown too.</summary>
    private const int LeadingLines = 3;

    private const int WidestLine = 140;

    /// <summary>How much of a clipped line is kept before the marked text.</summary>
    private const int LeftContext = 40;

    public static List<ExcerptLine> Of(SourceLocation location)
    {
        string text = location.Place.File.Text;
        (int start, int end) = location.Place.Span;
        List<ExcerptLine> lines = [];
        int lineStart = start - (location.Column - 1);
        for (int number = location.Line; ; number++)
        {
            int length = text.AsSpan(lineStart).IndexOfAny('\r', '\n');
            int lineEnd = length < 0 ? text.Length : lineStart + length;
            int next = lineEnd + (text.AsSpan(lineEnd).StartsWith("\r\n") ? 2 : 1);
            bool isFirst = number == location.Line;
            if (number - location.Line < LeadingLines || next >= end || location.EndLine - location.Line == LeadingLines + 1)
            {
                int from = isFirst ? Math.Min(start, lineEnd) : lineEnd - text.AsSpan(lineStart..lineEnd).TrimStart().Length;
                lines.Add(Cut(text, number, lineStart, lineEnd, from, Math.Clamp(end, from, lineEnd), isFirst));
            }

            if (next >= end)
            {
                return lines;
            }

            lineStart = next;
        }
    }

    private static ExcerptLine Cut(string text, int number, int lineStart, int lineEnd, int from, int to, bool isFirst)
    {
        bool isLong = lineEnd - lineStart > WidestLine;
        int left = isLong && from - lineStart > 2 * LeftContext ? from - LeftContext : lineStart;
        left -= left > lineStart && char.IsLowSurrogate(text[left]) ? 1 : 0;
        int right = Math.Min(lineEnd, left + WidestLine);
        right += right < lineEnd && char.IsLowSurrogate(text[right]) ? 1 : 0;

        StringBuilder shown = new(left > lineStart ? "..." : "");
        int indent = shown.Length;
        int width = 0;
        for (int i = left; i < right; i++)
        {
            int cells = Printable.Append(shown, text, i);
            indent += i < from ? cells : 0;
            width += i >= from && i < to ? cells : 0;
        }

        return new ExcerptLine(number, shown.Append(right < lineEnd ? "..." : "").ToString(), indent, isFirst ? Math.Max(width, 1) : width);
    }
}
