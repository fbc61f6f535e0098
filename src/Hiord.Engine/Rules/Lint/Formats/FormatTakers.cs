using Hiord.Base.Budgets;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Lint.Formats;

/// <summary>
/// Knows which goals take a format: those of the libraries, and the project's wrappers, which do nothing with it but pass it on.
/// <code>
/// say(Format, Values) :- format(user_error, Format, Values), nl.
/// </code>
/// </summary>
internal sealed class FormatTakers(LintContext context)
{
    private readonly Dictionary<(Predicate, int Depth), Positions?> wrappers = [];

    public FormatUse? UseIn(Predicate? callee, Term goal, int depth = 0)
    {
        Term[] arguments = ArgumentsOf(goal);
        if (callee is null || callee.Functor.Arity != arguments.Length)
        {
            return null;
        }

        if (!callee.Module.IsLibrary)
        {
            return WrapperOf(callee, depth) switch
            {
                { Arguments: { } values } found => new FormatUse(arguments[found.Format], arguments[values]),
                { } found => new FormatUse(arguments[found.Format]),
                _ => null,
            };
        }

        return (callee.Functor.Name, arguments) switch
        {
            ("format", [var format]) => new FormatUse(format),
            ("format", [.., var format, var values]) => new FormatUse(format, values),
            ("debug" or "ansi_format", [_, .., var format, var values]) => new FormatUse(format, values),
            ("print_message", [_, Compound { Name: "format", Arguments: [var format, var values] }]) => new FormatUse(format, values),
            _ => null,
        };
    }

    private static int Occurrences(Clause clause, Term variable) =>
        clause.Arguments.Append(clause.Body).SelectMany(Terms.Subterms).Count(part => IsSame(part, variable));

    private static bool IsSame(Term one, Term other) => one is Variable left && other is Variable right && left.Index == right.Index;

    private Positions? WrapperOf(Predicate predicate, int depth)
    {
        if (!wrappers.TryGetValue((predicate, depth), out Positions? found))
        {
            bool isKnown = depth < MessageLimits.WrapperDepth
                && !predicate.Has(PredicateTraits.Dynamic | PredicateTraits.Multifile | PredicateTraits.Foreign);
            wrappers[(predicate, depth)] = found = isKnown ? Find(predicate, depth + 1) : null;
        }

        return found;
    }

    private Positions? Find(Predicate predicate, int depth)
    {
        foreach (Clause clause in predicate.Clauses)
        {
            if (PassedOn(clause, depth).FirstOrDefault() is { } first)
            {
                return predicate.Clauses.TrueForAll(each => OnlyPassesOn(each, first, depth)) ? first : null;
            }
        }

        return null;
    }

    /// <summary>Whether a clause mentions the format and its arguments only in its head and where it passes both on.</summary>
    private bool OnlyPassesOn(Clause clause, Positions positions, int depth)
    {
        int expected = 1 + PassedOn(clause, depth).Count(each => each == positions);
        return clause.RewrittenBy is null
            && Occurrences(clause, clause.Arguments[positions.Format]) == expected
            && (positions.Arguments is not { } values || Occurrences(clause, clause.Arguments[values]) == expected);
    }

    private IEnumerable<Positions> PassedOn(Clause clause, int depth)
    {
        int PositionOf(Term term) => Array.FindIndex(clause.Arguments, argument => IsSame(argument, term));
        foreach (Compound goal in Terms.Subterms(clause.Body).OfType<Compound>())
        {
            if ((goal.Name == "print_message" || Array.Exists(goal.Arguments, argument => PositionOf(argument) >= 0))
                && UseIn(context.Resolve(clause.Module, new Functor(goal.Name, goal.Arity)), goal, depth) is { } use
                && PositionOf(use.Format) is >= 0 and var format)
            {
                if (PositionOf(use.Arguments) is >= 0 and var values)
                {
                    yield return new Positions(format, values);
                }
                else if (use.Arguments is Atom { Name: Atom.EmptyList })
                {
                    yield return new Positions(format, null);
                }
            }
        }
    }

    /// <summary>Where a wrapper takes the format, and its arguments if it takes any.</summary>
    private sealed record Positions(int Format, int? Arguments);
}
