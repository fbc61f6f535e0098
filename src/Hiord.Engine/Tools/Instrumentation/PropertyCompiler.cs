using static Hiord.Tools.Instrumentation.Goals;
using static Hiord.Program.TermShapes;

namespace Hiord.Tools.Instrumentation;

/// <summary>How a property is run.</summary>
internal enum PropertyMode
{
    /// <summary>It must succeed without binding.</summary>
    Holds,

    /// <summary>As <see cref="Holds"/>, and each closure with a predicate property is remembered, to be watched.</summary>
    Remembers,

    /// <summary>It must succeed, where an unbound term may become anything.</summary>
    Compatible,
}

/// <summary>
/// Compiles formulas to tests. Each property that they reach is copied with one more argument: the variables that must
/// stay unbound. The copy gives up as soon as it meets an unbound term while one of those is bound, which is what
/// keeps <c>list(X)</c> from enumerating lists for ever. The copies are not instrumented themselves.
/// </summary>
internal sealed class PropertyCompiler(InstrumentationContext workshop, OutputUnit unit)
{
    private readonly Dictionary<(Predicate, PropertyMode), string> copies = [];
    private readonly Dictionary<PropertyMode, string> dispatchers = [];
    private readonly Dictionary<Predicate, bool[]> typeParameters = [];

    /// <summary>A goal that succeeds, once and binding nothing, where the conjunction holds.</summary>
    /// <param name="literals">The conjunction.</param>
    /// <param name="isLocal">Tells the variables that belong to the formula alone, and may be bound.</param>
    /// <param name="module">Where names are resolved.</param>
    /// <param name="place">The assertion, for errors.</param>
    /// <param name="reading">How the literals are run.</param>
    public Term Test(IEnumerable<Term> literals, Func<Variable, bool> isLocal, Module module, Place place, PropertyMode reading = PropertyMode.Holds)
    {
        List<Term> tests = [];
        List<Term> general = [];
        foreach (Term literal in literals)
        {
            if (Inline(literal, module, 0) is { } test)
            {
                tests.Add(test);
            }
            else
            {
                general.Add(literal);
            }
        }

        if (general.Count == 0)
        {
            return And(tests);
        }

        Term[] subjects = [.. Terms.Variables(And(general)).Where(variable => !isLocal(variable))];
        Term[] originals = workshop.Fresh(subjects.Length);
        (Variable guarded, Variable error, Variable context) =
            (workshop.Fresh("Unbound"), workshop.Fresh("Error"), workshop.Fresh("Context"));
        Term run = Make(unit.NewName("formula"), [.. subjects, guarded]);
        Term body = And(new PropertyCallRewriter(this, workshop, unit, reading, guarded, [], place) { IsFormula = true }.MapBody(And(general), module),
            unit.Support("h_intact", guarded));
        string name = unit.NewName("holds");
        Term detach = unit.Support("h_detach", Terms.MakeList(originals), Terms.MakeList(subjects), guarded);
        Term caught = Make("catch", run, Make("error", error, context), unit.Support("h_reject", error, context));
        unit.Generated.Add(Rule(run, body));
        unit.Generated.Add(Rule(Make(name, originals), And(detach, caught, new Atom("!"))));
        return And([.. tests, Make(name, subjects)]);
    }

    /// <summary>A closure that takes a term and the guarded variables, and tests the term for a type.</summary>
    public Term TypeClosure(Term type, Module module, Place place) =>
        new PropertyCallRewriter(this, workshop, unit, PropertyMode.Holds, Nil, [], place) { IsFormula = true }.Type(type, module);

    /// <summary>A standard property that the program itself calls, as Ciao programs do. Nothing is guarded then.</summary>
    public Term AsGoal(Term call, int extra, Module module, Place place) =>
        new PropertyCallRewriter(this, workshop, unit, PropertyMode.Holds, Nil, [], place).Closure(call, extra, module);

    /// <summary>The name of a property's copy, which takes the guarded variables last.</summary>
    public string Copy(Predicate property, PropertyMode reading, Place place)
    {
        if (copies.TryGetValue((property, reading), out string? name))
        {
            return name;
        }

        name = copies[(property, reading)] = unit.NewName(property.Functor.Name);
        Term[] arguments = workshop.Fresh(property.Functor.Arity);
        Variable guarded = workshop.Fresh("Unbound");
        Term body = workshop.Specification.AsPredicateProperty(property) is { } described
            ? unit.Watchers.Conforms(described, arguments[..^1], arguments[^1], reading)
            : property.Clauses.Count == 0 ? BuiltIn(property.Functor, arguments, reading)
            : reading != PropertyMode.Compatible && Inline(Make(property.Functor.Name, arguments), property, 0) is { } test ? test
            : And(Guard(property, arguments, guarded, reading), CopyClauses(property, name + "_", reading, place, arguments, guarded));
        bool mayBecome = reading == PropertyMode.Compatible && arguments.Length > 0 && property.Functor.Name != "var" && !IsRelation(property);
        unit.Generated.Add(Rule(Make(name, [.. arguments, guarded]), mayBecome ? If(Make("var", arguments[^1]), True, body) : body));
        return name;
    }

    /// <summary>Which arguments of a property are types that it applies, as the first of <c>list/2</c> is.</summary>
    public bool[] TypeParameters(Predicate property)
    {
        if (typeParameters.TryGetValue(property, out bool[]? known))
        {
            return known;
        }

        bool isDescribed = workshop.Specification.AsPredicateProperty(property) is not null;
        known = typeParameters[property] = new bool[property.Functor.Arity];
        for (int i = 0; i < known.Length - 1; i++)
        {
            known[i] = isDescribed || (property.Clauses.All(clause => clause.Arguments[i] is Variable)
                && property.Clauses.Any(clause =>
                    Terms.Subterms(clause.Body).Any(goal => Applies(goal, ((Variable)clause.Arguments[i]).Index, clause.Module))));
        }

        return known;
    }

    /// <summary>Runs a type that is named only at run time: a property whose name the program holds as data, or any predicate.</summary>
    public string Dispatcher(PropertyMode reading, Place place)
    {
        if (dispatchers.TryGetValue(reading, out string? name))
        {
            return name;
        }

        name = dispatchers[reading] = unit.NewName("apply");
        (Variable type, Variable subject, Variable guarded) = (workshop.Fresh("Type"), workshop.Fresh("Term"), workshop.Fresh("Unbound"));
        List<Term> clauses = [Rule(Make(name, type, subject, guarded), And(Make("var", type), new Atom("!")))];
        IEnumerable<Functor> named = workshop.Project.StandardProperties(unit.Module.Dialect).Predicates.Keys
            .Concat(unit.Module.Predicates.Concat(unit.Module.Imports).Where(pair => pair.Value.Has(PredicateTraits.Property))
                .Select(pair => pair.Key));
        foreach (Functor functor in named.Distinct().Where(functor => functor is { Arity: > 0, Name: not "compat" }).ToList())
        {
            if (workshop.Survey.OccursAsData(functor) || functor.Name is "int" or "atm" or "num" or "flt" or "term" or "list")
            {
                Term pattern = Make(functor.Name, workshop.Fresh(functor.Arity - 1));
                PropertyCallRewriter copier = new(this, workshop, unit, reading, guarded, [], place) { IsFormula = true };
                clauses.Add(Rule(Make(name, pattern, subject, guarded),
                    And(new Atom("!"), copier.MapBody(Formulas.Apply(pattern, subject), unit.Module))));
            }
        }

        unit.Generated.AddRange([.. clauses, Rule(Make(name, type, subject, guarded), Make("call", type, subject))]);
        return name;
    }

    public static bool IsTypeTest(Functor functor) => functor is
    {
        Arity: 1,
        Name: "var" or "nonvar" or "atom" or "integer" or "float" or "number" or "atomic" or "compound" or "callable" or "ground"
            or "string" or "is_list" or "rational" or "attvar" or "fd_var",
    };

    private static bool IsRelation(Predicate property) =>
        property.Functor.Arity > 1 && !property.Has(PredicateTraits.Property | PredicateTraits.PredicateProperty);

    private bool Applies(Term goal, int variable, Module module) => goal is Compound compound
        && compound.Arguments.Index().Any(argument => argument.Item is Variable held && held.Index == variable
            && (compound is { Name: "call" or "maplist", Arity: 2 }
                ? argument.Index == 0
                : workshop.Specification.ResolveProperty(module, new(compound.Name, compound.Arity)) is { } callee
                    && TypeParameters(callee)[argument.Index]));

    private Term Guard(Predicate property, Term[] arguments, Variable guarded, PropertyMode reading)
    {
        Term areBound = And(arguments.Where((_, i) => !TypeParameters(property)[i]).Select(argument => Make("nonvar", argument)));
        return reading == PropertyMode.Compatible ? True : If(areBound, True, unit.Support("h_intact", guarded));
    }

    // The described term comes first in the copy, where every system indexes.
    private Term CopyClauses(Predicate property, string name, PropertyMode reading, Place place, Term[] arguments, Variable guarded)
    {
        Term Head(Term[] all) => Make(name, all.Length == 0 ? [guarded] : [all[^1], .. all[..^1], guarded]);
        List<Term> clauses = [];
        foreach (Clause written in property.Clauses)
        {
            Clause clause = written.IsSingleSided ? ClauseRewriter.WithExplicitMatch(written, workshop) : written;
            HashSet<int> types =
                [.. clause.Arguments.Where((_, i) => TypeParameters(property)[i]).OfType<Variable>().Select(type => type.Index)];
            PropertyCallRewriter copier = new(this, workshop, unit, reading, guarded, types, property.Module.IsLibrary ? place : clause.Place);
            clauses.Add(Rule(Head(clause.Arguments), copier.MapBody(clause.Body, clause.Module)));
        }

        unit.Generated.AddRange(clauses);
        return Head(arguments);
    }

    private Term BuiltIn(Functor functor, Term[] arguments, PropertyMode reading) => functor.Name switch
    {
        "ground" or "nonvar" when reading == PropertyMode.Compatible => True,
        "is_list" when reading == PropertyMode.Compatible =>
            Make(Copy(workshop.Project.StandardProperties(unit.Module.Dialect).Predicates[new("list", 1)], reading, default), arguments[0],
                Nil),
        "evaluable" => reading == PropertyMode.Compatible
            ? If(Make("ground", arguments), unit.Support("h_evaluable", arguments), True)
            : unit.Support("h_evaluable", arguments),
        _ => Make(unit.Standard(functor) ?? functor.Name, arguments),
    };

    /// <summary>The literal as tests that bind nothing and raise nothing, where it is no more than that.</summary>
    private Term? Inline(Term literal, Module module, int depth) => Functor.Of(literal) switch
    {
        { Name: "true" or "fail" or "false", Arity: 0 } or { Name: "==" or "\\==", Arity: 2 } => literal,
        { } functor when workshop.Specification.ResolveProperty(module, functor) is { } property => Inline(literal, property, depth),
        _ => null,
    };

    private Term? Inline(Term literal, Predicate property, int depth)
    {
        if (property is { Module.IsLibrary: true, Clauses.Count: 0 }
            || (property.Module.IsLibrary && !property.Has(PredicateTraits.Property)))
        {
            return IsTypeTest(property.Functor) && unit.Standard(property.Functor) is { } name ? Make(name, ArgumentsOf(literal)) : null;
        }

        if (depth > 8 || !PropertyCallRewriter.CanCopy(property) || property.Clauses is not [{ Arguments: [Variable subject] } clause])
        {
            return null;
        }

        List<Term> tests = [];
        bool isNumber = false;
        foreach (Term written in Terms.Conjuncts(clause.Body))
        {
            Term goal = Terms.Substitute(written, variable => variable.Index == subject.Index ? ArgumentsOf(literal)[0] : null);
            bool comparesIt = isNumber && written is Compound { Name: "<" or ">" or "=<" or ">=", Arguments: [Variable, IntegerTerm] };
            if (Terms.Variables(written).Any(variable => variable.Index != subject.Index)
                || (comparesIt ? goal : Inline(goal, clause.Module, depth + 1)) is not { } test)
            {
                return null;
            }

            isNumber |= test is Compound { Name: "integer" or "number" or "float" } && ArgumentsOf(written) is [Variable];
            tests.Add(test);
        }

        return And(tests);
    }
}
