using Hiord.Base.Budgets.Input;
using Hiord.Syntax;

namespace Hiord.Specs.Assertions;

/// <summary>The connectives of formulas in disjunctive normal form.</summary>
internal static class Formulas
{
    public static Functor UndecidedProperty { get; } = new("undecided_text", 0);

    public static Formula Of(Term literal) => new([[literal]]);

    /// <summary>An unknown property. It stands for text whose meaning depends on a condition that we cannot decide.</summary>
    public static Term Undecided(Span span) => new Atom(UndecidedProperty.Name, span);

    public static Formula Or(Formula left, Formula right) =>
        left.IsTrue || right.IsTrue ? Formula.True : new([.. left.Conjuncts, .. right.Conjuncts]);

    public static Formula And(Formula left, Formula right)
    {
        if (left.IsTrue || right.IsTrue)
        {
            return left.IsTrue ? right : left;
        }

        if ((long)left.Conjuncts.Count * right.Conjuncts.Count > SpecificationLimits.FormulaDisjuncts)
        {
            throw new MalformedAssertionException(
                right.Conjuncts[0][0],
                $"The formula has more than {SpecificationLimits.FormulaDisjuncts} alternatives once its disjunctions are multiplied out.",
                "Define a regtype for each disjunction, and use its name.");
        }

        List<IReadOnlyList<Term>> product = [];
        foreach (IReadOnlyList<Term> first in left.Conjuncts)
        {
            foreach (IReadOnlyList<Term> second in right.Conjuncts)
            {
                product.Add([.. first, .. second]);
            }
        }

        return new(product);
    }

    public static Formula Compatible(Formula formula) => new(
        [.. formula.Conjuncts.Select(
            conjunct => conjunct.Select(literal => (Term)new Compound("compat", [literal], literal.Span)).ToArray())]);

    /// <summary>The literal that says that a term has a type: <c>list(int)</c> gains the term last, and <c>T</c> is called.</summary>
    public static Term Apply(Term type, params Term[] arguments) => type switch
    {
        Compound { Name: ":", Arguments: [Atom module, Term inner] } => new Compound(":", [module, Apply(inner, arguments)], type.Span),
        Atom atom => new Compound(atom.Name, arguments, type.Span),
        Compound compound => new Compound(compound.Name, [.. compound.Arguments, .. arguments], type.Span),
        _ => new Compound("call", [type, .. arguments], type.Span),
    };

    /// <summary>The members of a conjunction, a list or a set in braces, however they nest.</summary>
    public static List<Term> Members(Term term)
    {
        List<Term> members = [];
        Stack<Term> pending = new([term]);
        while (pending.TryPop(out Term? next))
        {
            if (next is Compound compound && (compound.Is(",", 2) || compound.Is(Compound.ListCell, 2) || compound.Is("{}", 1)))
            {
                for (int i = compound.Arity - 1; i >= 0; i--)
                {
                    pending.Push(compound.Arguments[i]);
                }
            }
            else if (next is not Atom { Name: Atom.EmptyList })
            {
                members.Add(next);
            }
        }

        return members;
    }
}
