using System.Text;

namespace Hiord.Syntax.Lexing;

/// <summary>Quoted text and its escape sequences.</summary>
internal sealed partial class Tokenizer
{
    private const int NoCharacter = -1;
    private const int LastCodePoint = 0x10FFFF;

    private readonly StringBuilder buffer = new();

    /// <summary>The text after the last unclosed quote. An escaped quote in it is unclosed too, so it is not scanned again.</summary>
    private (char Quote, Span Span) overrun;

    private Token Quoted(char quote, int start)
    {
        if (quote == overrun.Quote && start > overrun.Span.Start && start < overrun.Span.End && text[start - 1] == '\\')
        {
            position = start;
            return UnclosedQuote(quote, start);
        }

        SyntaxError? firstError = null;
        bool passedClauseEnd = false;
        buffer.Clear();
        position = start + 1;
        while (At(position) != quote || At(position + 1) == quote)
        {
            char c = At(position);
            if (position >= end || (!features.MultiLineQuotes && !options.IsAssertionText && Characters.IsLineEnd(c)))
            {
                return UnclosedQuote(quote, start);
            }

            if (c == '\\' && options.CharacterEscapes)
            {
                int code = Escape(out SyntaxError? error);
                firstError ??= error;
                buffer.Append(code == NoCharacter ? "" : Characters.ToText(code));
            }
            else if (Characters.IsLineEnd(c))
            {
                passedClauseEnd |= IsRecovering && text.AsSpan(start..position).TrimEnd(" \t")[^1] == '.';
                SkipLineEnd();
                buffer.Append('\n');
            }
            else
            {
                buffer.Append(c);
                position += c == quote ? 2 : 1;
            }
        }

        position++;

        // A string may well contain a full stop and a line end. But if a word follows its closing quote at once, that quote
        // most likely opens the next string, and this one was never closed.
        if (passedClauseEnd && (quote == '\'' || !(EndsLine(position) || At(position) is ' ' or ',' or ')' or ']' or '|' or '.')))
        {
            return UnclosedQuote(quote, start);
        }

        if (firstError is not null)
        {
            return new Token(TokenKind.Error, start, position, firstError);
        }

        string value = buffer.ToString();
        bool isQuotedEmptyList = features.QuotedEmptyListIsDistinct && value == Atom.EmptyList;
        return quote == '\''
            ? new Token(TokenKind.QuotedName, start, position, isQuotedEmptyList ? Atom.QuotedEmptyList : Intern(value))
            : new Token(quote == '"' ? TokenKind.DoubleQuoted : TokenKind.BackQuoted, start, position, value);
    }

    /// <summary>An error token for the quote alone, so that what follows is read as ordinary tokens.</summary>
    private Token UnclosedQuote(char quote, int start)
    {
        overrun = position > start ? (quote, new Span(start, position)) : overrun;
        position = start + 1;
        string what = quote == '\'' ? "quoted atom" : "string";
        return Error(start, $"this {what} is never closed", $"add the closing {quote}; inside the text, write a quote as \\{quote}");
    }

    private void SkipLineEnd() => position += text[position] == '\r' && At(position + 1) == '\n' ? 2 : 1;

    /// <summary>Reads the escape sequence at the position. It gives no character if it only skips layout, or is wrong.</summary>
    private int Escape(out SyntaxError? error)
    {
        int start = position++;
        error = null;
        if (position == end)
        {
            return NoCharacter;
        }

        int c = CodeAt(position);
        if (Characters.IsLineEnd(c) || (c == 'c' && features.ExtendedEscapes))
        {
            SkipLineEnd();
            while (
                Characters.ClassOf(At(position)) == CharacterClass.Layout
                && (c == 'c' || (features.ContinuationSkipsBlanks && !Characters.IsLineEnd(At(position))))
            )
            {
                position++;
            }

            return NoCharacter;
        }

        bool isNumeric = c is (>= '0' and <= '7') or 'x' || (c is 'u' or 'U' && features.ExtendedEscapes);
        position += c is >= '0' and <= '7' ? 0 : Characters.Width(c);
        int code = isNumeric ? NumericEscape(c) : SymbolicEscape(c);
        if (code == NoCharacter && !isNumeric && options.IsAssertionText)
        {
            // The comment of an assertion is prose, with markup of its own.
            return c;
        }

        if (code == NoCharacter)
        {
            string written = text[start..position];
            error = isNumeric
                ? new(new Span(start, position), $"`{written}` is not a valid character code", "write a code as in `\\x41\\` or `\\101\\`")
                : new(new Span(start, position), $"`{written}` is not an escape sequence", "write a backslash as `\\\\`");
        }

        return code;
    }

    private int SymbolicEscape(int c) =>
        c switch
        {
            'a' => '\a',
            'b' => '\b',
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'v' => '\v',
            '\\' or '\'' or '"' or '`' => c,
            'e' when features.ExtendedEscapes => '\x1B',
            's' when features.ExtendedEscapes => ' ',
            _ when !features.LenientEscapes => NoCharacter,
            'd' => '\x7F',
            '^' when At(position) is (>= '?' and <= '_') or (>= 'a' and <= 'z') => text[position++] is var key && key == '?'
                ? '\x7F'
                : key % 32,
            _ => c,
        };

    private int NumericEscape(int kind)
    {
        int radix = kind is 'x' or 'u' or 'U' ? 16 : 8;
        int length = kind switch
        {
            'u' => 4,
            'U' => 8,
            _ when options.FixedLengthEscapes => kind == 'x' ? 2 : 3,
            _ => int.MaxValue,
        };
        int code = 0;
        int count = 0;
        for (; count < length && Characters.DigitValue(At(position)) < radix; count++)
        {
            code = Math.Min((code * radix) + Characters.DigitValue(text[position++]), LastCodePoint + 1);
        }

        bool isClosed = length == int.MaxValue && At(position) == '\\';
        position += isClosed ? 1 : 0;
        bool isComplete = kind is 'u' or 'U' ? count == length : count > 0 && (isClosed || features.UnclosedNumericEscapes);
        return isComplete && Rune.IsValid(code) ? code : NoCharacter;
    }
}
