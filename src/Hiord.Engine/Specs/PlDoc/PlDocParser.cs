using System.Globalization;
using System.Numerics;
using Hiord.Base.Budgets.Input;
using Hiord.Syntax;

namespace Hiord.Specs.PlDoc;

/// <summary>One mode line, such as <c>total(+Xs:list(integer), -Sum:integer) is det</c>.</summary>
internal sealed record PlDocLine(string? Qualifier, Functor Functor, IReadOnlyList<PlDocArgument> Arguments, Atom? Determinism, Span Span);

/// <summary>An argument of a mode line. Its type is null where there is none, and a variable where it is prose.</summary>
internal sealed record PlDocArgument(string Mode, string Name, Term? Type, Span Span);

/// <summary>
/// Parses the mode lines of a comment. Those after <c>%!</c> are half prose, so what is not understood is skipped. The other styles are
/// also used for ordinary comments, so there, as in PlDoc, all of the text must be mode declarations or none of it counts.
/// </summary>
internal sealed class PlDocParser(PlDocComment comment)
{
    private readonly string text = comment.Place.File.Text;
    private readonly int end = comment.Place.Span.End;
    private readonly bool isStrict = comment.Style != PlDocStyle.PercentBang;
    private int at = comment.Place.Span.Start;

    /// <summary>Whether a line was skipped. It may have been one more mode of a predicate.</summary>
    public bool SkippedALine { get; private set; }

    /// <summary>Text that is not understood becomes a variable, which is no type.</summary>
    private static Variable Prose => new("_", 0);

    private char Next => at < end ? text[at] : '\0';

    public List<PlDocLine> Parse()
    {
        List<PlDocLine> lines = [];
        for (SkipLayout(); at < end; SkipLayout())
        {
            int start = at;
            if (ParseLine() is { } line)
            {
                lines.Add(line);
            }
            else if (isStrict)
            {
                return [];
            }
            else
            {
                (at, SkippedALine) = (start, true);
            }

            if (!isStrict)
            {
                SkipToLineEnd();
            }
            else if (!Accept("."))
            {
                // Only the last declaration may go without a full stop.
                SkipLayout();
                return at < end ? [] : lines;
            }
        }

        return lines;
    }

    private PlDocLine? ParseLine()
    {
        int start = at;
        string? qualifier = null;
        string? name = AtomName();
        if (name is not null && Next == ':')
        {
            at++;
            (qualifier, name) = (name, AtomName());
        }

        List<PlDocArgument> arguments = [];
        if (name is null || (Next == '(' && !ParseArguments(arguments)))
        {
            return null;
        }

        int last = at;
        bool isGrammar = Accept("//");
        last = isGrammar ? at : last;
        Atom? determinism = null;
        int beforeIs = at;
        SkipLayout();
        if (AtomName() == "is" && Next != '(')
        {
            SkipLayout();
            int word = at;
            determinism = new(AtomName() ?? "", new(word, last = at));
            if (isStrict && determinism.Name is not ("det" or "semidet" or "nondet" or "multi" or "failure" or "undefined"))
            {
                return null;
            }
        }
        else
        {
            at = beforeIs;
        }

        while (Next is ' ' or '\t')
        {
            at++;
        }

        Functor functor = new(name, arguments.Count + (isGrammar ? 2 : 0));
        return Next is '.' or '%' or '\n' or '\r' or '\0' ? new(qualifier, functor, arguments, determinism, new(start, last)) : null;
    }

    private bool ParseArguments(List<PlDocArgument> arguments)
    {
        at++;
        do
        {
            SkipLayout();
            int start = at;
            while (Next is '+' or '-' or '?' or '@' or ':' or '!')
            {
                at++;
            }

            string mode = text[start..at];
            bool isNamed = char.IsUpper(Next) || Next == '_';
            string name = isNamed ? Word() : "_";
            Term? type = Accept(":") ? ParseType(0) ?? Prose : null;
            if (Accept("..."))
            {
                return false;
            }

            bool hasProse = SkipToDelimiter();
            if (isStrict && (!isNamed || (hasProse && type is null)))
            {
                return false;
            }

            type = hasProse ? Prose : type;
            arguments.Add(new(mode, name, type, new(start, at)));
        }
        while (Accept(","));
        return Accept(")");
    }

    private Term? ParseType(int depth)
    {
        Term? type = ParsePair(depth);
        while (Accept("|") || Accept(";"))
        {
            type = Join(";", type, ParsePair(depth));
        }

        return type;
    }

    private Term? ParsePair(int depth)
    {
        Term? type = ParsePrimary(depth);
        while (Accept("-"))
        {
            type = Join("-", type, ParsePrimary(++depth));
        }

        return type;
    }

    private static Compound? Join(string name, Term? left, Term? right) =>
        left is null || right is null ? null : new Compound(name, [left, right], new(left.Span.Start, right.Span.End));

    private Term? ParsePrimary(int depth)
    {
        SkipLayout();
        int start = at;
        if (depth > SpecificationLimits.PlDocDepth)
        {
            return null;
        }

        if (char.IsAsciiDigit(Next) || (Next == '-' && at + 1 < end && char.IsAsciiDigit(text[at + 1])))
        {
            at++;
            Word();
            if (Next == '.' && at + 1 < end && char.IsAsciiDigit(text[at + 1]))
            {
                at++;
                Word();
                return double.TryParse(text.AsSpan(start, at - start), CultureInfo.InvariantCulture, out double real)
                    ? new FloatTerm(real, new(start, at))
                    : null;
            }

            return BigInteger.TryParse(
                text.AsSpan(start, at - start), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out BigInteger value)
                ? new IntegerTerm(value, new(start, at))
                : null;
        }

        if (Next == '(')
        {
            return Terms.MakeConjunction(ParseSequence(")", depth), new(start, at));
        }

        if (Next == '[')
        {
            Term[] elements = ParseSequence("]", depth);
            return Enumerable.Reverse(elements).Aggregate(
                (Term)new Atom(Atom.EmptyList, new(start, at)), (tail, head) => new Compound(Compound.ListCell, [head, tail], tail.Span));
        }

        if (char.IsUpper(Next) || Next == '_')
        {
            return new Variable(Word(), 0, new(start, at));
        }

        string? name = AtomName();
        return name is null ? null
            : Next == '(' ? new Compound(name, ParseSequence(")", depth), new(start, at))
            : new Atom(name, new(start, at));
    }

    private Term[] ParseSequence(string closer, int depth)
    {
        List<Term> members = [];
        at++;
        do
        {
            Term? member = ParseType(depth + 1);
            members.Add(SkipToDelimiter() || member is null ? Prose : member);
        }
        while (Accept(","));
        Accept(closer);
        return [.. members];
    }

    /// <summary>Moves to the next comma or closing bracket of this level, and tells whether any text lay before it.</summary>
    private bool SkipToDelimiter()
    {
        bool skipped = false;
        int depth = 0;
        for (SkipLayout(); at < end && (depth > 0 || Next is not (',' or ')' or ']' or '}')); SkipLayout())
        {
            depth += Next is '(' or '[' or '{' ? 1 : Next is ')' or ']' or '}' ? -1 : 0;
            skipped = true;
            if (Next != '\'' || AtomName() is null)
            {
                at++;
            }
        }

        return skipped;
    }

    private string? AtomName()
    {
        if (Next != '\'')
        {
            return char.IsLower(Next) ? Word() : null;
        }

        int length = text.AsSpan(at + 1, end - at - 1).IndexOfAny('\'', '\n', '\\');
        if (length < 0 || text[at + 1 + length] != '\'')
        {
            return null;
        }

        at += length + 2;
        return text.Substring(at - length - 1, length);
    }

    private string Word()
    {
        int start = at;
        while (char.IsLetterOrDigit(Next) || Next == '_')
        {
            at++;
        }

        return text[start..at];
    }

    private bool Accept(string token)
    {
        int before = at;
        SkipLayout();
        bool found = text.AsSpan(at, end - at).StartsWith(token);
        at = found ? at + token.Length : before;
        return found;
    }

    private void SkipLayout()
    {
        while (char.IsWhiteSpace(Next) || Next == '%' || (Next == '*' && comment.Style == PlDocStyle.Block && StartsLine()))
        {
            if (Next != '%')
            {
                at++;
            }
            else if (comment.Style != PlDocStyle.Block && StartsLine())
            {
                at += 2;
            }
            else
            {
                SkipToLineEnd();
            }
        }
    }

    private bool StartsLine() => text.AsSpan(0, at).TrimEnd(" \t") is [] or [.., '\n' or '\r' or '\uFEFF'];

    private void SkipToLineEnd()
    {
        while (at < end && Next is not ('\n' or '\r'))
        {
            at++;
        }
    }
}
