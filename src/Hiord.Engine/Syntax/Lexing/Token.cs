namespace Hiord.Syntax.Lexing;

internal enum TokenKind : byte
{
    Name,
    QuotedName,
    Variable,
    Number,
    DoubleQuoted,
    BackQuoted,
    OpenParenthesis,
    OpenBracket,
    OpenBrace,

    // The kinds from here to EndOfText cannot start a term.
    CloseParenthesis,
    CloseBracket,
    CloseBrace,
    Comma,
    Bar,
    FullStop,
    EndOfText,
    Error,
}

/// <summary>
/// A token. Its value is the text of a name or of quotes, the term of a number, the name of a pair of Unicode brackets, or the
/// <see cref="SyntaxError"/>.
/// </summary>
internal readonly record struct Token(TokenKind Kind, int Start, int End, object? Value = null)
{
    public Span Span => new(Start, End);

    public string Text => (string)Value!;

    public bool IsName => Kind <= TokenKind.QuotedName;

    public bool EndsTerm => Kind is >= TokenKind.CloseParenthesis and <= TokenKind.EndOfText;

    public bool Is(string name) => Kind == TokenKind.Name && Text == name;
}
