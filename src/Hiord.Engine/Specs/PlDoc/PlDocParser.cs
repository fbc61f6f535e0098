using System.Globalization;
using System.Numerics;

namespace Hiord.Specs.PlDoc;

/// <summary>One mode line, such as <c>total(+Xs:list(integer), -Sum:integer) is det</c>.</summary>
internal sealed record PlDocLine(string? Qualifier, Functor Functor, IReadOnlyList<PlDocArgument> Arguments, Atom? Determinism, Span Span);

/// <summary>An argument of a mode line. Its type is null where there is none, or where it is prose.</summary>
internal sealed record PlDocArgument(string Mode, string Name, Term? Type, Span Span);

/// <summary>Parses a run of <c>%!</c> lines. They are half prose, so this skips what it does not know and never fails.</summary>
internal sealed class PlDocParser(Place comment)
{
    private readonly string text = comment.File.Text;
    private readonly int end = comment.Span.End;
    private int at = comment.Span.Start;

    /// <summary>Whether a line was skipped. It may have been one more mode of a predicate.</summary>
    public bool SkippedALine { get; private set; }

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
            else
            {
                (at, SkippedALine) = (start, true);
            }

            SkipToLineEnd();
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
            string name = char.IsUpper(Next) || Next == '_' ? Word() : "_";
            Term? type = Accept(":") ? ParseType(0) : null;
            if (Accept("..."))
            {
                return false;
            }

            type = SkipToDelimiter() ? null : type;
            arguments.Add(new(mode, name, type, new(start, at)));
        }
        while (Accept(","));
        return Accept(")");
    }

    private Term? ParseType(int depth)
    {
        Term? type = ParsePrimary(depth);
        while (Accept("|") || Accept(";"))
        {
            Term? other = ParsePrimary(depth);
            type = type is null || other is null ? null : new Compound(";", [type, other], new(type.Span.Start, other.Span.End));
        }

        return type;
    }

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
            return BigInteger.TryParse(
                text.AsSpan(start, at - start), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out BigInteger value)
                ? new IntegerTerm(value, new(start, at))
                : null;
        }

        if (Next == '(')
        {
            return ParseSequence(")", depth) is [Term only] ? only : null;
        }

        if (Next == '[')
        {
            Term[] elements = ParseSequence("]", depth);
            return Enumerable.Reverse(elements).Aggregate(
                (Term)new Atom(Atom.EmptyList, new(start, at)), (tail, head) => new Compound(Compound.ListCell, [head, tail], tail.Span));
        }

        string? name = AtomName();
        return name is null ? null
            : Next == '(' ? new Compound(name, ParseSequence(")", depth), new(start, at))
            : new Atom(name, new(start, at));
    }

    // A member that is not understood becomes a variable, which is no type.
    private Term[] ParseSequence(string closer, int depth)
    {
        List<Term> members = [];
        at++;
        do
        {
            Term? member = ParseType(depth + 1);
            members.Add(SkipToDelimiter() || member is null ? new Variable("_", 0) : member);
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
        while (char.IsWhiteSpace(Next) || Next == '%')
        {
            if (Next != '%')
            {
                at++;
            }
            else if (at + 1 < end && text[at + 1] == '!')
            {
                at += 2;
            }
            else
            {
                SkipToLineEnd();
            }
        }
    }

    private void SkipToLineEnd()
    {
        while (at < end && Next is not ('\n' or '\r'))
        {
            at++;
        }
    }
}
