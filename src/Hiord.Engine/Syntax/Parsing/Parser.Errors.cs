using Hiord.Base.Budgets.Input;
using Hiord.Syntax.Lexing;

namespace Hiord.Syntax.Parsing;

/// <summary>Puts into words why the parser cannot go on.</summary>
internal sealed partial class Parser
{
    private static SyntaxErrorException Fail(Span span, string message, string? hint) => new(new SyntaxError(span, message, hint));

    private static SyntaxErrorException TooDeep(Span span) =>
        new(
            new SyntaxError(
                new Span(span.Start, Math.Min(span.End, span.Start + 1)),
                $"this term is nested more than {ReadingLimits.Depth:N0} deep",
                "split the clause, or keep long data in a list or in facts"
            )
            {
                IsLimit = true,
            }
        );

    private SyntaxErrorException MissingFullStop(string hint) =>
        Fail(previous.Span, $"expected a full stop after {Describe(previous)}", hint);

    /// <summary>A term must start at the current token, and none does.</summary>
    private SyntaxErrorException MissingTerm()
    {
        if (token.Value is SyntaxError error)
        {
            return new SyntaxErrorException(error);
        }

        if (previous.Kind == TokenKind.FullStop)
        {
            return Fail(token.Span, $"a clause cannot start with {Describe(token)}", "check whether the clause before it ends too early");
        }

        string hint = (previous.Kind, token.Kind) switch
        {
            (TokenKind.Comma, TokenKind.FullStop or TokenKind.EndOfText) => "remove the comma, or add the goal that should follow it",
            (TokenKind.Comma, _) => "remove the extra comma",
            (TokenKind.OpenParenthesis, TokenKind.CloseParenthesis) => "a name with no arguments is written without parentheses",
            (_, TokenKind.Comma or TokenKind.Bar) when !previous.IsName => $"as an atom it needs quotes: '{OperatorName(token)}'",
            (TokenKind.Name, _) => $"add the operand; if {Describe(previous)} is meant as an atom, put it in parentheses",
            _ => "add the missing term",
        };
        Span at = token.Kind == TokenKind.EndOfText ? previous.Span : token.Span;
        return Fail(at, $"expected a term after {Describe(previous)}, found {Describe(token)}", hint);
    }

    /// <summary>A whole term was read, and the current token neither continues it nor closes <paramref name="open"/>.</summary>
    private SyntaxErrorException Unexpected(Token? open)
    {
        if (token.Value is SyntaxError error)
        {
            return new SyntaxErrorException(error);
        }

        if (!token.EndsTerm)
        {
            return MissingOperator(open);
        }

        if (open is not { } opener)
        {
            return token.Kind == TokenKind.EndOfText
                ? MissingFullStop("every clause and directive ends with `.`")
                : Fail(token.Span, $"this {Describe(token)} closes nothing", "remove it, or add the bracket that opens it");
        }

        string closer = CloserOf(opener);
        return token.Kind switch
        {
            TokenKind.FullStop or TokenKind.EndOfText => Fail(
                opener.Span,
                $"this {Describe(opener)} is never closed",
                $"add {closer} before {Describe(token)}"
            ),
            TokenKind.Comma or TokenKind.Bar => Fail(
                token.Span,
                $"expected {closer} after the tail of a list, found {Describe(token)}",
                "only one term may follow the `|`"
            ),
            _ => Fail(token.Span, $"expected {closer}, found {Describe(token)}", $"the last bracket still open is {Describe(opener)}"),
        };
    }

    private static string CloserOf(Token opener) =>
        opener.Kind == TokenKind.OpenParenthesis ? "`)`"
        : opener.Kind == TokenKind.OpenBracket ? "`]`"
        : opener.Value is string pair ? $"`{pair[1]}`"
        : "`}`";

    private SyntaxErrorException MissingOperator(Token? open)
    {
        if (open is null && tokenizer.IsFirstColumn(token.Start))
        {
            return MissingFullStop("end the clause with `.`, or add `,` if it goes on");
        }

        if (previous.Kind == TokenKind.Variable && Touches(TokenKind.OpenParenthesis))
        {
            string hint = $"write `call({previous.Text}, ...)`, or start the name with a lower-case letter";
            return Fail(previous.Span, $"the variable {Describe(previous)} cannot take arguments", hint);
        }

        if (previous.IsName && token.Kind == TokenKind.OpenParenthesis && !tokenizer.StartsLine(token.Start))
        {
            return Fail(
                new Span(previous.Start, token.End),
                $"a space separates {Describe(previous)} from its arguments",
                "remove the space"
            );
        }

        string expected = open is { } opener ? $"an operator, `,` or {CloserOf(opener)}" : "an operator, `,` or a full stop";
        return Fail(token.Span, $"expected {expected}, found {Describe(token)}", OperatorHint());
    }

    private string OperatorHint()
    {
        string name = token.Kind == TokenKind.Name ? token.Text : "";
        bool isSymbolic = name.Length > 0 && Characters.ClassOf(name[0]) == CharacterClass.Symbol;
        return name switch
        {
            "<=" => "\"less than or equal\" is written `=<`",
            "!" when tokenizer.At(token.End) == '=' => "\"not equal\" is written `\\=`, `\\==` or `=\\=`",
            ":=" when features.FunctionalNotationPackage && !options.Operators.IsOperator(name) =>
                "`:=` is an operator of the package fsyntax: add that to the module's packages",
            "&&" => "a conjunction is written `,`",
            "." => "a full stop must be followed by a space or a line end",
            "#=" or "#\\=" or "#<" or "#>" or "#=<" or "#>=" or "ins" or "in" =>
                $"`{name}` is an operator of clpfd: load that before this clause",
            _ when isSymbolic && name[^1] == '.' && tokenizer.EndsLine(token.End) => "put a space before the full stop",
            _ when isSymbolic && !options.Operators.IsOperator(name) =>
                $"`{name}` is not an operator here: declare it with op/3, or put a space between two operators",
            _ when previous.Kind == TokenKind.Name && previous.Text[^1] == '.' => "put a space before the full stop",
            _ when previous.Kind == TokenKind.Name && options.Operators.IsOperator(previous.Text) =>
                "an operator that is used as an atom needs parentheses around it",
            _ when previous.Kind == TokenKind.Name && !tokenizer.StartsLine(token.Start) =>
                $"a comma may be missing; if {Describe(previous)} is meant as an operator, declare it with op/3",
            _ => $"a comma may be missing after {Describe(previous)}",
        };
    }

    private SyntaxErrorException Clash(string name, Span at, Operand operand) =>
        Fail(
            at,
            $"the priorities of `{name}` and `{((Compound)operand.Term).Name}` clash",
            $"put parentheses around {Quote(operand.Span)}"
        );

    private SyntaxErrorException LooseArgument(Operand operand) =>
        Fail(
            operand.Span,
            $"`{((Compound)operand.Term).Name}` has priority {operand.Priority}, "
                + $"and an argument may have at most {OperatorTable.ArgumentPriority}",
            $"put parentheses around {Quote(operand.Span)}"
        );

    private string Describe(Token described) =>
        described.Kind switch
        {
            TokenKind.FullStop => "the full stop",
            TokenKind.EndOfText => options.IsAssertionText ? "the end of the comment" : "the end of the file",
            _ => Quote(described.Span),
        };

    /// <summary>The start of a span's text, on one line.</summary>
    private string Quote(Span span)
    {
        ReadOnlySpan<char> text = tokenizer.Text.AsSpan(span.Start..span.End);
        int lineEnd = text.IndexOfAny('\r', '\n');
        int length = Math.Min(lineEnd < 0 ? text.Length : lineEnd, ReadingLimits.QuotedCharacters);
        length -= length > 0 && char.IsHighSurrogate(text[length - 1]) ? 1 : 0;
        return length < text.Length ? $"`{text[..length]}...`" : $"`{text}`";
    }
}
