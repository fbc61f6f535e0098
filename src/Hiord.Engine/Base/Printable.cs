using System.Globalization;
using System.Text;
using Hiord.Base.Budgets;

namespace Hiord.Base;

/// <summary>Keeps users' text as text: nothing in it can steer a terminal, reorder a line, or give a CI runner a command.</summary>
internal static class Printable
{
    /// <summary>The text on one line, with Prolog's escapes for what cannot be shown, and cut where it is very long.</summary>
    public static string Line(string text, int longest = MessageLimits.TextLength)
    {
        string kept = Clip(text, longest);
        StringBuilder line = new(kept.Length);
        for (int i = 0; i < kept.Length; i++)
        {
            Append(line, kept, i);
        }

        return line.ToString();
    }

    /// <summary>As <see cref="Line"/>, for text whose own line ends are meant.</summary>
    public static string Lines(string text, string separator = "\n") =>
        string.Join(separator, Array.ConvertAll(Clip(text, MessageLimits.TextLength).Split('\n'), line => Line(line.TrimEnd('\r'))));

    public static string Clip(string text, int longest)
    {
        if (text.Length <= longest)
        {
            return text;
        }

        int kept = longest - 3;
        return string.Concat(text.AsSpan(0, char.IsHighSurrogate(text[kept - 1]) ? kept - 1 : kept), "...");
    }

    /// <summary>Appends one character, and gives the number of terminal cells that it takes.</summary>
    public static int Append(StringBuilder line, string text, int index)
    {
        char c = text[index];

        // GitHub's runner obeys ##[command] anywhere in a line of the log.
        bool opensCommand = c == '[' && index >= 2 && text[index - 1] == '#' && text[index - 2] == '#';
        if (!opensCommand && !IsHidden(text, index))
        {
            line.Append(c);
            return Width(c);
        }

        string escape = c switch { '\t' => "    ", '\n' => "\\n", '\r' => "\\r", _ => $"\\x{(int)c:X}\\" };
        line.Append(escape);
        return escape.Length;
    }

    /// <summary>Whether a character is a control, a mark that changes the direction of writing, or half a surrogate pair.</summary>
    public static bool IsHidden(string text, int index) => text[index] switch
    {
        >= ' ' and <= '~' => false,
        <= '\u009F' or '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => true,
        >= '\uD800' and <= '\uDBFF' => index + 1 == text.Length || !char.IsLowSurrogate(text[index + 1]),
        >= '\uDC00' and <= '\uDFFF' => index == 0 || !char.IsHighSurrogate(text[index - 1]),
        _ => false,
    };

    // Each half of a surrogate pair counts one cell, which suits emoji and the rarer ideographs.
    private static int Width(char c) => c switch
    {
        < '\u0300' => 1,
        (>= '\u1100' and <= '\u115F') or (>= '\u2E80' and <= '\uA4CF') or (>= '\uAC00' and <= '\uD7A3')
            or (>= '\uF900' and <= '\uFAFF') or (>= '\uFE30' and <= '\uFE6F') or (>= '\uFF00' and <= '\uFF60') => 2,
        _ => char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1,
    };
}
