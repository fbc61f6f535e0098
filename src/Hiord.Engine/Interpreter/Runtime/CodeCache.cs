namespace Hiord.Interpreter.Runtime;

/// <summary>The predicates and assertions that runs have needed so far, in the form that runs.</summary>
internal sealed class CodeCache(Specification specification)
{
    private const PredicateTraits Harmless =
        PredicateTraits.Dynamic | PredicateTraits.Hook | PredicateTraits.Property | PredicateTraits.Annotation;

    private readonly Dictionary<(Module, Functor, bool), Procedure?> meanings = [];
    private readonly Dictionary<Predicate, Procedure> procedures = [];
    private readonly Dictionary<Assertion, AssertionCode> assertions = [];
    private LoadTimeChanges? loadTimeChanges;
    private bool? changesArithmetic;

    public Specification Specification { get; } = specification;

    public LoadTimeChanges LoadTimeChanges => loadTimeChanges ??= new LoadTimeChanges(Specification.Project);

    /// <summary>Whether a directive sets a flag on which the quotients and powers of integers depend.</summary>
    public bool ChangesArithmetic => changesArithmetic ??= Specification.Project.ActingWhenLoaded
        .SelectMany(module =>
            module.OtherDeclarations.Select(declaration => declaration.Term).Concat(module.Directives.Select(clause => clause.Body)))
        .SelectMany(directive => Conversion.Subterms(directive))
        .Any(goal => goal is Compound
        {
            Name: "set_prolog_flag",
            Arguments: [Atom { Name: "prefer_rationals" or "iso" }, not Atom { Name: "false" }]
        });

    /// <summary>What a goal, or a property literal, means in a module. Null if nothing.</summary>
    public Procedure? Find(Module module, Functor functor, bool asProperty = false)
    {
        if (!meanings.TryGetValue((module, functor, asProperty), out Procedure? procedure))
        {
            meanings[(module, functor, asProperty)] = procedure = Resolve(module, functor, asProperty);
        }

        return procedure;
    }

    public AssertionCode CodeOf(Assertion assertion) =>
        assertions.TryGetValue(assertion, out AssertionCode? code) ? code : assertions[assertion] = new AssertionCode(assertion);

    public Procedure CodeOf(Predicate predicate) =>
        procedures.TryGetValue(predicate, out Procedure? procedure) ? procedure : procedures[predicate] = Describe(predicate);

    private Procedure? Resolve(Module module, Functor functor, bool asProperty)
    {
        if (ControlBuiltins.Construct(functor) is { } construct)
        {
            return new Procedure(functor, null) { Native = construct };
        }

        Predicate? predicate = asProperty ? Specification.ResolveProperty(module, functor) : Specification.Project.Resolve(module, functor);
        if (predicate is not { Module.IsLibrary: false } && AssertionBuiltins.Find(functor, asProperty) is { } ofAssertions)
        {
            return new Procedure(functor, predicate) { Native = ofAssertions };
        }

        if (predicate is not null)
        {
            return CodeOf(predicate);
        }

        // A model may use a built-in that its dialect's programs cannot.
        return module.IsLibrary && BuiltinTable.Find(functor, module) is { } native
            ? new Procedure(functor, null) { Native = native }
            : null;
    }

    private Procedure Describe(Predicate predicate)
    {
        Module module = predicate.Module;
        IReadOnlyList<Assertion> stated = Specification.AssertionsOf(predicate);
        if (!module.IsLibrary)
        {
            AssertionCode[] conditions = [.. stated.Where(assertion => assertion.Kind != AssertionKind.Entry).Select(CodeOf)];
            return new Procedure(predicate.Functor, predicate)
            {
                RunsFromClauses = (predicate.Traits & ~Harmless) == 0
                    && (predicate.Clauses.Count > 0 || predicate.Has(PredicateTraits.Dynamic))
                    && predicate.Clauses.TrueForAll(clause => clause.IsSingleSided == predicate.Clauses[0].IsSingleSided),
                Property = Specification.AsPredicateProperty(predicate),
                Assertions = Array.Exists(conditions, condition => condition.SaysAnything) ? conditions : [],
            };
        }

        bool isProperty = predicate.Clauses.Count > 0 && module == Specification.Project.StandardProperties(module.Dialect);
        bool isExact = predicate.Clauses.Count > 0
            && (predicate.Traits & ~PredicateTraits.Property) == 0
            && !stated.Any(assertion => assertion.Globals.Any(global => global is Atom { Name: "approximate" }));
        return new Procedure(predicate.Functor, predicate)
        {
            Native = isProperty ? null : BuiltinTable.Find(predicate.Functor, module),
            RunsFromClauses = isExact,
            Enumerates = isProperty && module.Dialect == Dialect.Ciao && predicate.Functor is
            {
                Arity: 1, Name: "int" or "nnegint" or "flt" or "num" or "atm" or "struct" or "gnd" or "gndstr" or "constant" or "cgoal"
                or "character_code"
            },
        };
    }
}
