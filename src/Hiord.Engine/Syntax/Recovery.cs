namespace Hiord.Syntax;

/// <summary>Skips a sentence that has a syntax error, and notes which predicates may have lost a clause with it.</summary>
internal static class Recovery
{
    /// <summary>Leaves the tokenizer after the full stop that ends the sentence at <paramref name="start"/>.</summary>
    public static ReadResult Skip(Tokenizer tokenizer, ReaderOptions options, int start, SyntaxError error, bool isAnnotation)
    {
        tokenizer.MoveTo(start);
        tokenizer.IsRecovering = true;
        List<Token> tokens = Tokens(tokenizer, options, ref error);
        tokenizer.IsRecovering = false;

        HashSet<string> seen = new(StringComparer.Ordinal);
        List<string> names = [];
        List<SkippedHead> heads = [];
        for (int i = 0; i < tokens.Count; i++)
        {
            Token token = tokens[i];
            if (token.IsName && seen.Add(token.Text))
            {
                names.Add(token.Text);
            }

            if (MayStartClause(tokenizer, tokens, i))
            {
                AddHeads(tokenizer, options, tokens, i, heads);
            }
        }

        var skipped = new Span(start, tokens.Count > 0 ? tokens[^1].End : start);
        return new ReadResult { Error = error, Span = skipped, IsAnnotation = isAnnotation, Names = names, Heads = [.. heads.Distinct()] };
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
                // What the parser stumbled over, later in the text, follows from this quote.
                error = !isInBrokenQuote && token.Start <= error.Span.Start ? cause : error;
                isInBrokenQuote = true;
            }
            else if (token.Kind == TokenKind.Bar && options.Dialect == Dialect.Swi && braces > 0 && tokenizer.At(token.End) == '|')
            {
                braces -= tokenizer.QuasiQuotedText(token.End + 1) is null ? 0 : 1;
            }
            else if (token.Kind == TokenKind.FullStop && token.End > error.Span.Start && (!isInBrokenQuote || tokenizer.EndsLine(token.End))
                && !(braces > 0 && options.CurlyBlocks && BlockGoesOn(tokenizer)))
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

    /// <summary>A clause may start after a full stop, in the first column, or where a line starts and a full stop may be missing.</summary>
    private static bool MayStartClause(Tokenizer tokenizer, List<Token> tokens, int index) =>
        index == 0 || tokens[index - 1].Kind == TokenKind.FullStop || tokenizer.IsFirstColumn(tokens[index].Start)
        || (tokens[index - 1].Kind is TokenKind.CloseParenthesis or TokenKind.CloseBracket && tokenizer.StartsLine(tokens[index].Start));

    private static void AddHeads(Tokenizer tokenizer, ReaderOptions options, List<Token> tokens, int index, List<SkippedHead> heads)
    {
        if (tokens[index].Is(":-") || tokens[index].Is("?-"))
        {
            return;
        }

        while (index + 2 < tokens.Count && tokens[index].IsName && tokens[index + 1].Is(":"))
        {
            index += 2;
        }

        Token first = tokens[index];
        bool hasArguments = index + 1 < tokens.Count && tokens[index + 1].Kind == TokenKind.OpenParenthesis;
        int? arity = hasArguments ? null : 0;
        string? infix = null;
        int depth = 0;
        int commas = 0;
        bool isGrammarRule = false;
        bool isCountable = true;
        int next = index;
        for (; next < tokens.Count && (next == index || !MayStartClause(tokenizer, tokens, next)); next++)
        {
            Token token = tokens[next];
            if (token.Is(":-") || token.Is("-->") || (depth == 0 && (token.Is("=>") || token.Is(":="))))
            {
                isGrammarRule = token.Is("-->");
                isCountable &= !token.Is(":=");
                break;
            }

            depth += token.Kind switch
            {
                >= TokenKind.OpenParenthesis and <= TokenKind.OpenBrace => 1,
                >= TokenKind.CloseParenthesis and <= TokenKind.CloseBrace => -1,
                _ => 0,
            };
            commas += depth == 1 && token.Kind == TokenKind.Comma ? 1 : 0;
            arity ??= depth == 0 && token.Kind == TokenKind.CloseParenthesis ? commas + 1 : null;

            // A missing or doubled comma, or a stray bracket, leaves the count in doubt.
            isCountable &= token.Kind != TokenKind.Error && depth >= 0 && (next == index || CanFollow(options, tokens[next - 1], token));
            infix ??= depth == 0 && next > index && token.IsName && options.Operators[token.Text].Infix.Exists ? token.Text : null;
        }

        if (first.IsName)
        {
            bool isPrefix = !hasArguments && next > index + 1 && options.Operators[first.Text].Prefix.Exists;
            heads.Add(new SkippedHead(first.Text, isCountable && !isPrefix ? arity : null, isGrammarRule));
        }

        if (infix is not null)
        {
            heads.Add(new SkippedHead(infix, 2, isGrammarRule));
        }
    }

    private static bool CanFollow(ReaderOptions options, Token before, Token after)
    {
        if (IsOperator(before) || IsOperator(after) || (before.IsName && after.Kind == TokenKind.OpenParenthesis && before.End == after.Start))
        {
            return true;
        }

        bool endsOperand = before.Kind is <= TokenKind.BackQuoted or (>= TokenKind.CloseParenthesis and <= TokenKind.CloseBrace);
        bool isEmptyBrackets = before.Kind is TokenKind.OpenBracket or TokenKind.OpenBrace && after.EndsTerm;
        return endsOperand == after.EndsTerm || isEmptyBrackets;

        bool IsOperator(Token token) => token.Kind == TokenKind.Name && options.Operators.IsOperator(token.Text);
    }
}
