using Hiord.Syntax.Lexing;

namespace Hiord.Syntax.Parsing;

/// <summary>
/// Finds the clause heads among tokens that did not parse. Guessing a head that is none only costs some proofs until
/// the error is mended. Missing one could let a predicate be proved without one of its clauses. So a doubtful token counts as a
/// head, and a doubtful arity as any arity.
/// </summary>
internal sealed class SkippedHeadFinder(Tokenizer tokenizer, OperatorTable operators, List<Token> tokens)
{
    public List<SkippedHead> Heads()
    {
        List<int> starts = [.. ClauseStarts(), tokens.Count];
        return [.. starts.Zip(starts.Skip(1)).SelectMany(clause => HeadsOf(clause.First, clause.Second)).Distinct()];
    }

    private static bool IsNeck(Token token) => token.Is(":-") || token.Is("-->") || token.Is("=>") || token.Is(":=");

    private static bool EndsOperand(Token token) =>
        token.Kind is <= TokenKind.BackQuoted or (>= TokenKind.CloseParenthesis and <= TokenKind.CloseBrace);

    private static int DepthChange(Token token) => token.Kind switch
    {
        >= TokenKind.OpenParenthesis and <= TokenKind.OpenBrace => 1,
        >= TokenKind.CloseParenthesis and <= TokenKind.CloseBrace => -1,
        _ => 0,
    };

    /// <summary>A clause may start after a full stop, in the first column, and after a gap: two operands with nothing between.</summary>
    private SortedSet<int> ClauseStarts()
    {
        SortedSet<int> starts = [];
        int depth = 0;
        int lastGap = -1;
        bool isInBody = false;
        for (int i = 0; i < tokens.Count; i++)
        {
            Token token = tokens[i];
            bool followsGap = i > 0 && depth <= 0 && token.IsName && EndsOperand(tokens[i - 1]) && !CanFollow(tokens[i - 1], token);
            bool isAtMargin = tokenizer.IsFirstColumn(token.Start) && !token.EndsTerm && (depth <= 0 || token.IsName);

            // In a body, a gap inside a line is far more often a missing comma, unless another neck follows.
            if (i == 0 || tokens[i - 1].Kind == TokenKind.FullStop || isAtMargin
                || (followsGap && (!isInBody || (!tokens[i - 1].IsName && tokenizer.StartsLine(token.Start)))))
            {
                starts.Add(i);
                (depth, lastGap, isInBody) = (0, -1, false);
            }
            else if (followsGap)
            {
                lastGap = i;
            }

            if (IsNeck(token) && lastGap >= 0)
            {
                starts.Add(lastGap);
            }

            isInBody |= IsNeck(token);
            depth += DepthChange(token);
        }

        return starts;
    }

    /// <summary>The head of the clause that the tokens from <paramref name="start"/> up to <paramref name="end"/> may be.</summary>
    private IEnumerable<SkippedHead> HeadsOf(int start, int end)
    {
        if (tokens[start].Is(":-") || tokens[start].Is("?-"))
        {
            yield break;
        }

        while (start + 2 < end && (tokens[start].Kind == TokenKind.OpenParenthesis || tokens[start + 1].Is(":")))
        {
            start += tokens[start].Kind == TokenKind.OpenParenthesis ? 1 : 2;
        }

        bool hasArguments = start + 1 < end && tokens[start + 1].Kind == TokenKind.OpenParenthesis;
        int? arity = hasArguments ? null : 0;
        string? infix = null;
        int depth = 0;
        int commas = 0;
        bool isCountable = true;
        int next = start;
        for (; next < end && !(IsNeck(tokens[next]) && (depth <= 0 || tokens[next].Text is ":-" or "-->")); next++)
        {
            Token token = tokens[next];
            depth += DepthChange(token);
            commas += depth == 1 && token.Kind == TokenKind.Comma ? 1 : 0;
            arity ??= depth == 0 && token.Kind == TokenKind.CloseParenthesis ? commas + 1 : null;

            // A missing or doubled comma, or a stray bracket, leaves the count in doubt.
            isCountable &= token.Kind != TokenKind.Error && depth >= 0 && (next == start || CanFollow(tokens[next - 1], token));
            infix ??= depth == 0 && next > start && token.IsName && operators[token.Text].Infix.Exists ? token.Text : null;
        }

        bool isGrammarRule = next < end && tokens[next].Is("-->");
        bool isFunction = next < end && tokens[next].Is(":=");
        if (tokens[start].IsName)
        {
            // A bare name may have lost its opening parenthesis, or be a prefix operator.
            isCountable &= !isFunction && (hasArguments || next <= start + 1 || tokens[start + 1].Kind == TokenKind.FullStop);
            yield return new SkippedHead(tokens[start].Text, isCountable ? arity : null, isGrammarRule);
        }

        if (infix is not null)
        {
            yield return new SkippedHead(infix, isFunction ? null : 2, isGrammarRule);
        }
    }

    private bool CanFollow(Token before, Token after)
    {
        bool opensArguments = before.IsName && after.Kind == TokenKind.OpenParenthesis && before.End == after.Start;
        bool isEmptyBrackets = before.Kind is TokenKind.OpenBracket or TokenKind.OpenBrace && after.EndsTerm;
        return IsOperator(before) || IsOperator(after) || opensArguments || isEmptyBrackets || EndsOperand(before) == after.EndsTerm;
    }

    private bool IsOperator(Token token) => token.Kind == TokenKind.Name && operators.IsOperator(token.Text);
}
