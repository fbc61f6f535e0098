using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Program.Forms;

/// <summary>Visits and rewrites subterms. Nothing here recurses on a last argument, so a long list needs no deep stack.</summary>
internal static class TermTraversal
{
    /// <summary>Visits a term and everything inside it, from left to right.</summary>
    public static void Walk(Term term, Action<Term> visit)
    {
        while (true)
        {
            visit(term);
            if (term is not Compound { Arity: > 0 } compound)
            {
                return;
            }

            for (int i = 0; i < compound.Arity - 1; i++)
            {
                Walk(compound.Arguments[i], visit);
            }

            term = compound.Arguments[^1];
        }
    }

    public static void CollectNames(Term term, HashSet<string> names) => Walk(term, part =>
    {
        if (NameOf(part) is { } name)
        {
            names.Add(name);
        }
    });

    public static bool Contains(Term term, Func<Term, bool> test)
    {
        while (!test(term))
        {
            if (term is not Compound { Arity: > 0 } compound)
            {
                return false;
            }

            for (int i = 0; i < compound.Arity - 1; i++)
            {
                if (Contains(compound.Arguments[i], test))
                {
                    return true;
                }
            }

            term = compound.Arguments[^1];
        }

        return true;
    }

    /// <summary>Replaces the outermost subterms for which <paramref name="replace"/> gives a term, from left to right.</summary>
    public static Term Rewrite(Term term, Func<Term, Term?> replace)
    {
        List<(Compound Original, Term[]? Changed)>? spine = null;
        Term result;
        while (true)
        {
            Term? replaced = replace(term);
            if (replaced is not null || term is not Compound { Arity: > 0 } compound)
            {
                result = replaced ?? term;
                break;
            }

            Term[]? changed = null;
            for (int i = 0; i < compound.Arity - 1; i++)
            {
                Term argument = Rewrite(compound.Arguments[i], replace);
                if (argument != compound.Arguments[i])
                {
                    (changed ??= [.. compound.Arguments])[i] = argument;
                }
            }

            (spine ??= []).Add((compound, changed));
            term = compound.Arguments[^1];
        }

        for (int i = (spine?.Count ?? 0) - 1; i >= 0; i--)
        {
            (Compound original, Term[]? changed) = spine![i];
            if (result != original.Arguments[^1])
            {
                (changed ??= [.. original.Arguments])[^1] = result;
            }

            result = changed is null ? original : new Compound(original.Name, changed, original.Span);
        }

        return result;
    }
}
