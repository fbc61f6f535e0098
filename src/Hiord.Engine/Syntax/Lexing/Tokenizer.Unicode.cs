using System.Globalization;

namespace Hiord.Syntax.Lexing;

/// <summary>The characters beyond ASCII, as SWI-Prolog reads them from 10.1 on.</summary>
internal sealed partial class Tokenizer
{
    /// <summary>Where each closing quotation mark last occurs, so that one which never comes is sought only once.</summary>
    private Dictionary<char, int>? lastClosers;

    /// <summary>Whether the rules of <see cref="UnicodeSyntax.Solo"/> are in force.</summary>
    public bool ReadsSoloUnicode { get; set; }

    private static bool IsRaisedOrLoweredDigit(int code) =>
        code is 0xB2 or 0xB3 or 0xB9 or 0x2070 or (>= 0x2074 and <= 0x2079) or (>= 0x2080 and <= 0x2089);

    /// <summary>A bracket carries the name of its pair. Quoted text is told from a string by its first character.</summary>
    private Token SoloSymbol(int code, int start)
    {
        position = start + Characters.Width(code);
        if (UnicodePairs.Of(text[start]) is not { } pair)
        {
            return Named(TokenKind.Name, start);
        }

        bool opens = pair[0] == code;
        if (!opens || CharUnicodeInfo.GetUnicodeCategory(code) == UnicodeCategory.OpenPunctuation)
        {
            return new Token(opens ? TokenKind.OpenBrace : TokenKind.CloseBrace, start, position, pair);
        }

        lastClosers ??= [];
        if (!lastClosers.TryGetValue(pair[1], out int last))
        {
            lastClosers[pair[1]] = last = text.LastIndexOf(pair[1], end - 1);
        }

        return last > start ? PairedQuote(pair[1], start) : UnclosedQuote(pair[1], start);
    }

    private Token PairedQuote(char closer, int start)
    {
        SyntaxError? firstError = null;
        buffer.Clear();
        while (position < end && text[position] != closer)
        {
            if (text[position] == '\\' && options.CharacterEscapes)
            {
                int code = Escape(out SyntaxError? error);
                firstError ??= error;
                buffer.Append(code == NoCharacter ? "" : Characters.ToText(code));
            }
            else if (Characters.IsLineEnd(text[position]))
            {
                SkipLineEnd();
                buffer.Append('\n');
            }
            else
            {
                buffer.Append(text[position++]);
            }
        }

        return position >= end ? UnclosedQuote(closer, start)
            : firstError is null ? new Token(TokenKind.DoubleQuoted, start, ++position, buffer.ToString())
            : new Token(TokenKind.Error, start, ++position, firstError);
    }
}
