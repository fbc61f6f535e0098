using Hiord.Base.Budgets.Input;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Specs.Literals;

/// <summary>
/// One way for a property of one variable to hold: a pattern for the subject, and literals about the pattern's variables.
/// </summary>
/// <param name="Subject">The pattern.</param>
/// <param name="Literals">The body, with the property's parameters filled in.</param>
/// <param name="Module">Where the literals' names are resolved.</param>
/// <param name="IsReached">False where a cut in an earlier clause may keep this one from being tried.</param>
internal sealed record PropertyClause(Term Subject, List<Term> Literals, Module Module, bool IsReached)
{
    /// <summary>The clauses of a literal whose one variable is an argument and whose other arguments are ground; else null.</summary>
    public static List<PropertyClause>? Of(PropertyLiteral literal)
    {
        Term[] arguments = literal.Arguments;
        int hole = Array.FindIndex(arguments, argument => !Terms.IsGround(argument));
        if (
            literal.Predicate is not { } predicate
            || !LiteralResolver.HasFixedClauses(predicate)
            || hole < 0
            || arguments[hole] is not Variable
            || !arguments[(hole + 1)..].All(Terms.IsGround)
        )
        {
            return null;
        }

        List<PropertyClause> clauses = [];
        List<Term> committing = [];
        foreach (Clause clause in predicate.Clauses)
        {
            Dictionary<int, Term> bindings = [];
            if (Enumerable.Range(0, arguments.Length).All(i => i == hole || Match(clause.Arguments[i], arguments[i], bindings)))
            {
                Term subject = Terms.Substitute(clause.Arguments[hole], bindings),
                    body = Terms.Substitute(clause.Body, bindings);
                bool isReached = committing.TrueForAll(earlier => Excludes(earlier, subject));
                clauses.AddRange(Alternatives(body).Select(literals => Solved(new(subject, literals, clause.Module, isReached))));
                if (Terms.Subterms(body).Any(part => part is Atom { Name: "!" }))
                {
                    committing.Add(subject);
                }
            }
        }

        return clauses;
    }

    /// <summary>Whether no instance of one pattern unifies with the other, as far as their principal functors tell.</summary>
    private static bool Excludes(Term one, Term other) =>
        one is not Variable
        && other is not Variable
        && (one is Compound || other is Compound ? Functor.Of(one) != Functor.Of(other) : !Terms.AreIdentical(one, other));

    private static bool Match(Term pattern, Term ground, Dictionary<int, Term> bindings) =>
        pattern switch
        {
            Variable variable => bindings.TryAdd(variable.Index, ground) || Terms.AreIdentical(bindings[variable.Index], ground),
            Compound compound => ground is Compound other
                && other.Is(compound.Name, compound.Arity)
                && compound.Arguments.Zip(other.Arguments).All(pair => Match(pair.First, pair.Second, bindings)),
            _ => Terms.AreIdentical(pattern, ground),
        };

    /// <summary>A body in disjunctive normal form. A cut that comes first or last removes no trivial success of its own clause.</summary>
    private static List<List<Term>> Alternatives(Term body)
    {
        List<Term> goals = Terms.Conjuncts(body).FindAll(goal => goal is not Atom { Name: "true" });
        if (
            goals
            is [Atom { Name: "!" }, ..]
                or [Compound { Name: "var" or "nonvar" or "atom" or "integer" or "number" or "atomic" }, Atom { Name: "!" }]
        )
        {
            goals.RemoveAt(goals.FindIndex(goal => goal is Atom));
        }

        List<List<Term>> alternatives =
        [
            [],
        ];
        foreach (Term goal in goals)
        {
            List<Term> branches = Terms.Operands(goal, ";");
            bool splits =
                branches.Count > 1 && !Terms.Subterms(goal).Any(part => part is Atom { Name: "!" } or Compound { Name: "->" or "*->" });
            List<List<Term>> choices = splits
                ? [.. branches.SelectMany(Alternatives)]
                :
                [
                    [goal],
                ];
            choices =
                alternatives.Count > 1 && choices.Count * alternatives.Count > SpecificationLimits.ClauseAlternatives
                    ?
                    [
                        [goal],
                    ]
                    : choices;
            alternatives = [.. alternatives.SelectMany(before => choices.ConvertAll<List<Term>>(after => [.. before, .. after]))];
        }

        return alternatives;
    }

    /// <summary>Moves the unifications that open a body into the pattern.</summary>
    private static PropertyClause Solved(PropertyClause clause)
    {
        while (
            clause.Literals is [Compound { Name: "=", Arguments: [Term left, Term right] }, ..]
            && (left is Variable ? (left, right) : (right, left)) is (Variable variable, Term value)
            && !Terms.Variables(value).Exists(inner => inner.Index == variable.Index)
        )
        {
            Dictionary<int, Term> binding = new() { [variable.Index] = value };
            clause = clause with
            {
                Subject = Terms.Substitute(clause.Subject, binding),
                Literals = clause.Literals[1..].ConvertAll(literal => Terms.Substitute(literal, binding)),
            };
        }

        return clause;
    }
}
