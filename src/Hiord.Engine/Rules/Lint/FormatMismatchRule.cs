namespace Hiord.Rules.Lint;

internal sealed class FormatMismatchRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3003", "format-mismatch", FindingLevel.Warning,
        "The arguments of `format/2,3` do not fit its directives.",
        "There are too few or too many arguments, one has a type that its directive refuses, or a directive does not exist.",
        "Give one argument for each directive that takes one.");

    public override RuleExample Example => new(
        """
        :- module(hello, [greet/1]).
        greet(Name) :- format("~w, ~w!~n", [Name]).
        """);

    public override Doubt Tolerates => Doubt.Any & ~Doubt.Rewritten;

    public override IEnumerable<Diagnostic> Check(LintContext context) =>
        context.Modules.SelectMany(module => Mismatches(module, [.. context.CallsIn(module)]));

    private IEnumerable<Diagnostic> Mismatches(Module module, List<Call> calls)
    {
        // A program that adds directives of its own decides what they take.
        if (calls.Exists(call => call.Builtin == "format_predicate"))
        {
            yield break;
        }

        bool knowsAllDirectives = module.Profile.Runtime.HasKnownFormatDirectives;
        foreach (Call call in calls.Where(call => call is { Builtin: "format" or "debug", Site.IsCaught: false }))
        {
            Term[] written = (call.Site.Goal as Compound)?.Arguments ?? [];
            (Term? format, Term? arguments) = written switch
            {
                [Term only] when call.Builtin == "format" => (only, new Atom(Atom.EmptyList)),
                [_, _] when call.Builtin == "debug" => (null, null),
                [.., Term text, Term values] => (text, values),
                _ => (null, null),
            };
            if (TextOf(format) is { } directives && Mismatch(directives, arguments!, knowsAllDirectives) is { } message)
            {
                yield return At(call.Site, message, "give one argument for each directive that takes one, in a list");
            }
        }
    }

    private static string? TextOf(Term? term) =>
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

    private static string? Mismatch(string format, Term written, bool knowsAllDirectives)
    {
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
                return "the format ends in the middle of a directive";
            }

            if (!"~nNt|+".Contains(format[i], StringComparison.Ordinal))
            {
                if (!"acdDeEfgGhHiIkpqrRs@wW".Contains(format[i], StringComparison.Ordinal))
                {
                    return knowsAllDirectives && !char.IsSurrogate(format[i]) ? $"`~{format[i]}` is not a format directive" : null;
                }

                takers.AddRange(format[i] == 'W' ? ['W', 'w'] : [format[i]]);
            }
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
