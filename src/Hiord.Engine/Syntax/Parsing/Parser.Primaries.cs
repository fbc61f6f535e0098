using Hiord.Base.Budgets.Input;
using Hiord.Syntax.Lexing;

namespace Hiord.Syntax.Parsing;

/// <summary>The terms that need no operator: constants, variables, and everything in brackets.</summary>
internal sealed partial class Parser
{
    private int ArgumentPriority => features.ArgumentsOfAnyPriority ? OperatorTable.MaxPriority : OperatorTable.ArgumentPriority;

    private Operand Primary()
    {
        Token first = token;
        if (first.Kind > TokenKind.OpenBrace)
        {
            throw MissingTerm();
        }

        Advance();
        switch (first.Kind)
        {
            case TokenKind.Name or TokenKind.QuotedName:
                return Named(first);
            case TokenKind.Variable:
                return AfterVariable(first);
            case TokenKind.Number:
                return Leaf((Term)first.Value!);
            case TokenKind.DoubleQuoted:
                Operand text = Text(first, options.DoubleQuotes);
                return tokenizer.At(first.Start) is not '"' and var mark
                    ? Node(UnicodePairs.Of(mark)!, [text.Term], text.Span, text.Depth)
                    : text;
            case TokenKind.BackQuoted:
                return Text(first, options.BackQuotes);
            case TokenKind.OpenParenthesis
                when features.BarInParentheses && token.Kind == TokenKind.Bar && Peek().Kind == TokenKind.CloseParenthesis:
                Advance();
                return EmptyBrackets(first, "|");
            case TokenKind.OpenParenthesis:
                Operand inner = Expression(OperatorTable.MaxPriority, Stop.None);
                return inner with { Priority = 0, Span = new Span(first.Start, Close(first, TokenKind.CloseParenthesis)) };
            case TokenKind.OpenBracket:
                return token.Kind == TokenKind.CloseBracket ? EmptyBrackets(first, Atom.EmptyList) : List(first);
            case TokenKind.OpenBrace when first.Value is string pair:
                return Closes(first, TokenKind.CloseBrace) ? EmptyBrackets(first, pair) : UnicodeBrackets(first, pair);
            default:
                return Closes(first, TokenKind.CloseBrace) ? EmptyBrackets(first, "{}") : Braces(first);
        }
    }

    private bool Touches(TokenKind kind) => token.Kind == kind && token.Start == previous.End;

    private bool Take(TokenKind kind)
    {
        bool found = token.Kind == kind;
        if (found)
        {
            Advance();
        }

        return found;
    }

    private bool Closes(Token open, TokenKind closer) => token.Kind == closer && Equals(token.Value, open.Value);

    /// <summary>Takes the bracket that closes <paramref name="open"/>, and gives its end.</summary>
    private int Close(Token open, TokenKind closer) => Closes(open, closer) && Take(closer) ? previous.End : throw Unexpected(open);

    private Operand EmptyBrackets(Token open, string name)
    {
        Advance();
        return Named(new Token(TokenKind.QuotedName, open.Start, previous.End, name));
    }

    private Operand Named(Token name)
    {
        if (Touches(TokenKind.OpenParenthesis))
        {
            return Arguments(name.Text, name.Start, items.Count);
        }

        if (token.Kind == TokenKind.Number && name.Is("-") && (features.SpacedNegativeNumbers || token.Start == name.End))
        {
            Advance();
            var span = new Span(name.Start, previous.End);
            return Leaf(
                previous.Value switch
                {
                    IntegerTerm integer => new IntegerTerm(-integer.Value, span),
                    RationalTerm rational => new RationalTerm(-rational.Numerator, rational.Denominator, span),
                    var number => new FloatTerm(-((FloatTerm)number!).Value, span),
                }
            );
        }

        var atom = new Atom(name.Text, name.Span);
        return StartsDict(name) ? Dict(atom) : Leaf(atom);
    }

    private Operand AfterVariable(Token name)
    {
        bool hasArguments = Touches(TokenKind.OpenParenthesis);
        if (hasArguments && options.VariableNameAsFunctor)
        {
            return Arguments(name.Text, name.Start, items.Count);
        }

        int index = VariableCount;
        if (name.Text == "_" || variables.TryAdd(name.Text, index))
        {
            VariableCount++;
        }
        else
        {
            index = variables[name.Text];
        }

        var variable = new Variable(name.Text, index, name.Span);
        if (hasArguments && options.VariableCalls)
        {
            items.Add(Leaf(variable));
            return Arguments("call", name.Start, items.Count - 1);
        }

        return StartsDict(name) ? Dict(variable) : Leaf(variable);
    }

    private Operand Arguments(string name, int start, int floor)
    {
        Token open = token;
        Advance();
        if (!features.ZeroArityCompounds || token.Kind != TokenKind.CloseParenthesis)
        {
            do
            {
                items.Add(Expression(ArgumentPriority, Stop.Comma));
            } while (Take(TokenKind.Comma));
        }

        var span = new Span(start, Close(open, TokenKind.CloseParenthesis));
        var arguments = new Term[items.Count - floor];
        int depth = 0;
        for (int i = 0; i < arguments.Length; i++)
        {
            arguments[i] = items[floor + i].Term;
            depth = Math.Max(depth, items[floor + i].Depth);
        }

        items.RemoveRange(floor, arguments.Length);
        string dot = features.DotBuildsLists ? Compound.ListCell : Compound.Dot;
        return Node(name == "." && arguments.Length == 2 ? dot : name, arguments, span, depth);
    }

    private Operand List(Token open)
    {
        int floor = items.Count;
        do
        {
            items.Add(Expression(ArgumentPriority, Stop.Comma | Stop.Bar));
        } while (Take(TokenKind.Comma));

        Operand tail = Take(TokenKind.Bar) ? Expression(ArgumentPriority, Stop.Comma | Stop.Bar) : default;
        return ListOfItems(floor, tail, new Span(open.Start, Close(open, TokenKind.CloseBracket)));
    }

    /// <summary>Makes a list of the items from <paramref name="floor"/> on. An inner cell spans the elements that remain.</summary>
    private Operand ListOfItems(int floor, Operand tail, Span span)
    {
        int innerEnd =
            tail.Exists ? tail.Span.End
            : items.Count > floor ? items[^1].Span.End
            : span.End;
        Operand list = tail.Exists ? tail : Leaf(new Atom(Atom.EmptyList, new Span(innerEnd, innerEnd)));
        for (int i = items.Count - 1; i >= floor; i--)
        {
            Span cell = i == floor ? span : new Span(items[i].Span.Start, innerEnd);
            list = Node(Compound.ListCell, [items[i].Term, list.Term], cell, Math.Max(items[i].Depth, list.Depth - 1));
        }

        items.RemoveRange(floor, items.Count - floor);
        return list;
    }

    private Operand Text(Token quoted, QuotedText kind)
    {
        string value = quoted.Text;
        Span span = quoted.Span;
        if (kind is QuotedText.String or QuotedText.Atom)
        {
            return Leaf(
                kind == QuotedText.String
                    ? new StringTerm(value, span)
                    : new Atom(features.QuotedEmptyListIsDistinct && value == Atom.EmptyList ? Atom.QuotedEmptyList : value, span)
            );
        }

        Operand tail = Leaf(new Atom(Atom.EmptyList, span));
        if (features.PartialTextLists && token.Kind == TokenKind.Bar && Peek().Kind == TokenKind.Bar)
        {
            // "abc"||Tail is a partial list. Chains of them recurse, so they count as nesting.
            Advance();
            Advance();
            tail = ++nesting <= ReadingLimits.Depth ? TailOfText() : throw TooDeep(span);
            nesting--;
            span = span with { End = tail.Span.End };
        }

        Term list = tail.Term;
        for (int i = value.Length - 1; i >= 0; i--)
        {
            i -= i > 0 && char.IsSurrogatePair(value[i - 1], value[i]) ? 1 : 0;
            int code = Characters.CodeAt(value, i);
            Term element = kind == QuotedText.Codes ? new IntegerTerm(code, quoted.Span) : new Atom(Characters.ToText(code), quoted.Span);
            list = new Compound(Compound.ListCell, [element, list], span);
        }

        return new Operand(list, span, 0, Math.Max(1, tail.Depth));
    }

    private Operand TailOfText()
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        return options.Operators[token.IsName ? token.Text : ""].Prefix.Exists
            ? Expression(ArgumentPriority, Stop.Comma | Stop.Bar)
            : Primary();
    }

    private Operand Braces(Token open)
    {
        if (features.QuasiQuotations && Touches(TokenKind.Bar))
        {
            return QuasiQuotation(open);
        }

        Operand inner = Expression(OperatorTable.MaxPriority, Stop.None);
        if (token.Kind != TokenKind.FullStop || !options.CurlyBlocks)
        {
            return Node("{}", [inner.Term], new Span(open.Start, Close(open, TokenKind.CloseBrace)), inner.Depth);
        }

        int floor = items.Count;
        while (true)
        {
            items.Add(inner with { Term = FunctionDefinitions.Regroup(inner.Term) });
            if (!Take(TokenKind.FullStop))
            {
                throw token.Kind == TokenKind.CloseBrace ? MissingFullStop("each sentence in a block ends with `.`") : Unexpected(open);
            }

            if (token.Kind is TokenKind.CloseBrace or TokenKind.EndOfText)
            {
                var span = new Span(open.Start, Close(open, TokenKind.CloseBrace));
                Operand sentences = ListOfItems(floor, default, span);
                return Node(Compound.Block, [sentences.Term], span, sentences.Depth);
            }

            inner = Expression(OperatorTable.MaxPriority, Stop.None);
        }
    }

    private Operand UnicodeBrackets(Token open, string pair)
    {
        Operand inner = Expression(OperatorTable.MaxPriority, Stop.None);
        return Node(pair, [inner.Term], new Span(open.Start, Close(open, TokenKind.CloseBrace)), inner.Depth);
    }

    private Operand QuasiQuotation(Token open)
    {
        Advance();
        Operand syntax = Expression(OperatorTable.MaxPriority, Stop.Bar);
        if (token.Kind != TokenKind.Bar || tokenizer.At(token.End) != '|')
        {
            throw Fail(token.Span, "expected `||` after the syntax of a quasi-quotation", "write it as `{|Syntax||text|}`");
        }

        int textStart = token.End + 1;
        string text = tokenizer.QuasiQuotedText(textStart)
            ?? throw Fail(new Span(open.Start, open.End + 1), "this quasi-quotation is never closed", "end it with `|}`");
        var span = new Span(open.Start, tokenizer.Position);
        token = new Token(TokenKind.CloseBrace, span.End - 2, span.End);
        lookahead = null;
        Advance();
        return Node(Compound.QuasiQuotation, [syntax.Term, new StringTerm(text, new Span(textStart, span.End - 2))], span, syntax.Depth);
    }

    private bool StartsDict(Token tag) =>
        features.Dicts
        && tokenizer.At(tag.End) == '{'
        && tokenizer.At(tag.End + 1) != '|'
        && tokenizer.Text[tag.End - 1] is not ('!' or ';' or ']' or '}')
        && (byPriority || tag.Kind != TokenKind.Name || !options.Operators.IsOperator(tag.Text));

    private Operand Dict(Term tag)
    {
        Token open = token;
        Advance();
        int floor = items.Count;
        HashSet<object> keys = [];
        if (token.Kind != TokenKind.CloseBrace)
        {
            do
            {
                Term key = DictKey(keys);
                Operand value = Expression(ArgumentPriority, Stop.Comma);
                items.Add(Node("-", [key, value.Term], new Span(key.Span.Start, value.Span.End), value.Depth));
            } while (Take(TokenKind.Comma));
        }

        int end = Close(open, TokenKind.CloseBrace);
        Operand pairs = ListOfItems(floor, default, new Span(open.Start, end));
        return Node(Compound.Dict, [tag, pairs.Term], new Span(tag.Span.Start, end), pairs.Depth);
    }

    /// <summary>Reads a key and its colon.</summary>
    private Term DictKey(HashSet<object> keys)
    {
        const string Hint = "a name directly before `{` starts a dict, as in `point{x:1}`; otherwise put a space before the `{`";
        Token first = token;
        Term? key = first.IsName || first.Kind is TokenKind.Number or TokenKind.OpenBracket ? DictKeyTerm() : null;
        if (key is not (Atom or IntegerTerm))
        {
            throw Fail(first.Span, "the key of a dict must be an atom or an integer", Hint);
        }

        if (!token.Is(":"))
        {
            throw Fail(token.Span, $"expected `:` after the key of a dict, found {Describe(token)}", Hint);
        }

        Advance();
        return keys.Add(key is Atom atom ? atom.Name : ((IntegerTerm)key).Value)
            ? key
            : throw Fail(key.Span, $"the key {Quote(key.Span)} occurs twice in this dict", "remove one of the pairs");
    }

    private Term? DictKeyTerm() => tokenizer.At(token.End) == '{' ? null : Primary().Term;
}
