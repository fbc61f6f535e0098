namespace Hiord.Loading.Discovery;

/// <summary>Rough steps through Prolog text that need no operators and accept anything.</summary>
internal static class Skimming
{
    /// <summary>How many arguments the first parenthesis from an offset on holds.</summary>
    public static int CountArguments(string text, int at, int end)
    {
        int depth = 0, count = 1;
        for (; at < end; at = NextToken(text, at))
        {
            depth += text[at] switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
            count += depth == 1 && text[at] == ',' ? 1 : 0;
            if (depth == 0 && text[at] == ')')
            {
                break;
            }
        }

        return count;
    }

    public static string WordAt(string text, int start)
    {
        int end = start;
        while (end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] == '_'))
        {
            end++;
        }

        return text[start..end];
    }

    public static int EndOfClause(string text, int at)
    {
        for (; at < text.Length; at = NextToken(text, at))
        {
            if (text[at] == '.' && (at + 1 == text.Length || char.IsWhiteSpace(text[at + 1]) || text[at + 1] == '%')
                && !(at > 0 && text[at - 1] is '.' or '='))
            {
                return at + 1;
            }
        }

        return text.Length;
    }

    /// <summary>Steps over one character, or over a whole comment, quoted text or character code.</summary>
    public static int NextToken(string text, int at)
    {
        char first = text[at];
        switch (first)
        {
            case '%' or '/':
                return Math.Max(at + 1, SkipLayout(text, at));
            case '\'' when at > 0 && text[at - 1] == '0':
                return Math.Min(text.Length, at + (text.AsSpan(at + 1) is ['\\', ..] or ['\'', '\'', ..] ? 3 : 2));
            case '\'' or '"' or '`':
                for (int i = at + 1; i < text.Length; i += text[i] == '\\' ? 2 : 1)
                {
                    if (text[i] == first)
                    {
                        return i + 1;
                    }

                    // A directive at the start of a line shows that the quote was a stray one.
                    if (text.AsSpan(i) is ['\n', ':', '-', ..])
                    {
                        break;
                    }
                }

                return at + 1;
            default:
                return at + 1;
        }
    }

    public static int SkipLayout(string text, int at)
    {
        while (at < text.Length)
        {
            if (char.IsWhiteSpace(text[at]))
            {
                at++;
            }
            else if (text[at] == '%')
            {
                at = EndOfLine(text, at);
            }
            else if (text.AsSpan(at) is ['/', '*', ..])
            {
                int close = text.IndexOf("*/", at + 2, StringComparison.Ordinal);
                at = close < 0 ? text.Length : close + 2;
            }
            else
            {
                break;
            }
        }

        return Math.Min(at, text.Length);
    }

    public static int EndOfLine(string text, int at)
    {
        int length = text.AsSpan(at).IndexOfAny('\n', '\r');
        return length < 0 ? text.Length : at + length;
    }
}
