using Hiord.Base.Budgets.Input;
using Hiord.Loading.Context;
using Hiord.Loading.Discovery;
using Hiord.Syntax;
using Hiord.Syntax.Lexing;
using Hiord.Syntax.Parsing;

namespace Hiord.Loading.Reading;

/// <summary>Decides whether operators that we do not know could make a term readable.</summary>
internal static class OperatorExcuses
{
    /// <summary>Whether the current term can be read once its unknown words are taken to be operators of a missing library.</summary>
    public static bool MayExplain(LoadContext context, List<SkimmedWord> words)
    {
        if (IsBeyondOperators(context))
        {
            return false;
        }

        // A word that a colon follows at once is a key or a module: `_{name: Name legs: 4}` lacks a comma.
        (OperatorTable known, string text) = (context.Builder.Options.Operators, context.File.Text);
        List<SkimmedWord> candidates = words.FindAll(word => !known.IsOperator(word.Name)
            && (word.IsSymbol || (!word.HasArguments && text.AsSpan(word.Start + word.Name.Length) is not [':', not '-', ..])));

        // The priority of an unknown symbol is unknown too, so a failed trial would prove nothing.
        return candidates.Exists(word => word.IsSymbol)
            || Array.Exists([200, 700, 1150], priority =>
                Array.Exists(["xfy", "fy", "yf"], type =>
                    Reread(context, candidates.Select(word => (priority, type, word.Name))) is { Term: not null }
                    || candidates.Take(LoadingLimits.SingleOperatorTrials)
                        .Any(word => Reread(context, [(priority, type, word.Name)]) is { Term: not null })
                )
            );
    }

    /// <summary>Reads the current term again, with more operators and the flags that other files may have set.</summary>
    public static ReadResult? Reread(LoadContext context, IEnumerable<(int Priority, string Type, string Name)> operators)
    {
        ReaderOptions options = context.Builder.Options.Copy();
        options.VariableNameAsFunctor |= context.AllowsVariableFunctors;
        foreach ((int priority, string type, string name) in operators)
        {
            options.Operators.Define(priority, type, name);
        }

        return new TermReader(context.File, options, context.Place.Span).Next();
    }

    /// <summary>Whether the tokens themselves are wrong: a bad one, brackets that do not pair up, or two operands side by side.</summary>
    private static bool IsBeyondOperators(LoadContext context)
    {
        ReaderOptions options = context.Builder.Options;
        Tokenizer tokenizer = new(context.File.Text, context.Place.Span, options, []);
        Stack<TokenKind> closers = [];
        for (Token? previous = null, next = tokenizer.Next(); next is { Kind: not (TokenKind.FullStop or TokenKind.EndOfText) } token;
            (previous, next) = (token, tokenizer.Next()))
        {
            bool endsOperand = previous?.Kind is TokenKind.Variable or TokenKind.Number or TokenKind.DoubleQuoted
                or TokenKind.CloseParenthesis or TokenKind.CloseBracket;
            bool isGoal = token.Kind == TokenKind.Name && char.IsLetter(token.Text[0]) && !options.Operators.IsOperator(token.Text)
                && context.File.Text.AsSpan(token.End) is ['(', ..]
                && previous is { } before && context.File.Text.AsSpan(before.End, token.Start - before.End).Contains('\n');
            switch (token.Kind)
            {
                case TokenKind.Error:
                case TokenKind.Variable or TokenKind.Number or TokenKind.DoubleQuoted when endsOperand:
                case TokenKind.Name when endsOperand && isGoal:
                case TokenKind.Comma when previous?.Kind is TokenKind.Comma or TokenKind.OpenParenthesis or TokenKind.OpenBracket:
                case >= TokenKind.CloseParenthesis and <= TokenKind.CloseBrace
                    when previous?.Kind == TokenKind.Comma || !closers.TryPop(out TokenKind closer) || closer != token.Kind:
                    return true;
                case >= TokenKind.OpenParenthesis and <= TokenKind.OpenBrace:
                    closers.Push(token.Kind + (TokenKind.CloseParenthesis - TokenKind.OpenParenthesis));
                    break;
            }
        }

        return closers.Count > 0;
    }
}
