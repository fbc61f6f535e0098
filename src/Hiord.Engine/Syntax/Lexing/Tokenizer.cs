using Hiord.Base.Budgets.Input;

namespace Hiord.Syntax.Lexing;

/// <summary>Splits a range of text into tokens. It never throws: bad text is an error token, and every token consumes input.</summary>
internal sealed partial class Tokenizer
{
    private readonly string text;
    private readonly int end;
    private readonly ReaderOptions options;
    private readonly SyntaxFeatures features;
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> names;
    private int position;

    // Where a search for a closing delimiter first failed. Searching again from every later opening one would take quadratic time.
    private int firstUnclosedComment = int.MaxValue;
    private int firstUnclosedQuasiQuotation = int.MaxValue;

    public Tokenizer(string text, Span range, ReaderOptions options, HashSet<string> names)
    {
        this.text = text;
        this.options = options;
        this.names = names.GetAlternateLookup<ReadOnlySpan<char>>();
        position = range.Start;
        end = range.End;
        features = options.Features;
        ReadsSoloUnicode = options.Unicode == UnicodeSyntax.Solo;
    }

    public string Text => text;

    public int Position => position;

    /// <summary>The contents of the annotation comments passed so far, in source order.</summary>
    public List<Span> Annotations { get; } = [];

    /// <summary>The runs of <c>%!</c> or <c>%%</c> lines and the <c>/**</c> comments passed so far, in source order.</summary>
    public List<Span> PlDocComments { get; } = [];

    /// <summary>Whether a quote that seems to have run over the end of its clause counts as unclosed.</summary>
    public bool IsRecovering { get; set; }

    /// <summary>Whether the position lies in a comment that is never closed.</summary>
    public bool IsInUnclosedComment => position > firstUnclosedComment;

    /// <summary>Goes on from an offset, and forgets the comments after it, since they will be passed again.</summary>
    public void MoveTo(int offset)
    {
        position = offset;
        Forget(Annotations);
        Forget(PlDocComments);

        void Forget(List<Span> comments)
        {
            while (comments.Count > 0 && comments[^1].Start >= offset)
            {
                comments.RemoveAt(comments.Count - 1);
            }
        }
    }

    /// <summary>The character at an offset; NUL past the end.</summary>
    public char At(int offset) => offset < end ? text[offset] : '\0';

    /// <summary>Whether only blanks stand before an offset on its line.</summary>
    public bool StartsLine(int offset)
    {
        while (offset > 0 && text[offset - 1] is ' ' or '\t')
        {
            offset--;
        }

        return IsFirstColumn(offset);
    }

    public bool IsFirstColumn(int offset) => offset == 0 || Characters.IsLineEnd(text[offset - 1]);

    /// <summary>Whether only blanks and a line comment stand between an offset and the end of its line.</summary>
    public bool EndsLine(int offset)
    {
        while (At(offset) is ' ' or '\t')
        {
            offset++;
        }

        return offset >= end || text[offset] is '\n' or '\r' or '%';
    }

    public Token Next()
    {
        while (position < end)
        {
            int start = position;
            char c = text[start];
            int code = c < 128 ? c : CodeAt(start);
            switch (Characters.ClassOf(code))
            {
                case CharacterClass.Symbol when code >= 128 && ReadsSoloUnicode:
                    return SoloSymbol(code, start);
                case CharacterClass.Illegal when code is 0x200E or 0x200F && ReadsSoloUnicode:
                case CharacterClass.Layout:
                    position++;
                    break;
                case CharacterClass.Lower:
                    return Word(TokenKind.Name, start);
                case CharacterClass.Upper:
                    return Word(options.VariablePrefix && c != '_' ? TokenKind.Name : TokenKind.Variable, start);
                case CharacterClass.Digit:
                    return Number(start);
                case CharacterClass.Solo:
                    position += Characters.Width(code);
                    return Named(TokenKind.Name, start);
                case CharacterClass.Punctuation when c == '%':
                    SkipLineComment();
                    break;
                case CharacterClass.Punctuation:
                    return Punctuation(c, start);
                case CharacterClass.Symbol when c == '/' && At(start + 1) == '*':
                    if (!SkipBlockComment())
                    {
                        return UnclosedComment(start);
                    }

                    break;
                case CharacterClass.Symbol when start == 0 && c == '#' && At(1) == '!':
                    position = EndOfLine(start);
                    break;
                case CharacterClass.Symbol:
                    return Symbol(start);
                default:
                    if (c == '\x1A' && text.AsSpan(start, end - start).TrimStart("\x1A\r\n").IsEmpty)
                    {
                        // DOS editors end a file with Ctrl-Z.
                        position = end;
                        break;
                    }

                    position += Characters.Width(code);
                    return Error(
                        start,
                        $"the character U+{code:X4} cannot stand outside quotes",
                        "remove it, or check the file's encoding"
                    );
            }
        }

        return new Token(TokenKind.EndOfText, end, end);
    }

    /// <summary>Takes the raw text of a quasi-quotation, from an offset up to <c>|}</c>; null if that never comes.</summary>
    public string? QuasiQuotedText(int start)
    {
        int close = start >= firstUnclosedQuasiQuotation ? -1 : text.IndexOf("|}", start, end - start, StringComparison.Ordinal);
        if (close < 0)
        {
            firstUnclosedQuasiQuotation = Math.Min(firstUnclosedQuasiQuotation, start);
            return null;
        }

        MoveTo(start);
        position = close + 2;
        return text[start..close].Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    private int CodeAt(int offset) => offset + 1 < end ? Characters.CodeAt(text, offset) : At(offset);

    private int EndOfLine(int offset)
    {
        int length = text.AsSpan(offset, end - offset).IndexOfAny('\n', '\r');
        return length < 0 ? end : offset + length;
    }

    private Token Word(TokenKind kind, int start)
    {
        int next = start;
        while (next < end)
        {
            int code = text[next] < 128 ? text[next] : CodeAt(next);
            if (!Characters.ContinuesName(code) && !(ReadsSoloUnicode && IsRaisedOrLoweredDigit(code)))
            {
                break;
            }

            next += Characters.Width(code);
        }

        position = next;
        return Named(kind, start);
    }

    private Token Symbol(int start)
    {
        if (text[start] == '.' && IsFullStop(start))
        {
            return new Token(TokenKind.FullStop, start, ++position);
        }

        while (position < end)
        {
            int code = CodeAt(position);
            bool joins = Characters.ClassOf(code) == CharacterClass.Symbol && (code < 128 || !ReadsSoloUnicode);
            if (!joins && !(code == '`' && options.BackQuotes == QuotedText.SymbolChar))
            {
                break;
            }

            position += Characters.Width(code);
        }

        return Named(TokenKind.Name, start);
    }

    private bool IsFullStop(int offset)
    {
        char next = At(offset + 1);
        return offset + 1 == end
            || next is '%' or '\x1A'
            || Characters.ClassOf(next) == CharacterClass.Layout
            || (next == '}' && options.CurlyBlocks);
    }

    private Token Punctuation(char c, int start)
    {
        if (c == '`' && options.BackQuotes == QuotedText.SymbolChar)
        {
            return Symbol(start);
        }

        if (c is '\'' or '"' or '`')
        {
            return Quoted(c, start);
        }

        TokenKind kind = c switch
        {
            '(' => TokenKind.OpenParenthesis,
            ')' => TokenKind.CloseParenthesis,
            '[' => TokenKind.OpenBracket,
            ']' => TokenKind.CloseBracket,
            '{' => TokenKind.OpenBrace,
            '}' => TokenKind.CloseBrace,
            ',' => TokenKind.Comma,
            _ => TokenKind.Bar,
        };
        return new Token(kind, start, ++position);
    }

    private Token Named(TokenKind kind, int start) => new(kind, start, position, Intern(text.AsSpan(start, position - start)));

    private string Intern(ReadOnlySpan<char> characters)
    {
        if (!names.TryGetValue(characters, out string? name))
        {
            // Sharing a string only saves memory. A table of a million names would cost more than it saves.
            if (names.Set.Count == ReadingLimits.SharedNames)
            {
                names.Set.Clear();
            }

            name = characters.ToString();
            names.Set.Add(name);
        }

        return name;
    }

    private Token Error(int start, string message, string? hint) =>
        new(TokenKind.Error, start, position, new SyntaxError(new Span(start, position), message, hint));

    private void SkipLineComment()
    {
        int start = position;
        position = EndOfLine(start);
        char style = At(start + 1);
        if (style is not ('!' or '%') || !StartsLine(start))
        {
            return;
        }

        if (PlDocComments is [.., Span last] && text[last.Start + 1] == style && last.End <= start
            && text.AsSpan(last.End..start).Trim(" \t") is "\n" or "\r\n" or "\r")
        {
            PlDocComments[^1] = last with { End = position };
        }
        else if (style == '!' || (At(start + 2) is ' ' or '\t' && !FollowsLineComment(start)))
        {
            PlDocComments.Add(new Span(start, position));
        }
    }

    /// <summary>
    /// PlDoc takes consecutive line comments as one, and looks only at how the first of them starts. A suppression does not count,
    /// or it would remove the line whose finding it waives.
    /// </summary>
    private bool FollowsLineComment(int start)
    {
        ReadOnlySpan<char> before = text.AsSpan(0, start);
        before = before.EndsWith("\n") ? before[..^1] : [];
        before = before[(before.LastIndexOf('\n') + 1)..];
        return before.StartsWith("%") && !before.TrimStart('%').TrimStart().StartsWith(AnnotationComments.SuppressionMarker);
    }

    private bool SkipBlockComment()
    {
        int start = position;
        int depth = 1;
        for (int i = start + 2; i + 1 < end && start < firstUnclosedComment; i++)
        {
            if (text[i] == '*' && text[i + 1] == '/' && --depth == 0)
            {
                position = i + 2;
                if (text[start + 2] == '@' && options.Annotations)
                {
                    Annotations.Add(new Span(start + 3, i));
                }
                else if (text[start + 2] == '*' && char.IsWhiteSpace(At(start + 3)))
                {
                    PlDocComments.Add(new Span(start, position));
                }

                return true;
            }

            if (features.NestedComments && text[i] == '/' && text[i + 1] == '*')
            {
                depth++;
            }
        }

        firstUnclosedComment = Math.Min(firstUnclosedComment, start);
        return false;
    }

    /// <summary>An error token for the opening alone, so that recovery sees the clauses that the comment swallows.</summary>
    private Token UnclosedComment(int start)
    {
        position = start + 2;
        bool isNested =
            features.NestedComments
            && start == firstUnclosedComment
            && text.AsSpan(start + 2, end - start - 2).Contains("*/", StringComparison.Ordinal);
        string hint = isNested ? "comments nest in SWI-Prolog: each `/*` inside this one needs its own `*/`" : "end it with `*/`";
        return Error(start, "this comment is never closed", hint);
    }
}
