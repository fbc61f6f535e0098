namespace Hiord.Program;

/// <summary>Taking clauses and directives apart, and building goals. Nothing here recurses on a last argument.</summary>
internal static class TermShapes
{
    public static Compound Make(string name, Span span, params Term[] arguments) => new(name, arguments, span);

    /// <summary>A goal with more arguments at its end.</summary>
    public static Compound Extend(Term callable, Span span, params Term[] extra) => callable switch
    {
        Compound { Name: ":", Arguments: [var module, var goal] } => Make(":", span, module, Extend(goal, goal.Span, extra)),
        Compound compound => new Compound(compound.Name, [.. compound.Arguments, .. extra], span),
        Atom atom => new Compound(atom.Name, extra, span),
        _ => new Compound("call", [callable, .. extra], span),
    };

    /// <summary>The conjunction of some goals; <c>true</c> for none.</summary>
    public static Term And(IReadOnlyList<Term> goals, Span span)
    {
        Term? result = null;
        for (int i = goals.Count - 1; i >= 0; i--)
        {
            result = result is null ? goals[i] : Make(",", Cover(goals[i].Span, result.Span), goals[i], result);
        }

        return result ?? new Atom("true", span);
    }

    public static Span Cover(Span one, Span other) => new(Math.Min(one.Start, other.Start), Math.Max(one.End, other.End));

    /// <summary>The last character of a text, for an added goal that must not start where a written one does.</summary>
    public static Span EndOf(Span span) => new(Math.Max(span.Start, span.End - 1), span.End);

    /// <summary>The character after a text: an operator or a full stop, where no written goal starts.</summary>
    public static Span After(Span span) => new(span.End, span.End + 1);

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
            return (qualifier, Indicator(Make(slash.Name, slash.Span, left, arity)));
        }

        return (qualifier, null);
    }

    public static Term[] ArgumentsOf(Term term) => term is Compound compound ? compound.Arguments : [];

    public static string? NameOf(Term term) => (term as Atom)?.Name ?? (term as Compound)?.Name;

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

    /// <summary>Whether a term joins goals, so that each of its arguments is a goal.</summary>
    public static bool IsControl(Term term) => BuiltinCatalog.Has(term, BuiltinRoles.AnyConnective);

    /// <summary>Replaces each goal of a body that is no control construct, and writes <c>|</c> as <c>;</c>.</summary>
    public static Term MapGoals(Term body, Func<Term, Term> map) => Rewrite(body, goal => goal switch
    {
        Compound { Name: "|", Arguments: [var left, var right] } => Make(";", goal.Span, MapGoals(left, map), MapGoals(right, map)),
        _ => IsControl(goal) ? null : map(goal),
    });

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
