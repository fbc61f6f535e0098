using System.Runtime.CompilerServices;
using Hiord.Base.Budgets.Input;
using Hiord.Syntax.Lexing;

namespace Hiord.Syntax.Parsing;

/// <summary>
/// Reads one sentence at a time. Operators wait on an explicit stack, so only brackets cost recursion.
/// This part holds the operator grammar; it throws a <see cref="SyntaxErrorException"/> at the first error.
/// </summary>
internal sealed partial class Parser(Tokenizer tokenizer, ReaderOptions options)
{
    /// <summary>Where a dot can build lists, an infix dot up to this priority still selects a field.</summary>
    private const int FieldDotPriority = 100;

    private readonly SyntaxFeatures features = options.Features;

    /// <summary>Whether priorities alone decide if an operator is an atom. Assertions always take whichever reading works.</summary>
    private readonly bool byPriority = options.Features.PrioritiesDecideOperators && !options.IsAssertionText;

    private readonly List<Pending> pending = [];
    private readonly List<Operand> items = [];
    private Dictionary<string, int> variables = new(StringComparer.Ordinal);
    private Token token;
    private Token? lookahead;
    private Token previous;
    private int nesting;

    /// <summary>The punctuation that ends a term instead of being an operator.</summary>
    [Flags]
    private enum Stop
    {
        None = 0,
        Comma = 1,
        Bar = 2,
    }

    public int VariableCount { get; private set; }

    /// <summary>The first token of the sentence; after it is read, its full stop.</summary>
    public Token Current => token;

    /// <summary>Starts a sentence at the tokenizer's position.</summary>
    public void Begin()
    {
        pending.Clear();
        items.Clear();

        // Clearing takes as long as the table is large, and one huge clause must not slow down all that follow.
        variables = variables.Count > ReadingLimits.ReusedVariableTable ? new(StringComparer.Ordinal) : variables;
        variables.Clear();
        VariableCount = nesting = 0;
        lookahead = null;
        token = tokenizer.Next();
        previous = new Token(TokenKind.FullStop, token.Start, token.Start);
    }

    public Term Sentence()
    {
        Operand sentence = Expression(OperatorTable.MaxPriority, Stop.None);
        if (token.Kind != TokenKind.FullStop)
        {
            throw Unexpected(null);
        }

        return features.FunctionDefinitions || options.IsAssertionText ? FunctionDefinitions.Regroup(sentence.Term) : sentence.Term;
    }

    private void Advance()
    {
        previous = token;
        token = lookahead ?? tokenizer.Next();
        lookahead = null;
    }

    private Token Peek() => lookahead ??= tokenizer.Next();

    private Operand Expression(int maxPriority, Stop stop)
    {
        if (++nesting > ReadingLimits.Depth + 1)
        {
            throw TooDeep(token.Span);
        }

        if (nesting % 16 == 0)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }

        int floor = pending.Count;
        Operand operand = default;
        while (!Ends(stop))
        {
            OperatorRoles roles = RolesOf(token, afterOperand: operand.Exists);
            if (roles.Any && TakeOperator(roles, ref operand, floor, maxPriority))
            {
                continue;
            }

            if (operand.Exists)
            {
                break;
            }

            operand = Primary();
        }

        if (!operand.Exists && !CompletePending(ref operand, floor))
        {
            throw MissingTerm();
        }

        while (pending.Count > floor)
        {
            Reduce(ref operand);
        }

        nesting--;
        return operand.Priority <= maxPriority ? operand : throw LooseArgument(operand);
    }

    private bool Ends(Stop stop) =>
        token.Kind switch
        {
            TokenKind.Comma => (stop & Stop.Comma) != 0,
            TokenKind.Bar => (stop & Stop.Bar) != 0,
            _ => token.EndsTerm,
        };

    /// <summary>The operators that a token may stand for at its place.</summary>
    private OperatorRoles RolesOf(Token candidate, bool afterOperand)
    {
        switch (candidate.Kind)
        {
            case TokenKind.Name or TokenKind.QuotedName:
                char next = tokenizer.At(candidate.End);
                bool startsTerm = !afterOperand && (next == '(' || StartsDict(candidate) || (char.IsAsciiDigit(next) && candidate.Is("-")));
                bool isPlainAtom =
                    candidate.Kind == TokenKind.QuotedName
                    && (byPriority ? !Characters.NeedsQuotes(candidate.Text) : !afterOperand && candidate.Text is "," or "|");
                return startsTerm || isPlainAtom ? default : options.Operators[candidate.Text];
            case TokenKind.Comma:
                return new OperatorRoles(default, new OperatorDefinition(1000, 999, 1000), default);
            case TokenKind.Bar when afterOperand || !byPriority:
                return options.Operators["|"];
            case TokenKind.OpenBracket or TokenKind.OpenBrace when candidate.Value is null && (features.BlockOperators || afterOperand):
                OperatorRoles block = options.Operators[OperatorName(candidate)];
                return afterOperand ? block : new OperatorRoles(block.Prefix, default, default);
            default:
                return default;
        }
    }

    private static string OperatorName(Token candidate) =>
        candidate.Kind switch
        {
            TokenKind.Comma => ",",
            TokenKind.Bar => "|",
            TokenKind.OpenBracket => Atom.EmptyList,
            TokenKind.OpenBrace => "{}",
            _ => candidate.Text,
        };

    /// <summary>Takes the current token as an operator; false if it is none here.</summary>
    private bool TakeOperator(OperatorRoles roles, ref Operand operand, int floor, int maxPriority)
    {
        if (!operand.Exists)
        {
            if (features.SpacedNegativeNumbers && token.Is("-") && Peek().Kind == TokenKind.Number)
            {
                // A negative number, even with layout after its sign.
                return false;
            }

            int room = pending.Count > floor ? pending[^1].Definition.Right : maxPriority;
            if (roles.Prefix.Exists && (byPriority || IsPrefixHere(roles, room, floor)))
            {
                Shift(roles.Prefix, default);
                return true;
            }

            if (!roles.CanFollowOperand || pending.Count == floor || !EndsPending(roles) || !CompletePending(ref operand, floor))
            {
                return false;
            }
        }

        if (!roles.CanFollowOperand)
        {
            return false;
        }

        OperatorDefinition definition = roles.Infix.Exists ? roles.Infix : roles.Postfix;
        while (
            pending.Count > floor
            && (byPriority ? pending[^1].Definition.Priority <= definition.Left : pending[^1].Definition.Right < definition.Priority)
        )
        {
            Reduce(ref operand);
        }

        Shift(definition, operand);
        operand = default;
        if (!roles.Infix.Exists)
        {
            Reduce(ref operand);
        }

        return true;
    }

    /// <summary>A prefix operator that is too loose for its place is an atom, if the text can go on that way.</summary>
    private bool IsPrefixHere(OperatorRoles roles, int room, int floor)
    {
        if (roles.Prefix.Priority <= room)
        {
            return true;
        }

        bool mayBeInfix = roles.CanFollowOperand && pending.Count > floor && !pending[^1].Left.Exists;
        return !mayBeInfix && !Peek().EndsTerm && !RolesOf(Peek(), afterOperand: true).CanFollowOperand;
    }

    /// <summary>Whether the current infix or postfix operator shows that the operator before it has no right operand.</summary>
    private bool EndsPending(OperatorRoles roles)
    {
        if (byPriority)
        {
            return (roles.Infix.Exists ? roles.Infix : roles.Postfix).Left > pending[^1].Definition.Priority;
        }

        if (!token.IsName)
        {
            return true;
        }

        if (Peek().EndsTerm)
        {
            return false;
        }

        // In `prop test/1` and `pred exit + det` the second word is an operand, though it could be an infix operator.
        OperatorRoles next = RolesOf(Peek(), afterOperand: false);
        return !next.CanFollowOperand || (next.Prefix.Exists && !roles.Prefix.Exists);
    }

    /// <summary>Finishes the last operator with no right operand: a prefix one is an atom, an infix one may be postfix too.</summary>
    private bool CompletePending(ref Operand operand, int floor)
    {
        if (pending.Count == floor)
        {
            return false;
        }

        Pending last = pending[^1];
        if (!last.Left.Exists)
        {
            pending.RemoveAt(pending.Count - 1);
            operand = last.Block.Exists ? last.Block : Leaf(new Atom(last.Name, last.Span));
            return true;
        }

        OperatorDefinition postfix = options.Operators[last.Name].Postfix;
        if (postfix.Exists)
        {
            pending[^1] = last with { Definition = postfix };
            Reduce(ref operand);
        }

        return postfix.Exists;
    }

    private void Shift(OperatorDefinition definition, Operand left)
    {
        Token first = token;
        Operand block = default;
        if (first.Kind is TokenKind.OpenBracket or TokenKind.OpenBrace)
        {
            block = Primary();
        }
        else
        {
            Advance();
        }

        pending.Add(new Pending(OperatorName(first), new Span(first.Start, previous.End), definition, left, block));
    }

    /// <summary>Applies the last operator to its operands. A postfix operator has no <paramref name="right"/> on entry.</summary>
    private void Reduce(ref Operand right)
    {
        (string name, Span at, OperatorDefinition definition, Operand left, Operand block) = pending[^1];
        pending.RemoveAt(pending.Count - 1);
        if (left.Exists && left.Priority > definition.Left)
        {
            throw Clash(name, at, left);
        }

        if (right.Exists && right.Priority > definition.Right)
        {
            throw Clash(name, at, right);
        }

        var span = new Span(left.Exists ? left.Span.Start : at.Start, right.Exists ? right.Span.End : at.End);
        Term[] arguments = left.Exists && right.Exists ? [left.Term, right.Term] : [left.Exists ? left.Term : right.Term];
        if (block.Exists)
        {
            (name, arguments) = features.BlockOperators
                ? (name, [block.Term, .. arguments])
                : (Compound.PostfixBlock, (Term[])[.. arguments, block.Term]);
        }
        else if (name == "." && arguments.Length == 2)
        {
            name = features.DotBuildsLists && definition.Priority > FieldDotPriority ? Compound.ListCell : Compound.Dot;
        }

        right = Node(name, arguments, span, Math.Max(block.Depth, Math.Max(left.Depth, right.Depth))) with
        {
            Priority = definition.Priority,
        };
    }

    private static Operand Leaf(Term term) => new(term, term.Span, 0, 0);

    private static Operand Node(string name, Term[] arguments, Span span, int deepestArgument) =>
        deepestArgument < ReadingLimits.Depth
            ? new(new Compound(name, arguments, span), span, 0, deepestArgument + 1)
            : throw TooDeep(span);

    /// <summary>A term that was read. Its span here includes any parentheses around it; the default value is no term.</summary>
    private readonly record struct Operand(Term Term, Span Span, int Priority, int Depth)
    {
        public bool Exists => Term is not null;
    }

    /// <summary>An operator that waits for its right operand. A block operator carries its list or braces.</summary>
    private readonly record struct Pending(string Name, Span Span, OperatorDefinition Definition, Operand Left, Operand Block);
}
