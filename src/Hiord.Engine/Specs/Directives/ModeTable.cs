using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Specs.Directives;

/// <summary>What the modes of a module stand for: its own <c>modedef</c>s, then its packages', then a lenient reading.</summary>
internal sealed class ModeTable(Module module)
{
    private const Says Nothing = Says.Nothing;
    private const Says Type = Says.Type;
    private const Says Nonvar = Says.Nonvar;
    private const Says Var = Says.Var;
    private const Says Ground = Says.Ground;

    private readonly Dictionary<Functor, AssertionFields> defined = [];
    private readonly HashSet<Functor> conditional = [];

    /// <summary>The modes with several meanings, of which an undecided condition chooses one.</summary>
    private readonly HashSet<Functor> doubtful = [];

    [Flags]
    private enum Says
    {
        Nothing = 0,
        Var = 1,
        Nonvar = 2,
        Ground = 4,
        Type = 8,
    }

    public void Define(Term body, bool isConditional)
    {
        AssertionFields fields = AssertionFields.Split(body, _ => false);
        if (fields.Head is Compound { Arity: > 0 } head && head.Arguments.All(argument => argument is Variable))
        {
            Functor mode = new(head.Name, head.Arity);
            if (conditional.Contains(mode) || (isConditional && !defined.ContainsKey(mode) && Has(mode.Name, mode.Arity)))
            {
                doubtful.Add(mode);
            }

            if (defined.TryAdd(mode, fields) && isConditional)
            {
                conditional.Add(mode);
            }
        }
    }

    /// <summary>The fields that a mode stands for, or null where there is no such mode.</summary>
    /// <param name="name">The mode.</param>
    /// <param name="arguments">The argument described, then the mode's parameters.</param>
    /// <param name="span">The text that the literals point to.</param>
    /// <param name="fresh">Makes a variable for one that only the definition has.</param>
    public ModeMeaning? Expand(string name, Term[] arguments, Span span, Func<Variable> fresh)
    {
        if (doubtful.Contains(new(name, arguments.Length)))
        {
            return new(null, Formulas.Undecided(span), Formulas.Undecided(span), null);
        }

        if (defined.TryGetValue(new(name, arguments.Length), out AssertionFields? fields))
        {
            Dictionary<int, Term> values = [];
            for (int i = 0; i < arguments.Length; i++)
            {
                values[((Variable)((Compound)fields.Head).Arguments[i]).Index] = arguments[i];
            }

            Term? Instance(Term? field) => field is null
                ? null
                : Terms.Substitute(
                    At(field, span), variable => values.GetValueOrDefault(variable.Index) ?? (values[variable.Index] = fresh()));
            return new(Instance(fields.Compat), Instance(fields.Pre), Instance(fields.Post), Instance(fields.Globals));
        }

        if (Standard(name, arguments.Length) is not (Says compat, Says pre, Says post))
        {
            return null;
        }

        Term? global = name == "@" ? new Compound("not_further_inst", [arguments[0]], span) : null;
        return new(Spell(compat, arguments, span), Spell(pre, arguments, span), Spell(post, arguments, span), global);
    }

    public bool Has(string name, int arity) => defined.ContainsKey(new(name, arity)) || Standard(name, arity) is not null;

    private (Says Compat, Says Pre, Says Post)? Standard(string name, int arity)
    {
        if (arity > 2)
        {
            return null;
        }

        bool typed = arity == 2;
        IReadOnlySet<string> packages = module.Packages;
        return (packages.Contains("isomodes") ? Iso(name, typed) : null)
            ?? (packages.Contains("basicmodes") || packages.Contains("foreign_interface") ? Basic(name, typed) : null)
            ?? (packages.Contains("modes_extra") && !typed ? Extra(name) : null)
            ?? (packages.Contains("modes") ? Modes(name, typed) : null)
            ?? Lenient(name, typed);
    }

    private static (Says, Says, Says)? Iso(string name, bool typed) => name switch
    {
        "+" => (Nothing, typed ? Type : Nonvar, Nothing),
        "-" => (Nothing, Var, Type),
        "?" => (Type, Nothing, Type),
        "@" => (Nothing, typed ? Type : Nonvar, Type),
        _ => null,
    };

    private static (Says, Says, Says)? Basic(string name, bool typed) => name switch
    {
        "+" => (Type, Nonvar, Nothing),
        "-" => (Type, Var, Nothing),
        "in" => (typed ? Type : Nothing, Ground, Ground),
        "out" => (Type, Var, Ground),
        "go" => (Type, Nothing, Ground),
        _ => null,
    };

    private static (Says, Says, Says)? Extra(string name) => name switch
    {
        "--" => (Nothing, Var, Nonvar),
        "---" => (Nothing, Var, Nothing),
        "in_var" => (Nothing, Var, Var),
        _ => null,
    };

    private static (Says, Says, Says)? Modes(string name, bool typed) => name switch
    {
        "+" => (Nothing, typed ? Nonvar | Type : Nonvar, Nothing),
        "-" => (Nothing, Nothing, Nonvar | Type),
        _ => null,
    };

    // With no package to say more, "-" asks nothing of the caller, since the packages disagree on that.
    private static (Says, Says, Says)? Lenient(string name, bool typed) => name switch
    {
        "+" => (Nothing, typed ? Type : Nonvar, Nothing),
        "-" => (Nothing, Nothing, Type),
        "--" => (Nothing, Var, Type),
        "?" or "@" => (Type, Nothing, Nothing),
        "in" or "++" => (Nothing, Ground | Type, Ground),
        "out" => (Nothing, Var, Ground | Type),
        "go" => (Nothing, Nothing, Ground | Type),
        _ => null,
    };

    private static Term? Spell(Says says, Term[] arguments, Span span)
    {
        Term? all = says.HasFlag(Type) && arguments.Length == 2 ? new Compound("call", [arguments[1], arguments[0]], span) : null;
        string? mode = says.HasFlag(Var) ? "var" : says.HasFlag(Nonvar) ? "nonvar" : says.HasFlag(Ground) ? "ground" : null;
        Term? literal = mode is null ? null : new Compound(mode, [arguments[0]], span);
        return literal is null || all is null ? literal ?? all : new Compound(",", [literal, all], span);
    }

    // A definition may lie in another file, so its literals point to the mode's use.
    private static Term At(Term term, Span span) => term switch
    {
        Compound compound => new Compound(compound.Name, [.. compound.Arguments.Select(argument => At(argument, span))], span),
        Atom atom => new Atom(atom.Name, span),
        _ => term,
    };
}

/// <summary>What one mode adds to each field of an assertion.</summary>
internal sealed record ModeMeaning(Term? Compat, Term? Pre, Term? Post, Term? Globals);
