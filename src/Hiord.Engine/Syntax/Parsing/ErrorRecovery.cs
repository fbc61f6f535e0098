using Hiord.Syntax.Lexing;

namespace Hiord.Syntax.Parsing;

/// <summary>Skips a sentence that has a syntax error, and notes which predicates may have lost a clause with it.</summary>
internal static class ErrorRecovery
{
    /// <summary>Leaves the tokenizer after the full stop that ends the sentence at <paramref name="start"/>.</summary>
    public static ReadResult Skip(Tokenizer tokenizer, ReaderOptions options, int start, SyntaxError error)
    {
        tokenizer.MoveTo(start);
        tokenizer.IsRecovering = true;
        List<Token> tokens = Tokens(tokenizer, options, ref error);
        tokenizer.IsRecovering = false;

        var skipped = new Span(start, tokens.Count > 0 ? tokens[^1].End : start);
        return new ReadResult
        {
            Error = error.Span.End > skipped.End && tokens.Count > 0 ? error with { Span = tokens[^1].Span } : error,
            Span = skipped,
            IsAnnotation = options.IsAssertionText,
            Names = [.. tokens.Where(token => token.IsName).Select(token => token.Text).Distinct()],
            Heads = new SkippedHeadFinder(tokenizer, options.Operators, tokens).Heads(),
        };
    }

    private static List<Token> Tokens(Tokenizer tokenizer, ReaderOptions options, ref SyntaxError error)
    {
        List<Token> tokens = [];
        bool isInBrokenQuote = false;
        int braces = 0;
        for (Token token = tokenizer.Next(); token.Kind != TokenKind.EndOfText; token = tokenizer.Next())
        {
            tokens.Add(token);
            braces += token.Kind == TokenKind.OpenBrace ? 1 : token.Kind == TokenKind.CloseBrace && braces > 0 ? -1 : 0;
            if (token.Value is SyntaxError cause && token.End == token.Start + 1 && tokenizer.At(token.Start) is '\'' or '"' or '`')
            {
                // An unclosed quote is the cause of any error after it, so it is reported in place of that error.
                error = !isInBrokenQuote && token.Start <= error.Span.Start ? cause : error;
                isInBrokenQuote = true;
            }
            else if (token.Kind == TokenKind.Bar && options.Features.QuasiQuotations && braces > 0 && tokenizer.At(token.End) == '|')
            {
                braces -= tokenizer.QuasiQuotedText(token.End + 1) is null ? 0 : 1;
            }
            else if (token.Kind == TokenKind.FullStop && token.End > error.Span.Start && (!isInBrokenQuote || tokenizer.EndsLine(token.End))
                && !tokenizer.IsInUnclosedComment && !(braces > 0 && options.CurlyBlocks && BlockGoesOn(tokenizer)))
            {
                break;
            }
        }

        return tokens;
    }

    private static bool BlockGoesOn(Tokenizer tokenizer)
    {
        int position = tokenizer.Position;
        Token next = tokenizer.Next();
        tokenizer.MoveTo(position);
        return next.Kind == TokenKind.CloseBrace || !tokenizer.IsFirstColumn(next.Start);
    }
}
