using System.Diagnostics.CodeAnalysis;

namespace Hiord.Syntax;

/// <summary>Common walks over terms. None recurses, so all are safe on any stack.</summary>
internal static class Terms
{
    /// <summary>The goals of a conjunction from left to right, however it is grouped.</summary>
    public static List<Term> Conjuncts(Term term) => Operands(term, ",");

    /// <summary>The operands of nested uses of one binary operator, from left to right.</summary>
    public static List<Term> Operands(Term term, string name)
    {
        List<Term> operands = [];
        Stack<Term> rest = new();
        for (Term? next = term; next is not null;)
        {
            if (next is Compound compound && compound.Is(name, 2))
            {
                rest.Push(compound.Arguments[1]);
                next = compound.Arguments[0];
            }
            else
            {
                operands.Add(next);
                rest.TryPop(out next);
            }
        }

        return operands;
    }

    /// <summary>The elements of a proper list; false for any other term.</summary>
    public static bool TryList(Term term, [NotNullWhen(true)] out List<Term>? elements)
    {
        elements = TryList(term);
        return elements is not null;
    }

    /// <summary>The elements of a proper list; null for any other term.</summary>
    public static List<Term>? TryList(Term term)
    {
        List<Term> elements = ListPrefix(term, out Term tail);
        return tail is Atom { Name: Atom.EmptyList } ? elements : null;
    }

    /// <summary>The elements of the list cells that a term starts with, and what follows them.</summary>
    public static List<Term> ListPrefix(Term term, out Term tail)
    {
        List<Term> elements = [];
        for (tail = term; tail is Compound { Name: Compound.ListCell, Arity: 2 } cell; tail = cell.Arguments[1])
        {
            elements.Add(cell.Arguments[0]);
        }

        return elements;
    }

    public static Term MakeList(IReadOnlyList<Term> elements, Term? tail = null, Span span = default)
    {
        Term list = tail ?? new Atom(Atom.EmptyList, span);
        for (int i = elements.Count - 1; i >= 0; i--)
        {
            list = new Compound(Compound.ListCell, [elements[i], list], span);
        }

        return list;
    }

    /// <summary>The conjunction of goals; <c>true</c> if there are none.</summary>
    public static Term MakeConjunction(IReadOnlyList<Term> goals, Span span = default)
    {
        Term conjunction = goals.Count == 0 ? new Atom("true", span) : goals[^1];
        for (int i = goals.Count - 2; i >= 0; i--)
        {
            conjunction = new Compound(",", [goals[i], conjunction], span);
        }

        return conjunction;
    }

    /// <summary>A term and all the terms inside it, each before its arguments, from left to right.</summary>
    public static IEnumerable<Term> Subterms(Term term)
    {
        Stack<Term> rest = new();
        for (Term? next = term; next is not null; rest.TryPop(out next))
        {
            yield return next;
            if (next is Compound compound)
            {
                for (int i = compound.Arity - 1; i >= 0; i--)
                {
                    rest.Push(compound.Arguments[i]);
                }
            }
        }
    }

    /// <summary>The first occurrence of each variable, from left to right.</summary>
    public static List<Variable> Variables(Term term)
    {
        List<Variable> variables = [];
        HashSet<int> seen = [];
        foreach (Term subterm in Subterms(term))
        {
            if (subterm is Variable variable && seen.Add(variable.Index))
            {
                variables.Add(variable);
            }
        }

        return variables;
    }

    public static bool IsGround(Term term) => term is Compound ? !Subterms(term).Any(subterm => subterm is Variable) : term is not Variable;

    /// <summary>Whether two terms are identical but for their spans. Variables are compared by index.</summary>
    public static bool AreIdentical(Term left, Term right) => Subterms(left).Zip(Subterms(right)).All(pair => pair switch
    {
        (Variable a, Variable b) => a.Index == b.Index,
        (Atom a, Atom b) => a.Name == b.Name,
        (IntegerTerm a, IntegerTerm b) => a.Value == b.Value,
        (RationalTerm a, RationalTerm b) => a.Numerator == b.Numerator && a.Denominator == b.Denominator,
        (FloatTerm a, FloatTerm b) =>
            a.Value.Equals(b.Value) && (double.IsNaN(a.Value) || double.IsNegative(a.Value) == double.IsNegative(b.Value)),
        (StringTerm a, StringTerm b) => a.Value == b.Value,
        (Compound a, Compound b) => a.Is(b.Name, b.Arity),
        _ => false,
    });

    /// <summary>
    /// Replaces each variable occurrence, from left to right, by what <paramref name="replacement"/> gives, and keeps it on null.
    /// Replacements are not visited again. Unchanged subterms are shared, and rebuilt ones keep their spans.
    /// </summary>
    public static Term Substitute(Term term, Func<Variable, Term?> replacement)
    {
        Stack<(Compound Original, Term[] Arguments, int Index)> parents = new();
        while (true)
        {
            while (term is Compound { Arity: > 0 } compound)
            {
                parents.Push((compound, compound.Arguments, 0));
                term = compound.Arguments[0];
            }

            term = term is Variable variable ? replacement(variable) ?? term : term;
            while (true)
            {
                if (!parents.TryPop(out (Compound Original, Term[] Arguments, int Index) parent))
                {
                    return term;
                }

                (Compound original, Term[] arguments, int index) = parent;
                if (term != arguments[index])
                {
                    arguments = arguments == original.Arguments ? [.. arguments] : arguments;
                    arguments[index] = term;
                }

                if (index + 1 < arguments.Length)
                {
                    parents.Push((original, arguments, index + 1));
                    term = arguments[index + 1];
                    break;
                }

                term = arguments == original.Arguments ? original : new Compound(original.Name, arguments, original.Span);
            }
        }
    }

    /// <summary>Replaces the variables whose indexes have an entry.</summary>
    public static Term Substitute(Term term, IReadOnlyDictionary<int, Term> bindings) =>
        Substitute(term, variable => bindings.GetValueOrDefault(variable.Index));
}
