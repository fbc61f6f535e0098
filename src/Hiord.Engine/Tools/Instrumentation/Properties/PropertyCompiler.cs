using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Context;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Properties;

/// <summary>
/// Compiles formulas to tests. Each property that they reach is copied with one more argument: the variables that must
/// stay unbound. The copy gives up as soon as it meets an unbound term while one of those is bound, which is what
/// keeps <c>list(X)</c> from enumerating lists for ever. The copies are not instrumented themselves.
/// </summary>
internal sealed class PropertyCompiler(
    InstrumentationContext context,
    OutputFile output,
    IClosureTests closures,
    IGoalTranslator translator
)
{
    private readonly Dictionary<(Predicate, PropertyMode), string> copies = [];
    private readonly Dictionary<PropertyMode, string> dispatchers = [];
    private readonly PropertyInliner inliner = new(context.Specification, output);

    public TypeParameters TypeParameters { get; } = new(context.Specification);

    public IGoalTranslator Translator => translator;

    /// <summary>A goal that succeeds, once and binding nothing, where the conjunction holds.</summary>
    /// <param name="literals">The conjunction.</param>
    /// <param name="isLocal">Tells the variables that belong to the formula alone, and may be bound.</param>
    /// <param name="module">Where names are resolved.</param>
    /// <param name="place">The assertion, for errors.</param>
    /// <param name="mode">How the literals are run.</param>
    public Term Test(IEnumerable<Term> literals, Func<Variable, bool> isLocal, Module module, Place place, PropertyMode mode)
    {
        List<Term> tests = [];
        List<Term> general = [];
        foreach (Term literal in literals)
        {
            if (inliner.Inline(literal, module, 0) is { } test)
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
        Term[] originals = context.Fresh(subjects.Length);
        (Variable guarded, Variable error, Variable culprit) =
            (context.Fresh("Unbound"), context.Fresh("Error"), context.Fresh("Context"));
        Term run = Make(output.NewName("formula"), [.. subjects, guarded]);
        PropertyCallRewriter rewriter = new(this, context, output, mode, guarded, [], place) { IsFormula = true };
        Term body = And(rewriter.MapBody(And(general), module), output.Support("h_intact", guarded));
        string name = output.NewName("holds");
        Term detach = output.Support("h_detach", Terms.MakeList(originals), Terms.MakeList(subjects), guarded);
        Term caught = Make("catch", run, Make("error", error, culprit), output.Support("h_reject", error, culprit));
        output.Generated.Add(Rule(run, body));
        output.Generated.Add(Rule(Make(name, originals), And(detach, caught, new Atom("!"))));
        return And([.. tests, Make(name, subjects)]);
    }

    /// <summary>A closure that takes a term and the guarded variables, and tests the term for a type.</summary>
    public Term TypeClosure(Term type, Module module, Place place) =>
        new PropertyCallRewriter(this, context, output, PropertyMode.Holds, Nil, [], place) { IsFormula = true }.Type(type, module);

    /// <summary>A standard property that the program itself calls, as Ciao programs do. Nothing is guarded then.</summary>
    public Term AsGoal(Term call, int extra, Module module, Place place) =>
        new PropertyCallRewriter(this, context, output, PropertyMode.Holds, Nil, [], place).Closure(call, extra, module);

    /// <summary>The name of a property's copy, which takes the guarded variables last.</summary>
    public string Copy(Predicate property, PropertyMode mode, Place place)
    {
        if (copies.TryGetValue((property, mode), out string? name))
        {
            return name;
        }

        name = copies[(property, mode)] = output.NewName(property.Functor.Name);
        Term[] arguments = context.Fresh(property.Functor.Arity);
        Variable guarded = context.Fresh("Unbound");
        Term body = context.Specification.AsPredicateProperty(property) is { } described
            ? closures.Conforms(described, arguments[..^1], arguments[^1], mode)
            : property.Clauses.Count == 0 ? BuiltIn(property.Functor, arguments, mode)
            : mode != PropertyMode.Compatible && inliner.Inline(Make(property.Functor.Name, arguments), property, 0) is { } test ? test
            : And(Guard(property, arguments, guarded, mode), CopyClauses(property, name + "_", mode, place, arguments, guarded));
        bool mayBecome = mode == PropertyMode.Compatible && arguments.Length > 0 && property.Functor.Name != "var" && !IsRelation(property);
        output.Generated.Add(Rule(Make(name, [.. arguments, guarded]), mayBecome ? If(Make("var", arguments[^1]), True, body) : body));
        return name;
    }

    /// <summary>Runs a type that is named only at run time: a property whose name the program holds as data, or any predicate.</summary>
    public string Dispatcher(PropertyMode mode, Place place)
    {
        if (dispatchers.TryGetValue(mode, out string? name))
        {
            return name;
        }

        name = dispatchers[mode] = output.NewName("apply");
        (Variable type, Variable subject, Variable guarded) = (context.Fresh("Type"), context.Fresh("Term"), context.Fresh("Unbound"));
        List<Term> clauses = [Rule(Make(name, type, subject, guarded), And(Make("var", type), new Atom("!")))];
        IEnumerable<Functor> named = context.Project.StandardProperties(output.Module.Dialect).Predicates.Keys
            .Concat(output.Module.Predicates.Concat(output.Module.Imports).Where(pair => pair.Value.Has(PredicateTraits.Property))
                .Select(pair => pair.Key));
        foreach (Functor functor in named.Distinct().Where(functor => functor is { Arity: > 0, Name: not "compat" }).ToList())
        {
            if (context.Survey.OccursAsData(functor) || functor.Name is "int" or "atm" or "num" or "flt" or "term" or "list")
            {
                Term pattern = Make(functor.Name, context.Fresh(functor.Arity - 1));
                PropertyCallRewriter rewriter = new(this, context, output, mode, guarded, [], place) { IsFormula = true };
                clauses.Add(Rule(Make(name, pattern, subject, guarded),
                    And(new Atom("!"), rewriter.MapBody(Formulas.Apply(pattern, subject), output.Module))));
            }
        }

        output.Generated.AddRange([.. clauses, Rule(Make(name, type, subject, guarded), Make("call", type, subject))]);
        return name;
    }

    private static bool IsRelation(Predicate property) =>
        property.Functor.Arity > 1 && !property.Has(PredicateTraits.Property | PredicateTraits.PredicateProperty);

    private Term Guard(Predicate property, Term[] arguments, Variable guarded, PropertyMode mode)
    {
        Term areBound = And(arguments.Where((_, i) => !TypeParameters.Of(property)[i]).Select(argument => Make("nonvar", argument)));
        return mode == PropertyMode.Compatible ? True : If(areBound, True, output.Support("h_intact", guarded));
    }

    // The described term comes first in the copy, where every system indexes.
    private Term CopyClauses(Predicate property, string name, PropertyMode mode, Place place, Term[] arguments, Variable guarded)
    {
        Term Head(Term[] all) => Make(name, all.Length == 0 ? [guarded] : [all[^1], .. all[..^1], guarded]);
        List<Term> clauses = [];
        foreach (Clause written in property.Clauses)
        {
            Clause clause = written.IsSingleSided ? context.WithExplicitMatch(written) : written;
            HashSet<int> types =
                [.. clause.Arguments.Where((_, i) => TypeParameters.Of(property)[i]).OfType<Variable>().Select(type => type.Index)];
            PropertyCallRewriter rewriter =
                new(this, context, output, mode, guarded, types, property.Module.IsLibrary ? place : clause.Place);
            clauses.Add(Rule(Head(clause.Arguments), rewriter.MapBody(clause.Body, clause.Module)));
        }

        output.Generated.AddRange(clauses);
        return Head(arguments);
    }

    private Term BuiltIn(Functor functor, Term[] arguments, PropertyMode mode) => functor.Name switch
    {
        "ground" or "nonvar" when mode == PropertyMode.Compatible => True,
        "is_list" when mode == PropertyMode.Compatible =>
            Make(Copy(context.Project.StandardProperties(output.Module.Dialect).Predicates[new("list", 1)], mode, default), arguments[0],
                Nil),
        "evaluable" => mode == PropertyMode.Compatible
            ? If(Make("ground", arguments), output.Support("h_evaluable", arguments), True)
            : output.Support("h_evaluable", arguments),
        _ => Make(output.Standard(functor) ?? functor.Name, arguments),
    };
}
