using Hiord.Base.Budgets.Input;
using Hiord.Syntax;

namespace Hiord.Program.Forms;

/// <summary>Takes clauses and directives apart: lists, qualifiers and predicate indicators.</summary>
internal static class TermShapes
{
    /// <summary>The operands of a chain such as <c>a, b, c</c> that nests to the right.</summary>
    public static List<Term> Operands(Term term, string name)
    {
        List<Term> operands = [];
        while (term is Compound { Arity: 2 } link && link.Name == name)
        {
            operands.Add(link.Arguments[0]);
            term = link.Arguments[1];
        }

        operands.Add(term);
        return operands;
    }

    /// <summary>The members of a list, a conjunction or any nesting of the two; else the term itself.</summary>
    public static List<Term> Items(Term term)
    {
        List<Term> items = [];
        Stack<Term> pending = new([term]);
        while (pending.TryPop(out Term? next))
        {
            if (next is Compound { Name: "," or Compound.ListCell, Arguments: [var first, var rest] })
            {
                pending.Push(rest);
                pending.Push(first);
            }
            else if (next is not Atom { Name: Atom.EmptyList })
            {
                items.Add(next);
            }
        }

        return items;
    }

    /// <summary>A term without its <c>Module:</c> prefixes, and the innermost of them.</summary>
    public static (string? Qualifier, Term Plain) Unqualify(Term term, string? qualifier = null)
    {
        while (term is Compound { Name: ":", Arguments: [Atom module, var inner] })
        {
            (qualifier, term) = (module.Name, inner);
        }

        return (qualifier, term);
    }

    /// <summary>What <c>Name/Arity</c> or <c>Name//Arity</c> stands for.</summary>
    public static Functor? Indicator(Term term) =>
        term is Compound { Name: "/" or "//", Arguments: [Atom name, IntegerTerm { Value.Sign: >= 0 } arity] } slash
        && arity.Value < LoadingLimits.IndicatorArity
            ? new Functor(name.Name, (int)arity.Value + (slash.Name == "//" ? 2 : 0))
            : null;

    /// <summary>An indicator with its module, however the dialect's priorities group <c>m:p/1</c>.</summary>
    public static (string? Qualifier, Functor? Functor) QualifiedIndicator(Term term, string? qualifier = null)
    {
        (qualifier, term) = Unqualify(term, qualifier);
        if (term is Compound { Name: "/" or "//", Arguments: [var left, var arity] } slash)
        {
            (qualifier, left) = Unqualify(left, qualifier);
            return (qualifier, Indicator(new Compound(slash.Name, [left, arity], slash.Span)));
        }

        return (qualifier, null);
    }

    public static Term[] ArgumentsOf(Term term) => term is Compound compound ? compound.Arguments : [];

    public static string? NameOf(Term term) => (term as Atom)?.Name ?? (term as Compound)?.Name;

    /// <summary>False only where two terms cannot unify. A repeated variable is taken as two.</summary>
    public static bool MayUnify(Term one, Term other)
    {
        while (one is Compound { Arity: > 0 } left && other is Compound right && right.Is(left.Name, left.Arity))
        {
            for (int i = 0; i < left.Arity - 1; i++)
            {
                if (!MayUnify(left.Arguments[i], right.Arguments[i]))
                {
                    return false;
                }
            }

            (one, other) = (left.Arguments[^1], right.Arguments[^1]);
        }

        return one is Variable || other is Variable || Functor.Of(one) == Functor.Of(other);
    }
}
