using Hiord.Specs.Literals;
using Hiord.Syntax;
using Hiord.Verification.Phrases;

namespace Hiord.Rules.Lint.Formats;

/// <summary>Reads the directives of a format, and holds them against the arguments as they are written.</summary>
internal static class FormatText
{
    public static string? TextOf(Term? term) =>
        term switch
        {
            Atom { Name: not Atom.EmptyList } atom => atom.Name,
            StringTerm text => text.Value,
            Compound
                when Terms.TryList(term) is { } codes
                    && codes.TrueForAll(code => code is IntegerTerm { Value: var value } && value > 0 && value < 0xD800) => string.Concat(
                codes.Select(code => (char)((IntegerTerm)code).Value)
            ),
            Compound when Terms.TryList(term) is { } chars && chars.TrueForAll(each => each is Atom { Name.Length: 1 }) =>
                string.Concat(chars.Select(each => ((Atom)each).Name)),
            _ => null,
        };

    /// <summary>The arguments that stand for a <c>~@</c>.</summary>
    public static IEnumerable<Term> GoalsRun(Term format, Term written) =>
        TextOf(format) is { } text && Takers(text, false, out _) is { } takers
            && (Terms.TryList(written) ?? [written]) is var arguments && arguments.Count == takers.Count
            ? arguments.Where((_, i) => takers[i] == '@')
            : [];

    public static string? Mismatch(string format, Term written, bool knowsAllDirectives)
    {
        if (Takers(format, knowsAllDirectives, out string? fault) is not { } takers)
        {
            return fault;
        }

        // A term that is not a list stands for itself alone; a variable or an open list may turn out to be either.
        List<Term>? arguments = Terms.TryList(written)
            ?? (written is Variable or Compound { Name: Compound.ListCell or ":" } ? null : [written]);
        if (arguments is not null && arguments.Count != takers.Count)
        {
            return $"the format takes {Describe.Count(takers.Count, "argument")}, and is given {arguments.Count}";
        }

        return takers.Zip(arguments ?? []).Select(pair => Unfit(pair.First, pair.Second)).FirstOrDefault(problem => problem is not null);
    }

    /// <summary>One letter for each argument that a format takes; null where it cannot be read, with any certain fault.</summary>
    private static List<char>? Takers(string format, bool knowsAllDirectives, out string? fault)
    {
        fault = null;
        List<char> takers = [];
        for (int i = format.IndexOf('~', StringComparison.Ordinal); i >= 0; i = format.IndexOf('~', i + 1))
        {
            i += format.AsSpan(i + 1) switch
            {
                ['`', _, ..] => 3,
                _ => 1,
            };
            if (i < format.Length && format[i] == '*')
            {
                takers.Add(format[i++]);
            }

            while (i < format.Length && (char.IsAsciiDigit(format[i]) || format[i] == ':'))
            {
                i++;
            }

            if (i >= format.Length)
            {
                fault = "the format ends in the middle of a directive";
                return null;
            }

            if (!"~nNt|+".Contains(format[i], StringComparison.Ordinal))
            {
                if (!"acdDeEfgGhHiIkpqrRs@wW".Contains(format[i], StringComparison.Ordinal))
                {
                    fault = knowsAllDirectives && !char.IsSurrogate(format[i]) ? $"`~{format[i]}` is not a format directive" : null;
                    return null;
                }

                takers.AddRange(format[i] == 'W' ? ['W', 'w'] : [format[i]]);
            }
        }

        return takers;
    }

    private static string? Unfit(char directive, Term argument) =>
        (directive, argument) switch
        {
            ('d' or 'D' or 'c' or 'r' or 'R' or '*', FloatTerm or Atom or StringTerm)
                when !Evaluables.MayEvaluate(Functor.Of(argument) ?? new("", 0)) =>
                $"`~{directive}` takes an integer, and is given `{Describe.Text(argument)}`",
            ('e' or 'f' or 'g', Atom atom) when !Evaluables.MayEvaluate(new Functor(atom.Name, 0)) =>
                $"`~{directive}` takes a number, and is given `{Describe.Text(argument)}`",
            ('s', IntegerTerm or FloatTerm) => $"`~s` takes text, and is given `{Describe.Text(argument)}`",
            _ => null,
        };
}
