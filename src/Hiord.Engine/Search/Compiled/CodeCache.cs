using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Search.Compiled;

/// <summary>A loaded project and its assertions, as the interpreter's program. What runs have needed so far is kept compiled.</summary>
internal sealed class CodeCache : IProgram
{
    private readonly Specification specification;
    private readonly Dictionary<Assertion, AssertionCode> assertions = [];
    private LoadTimeChanges? loadTimeChanges;
    private bool? changesArithmetic;

    public CodeCache(Specification specification)
    {
        this.specification = specification;
        Procedures = new ProcedureTable(this);
    }

    public ProcedureTable Procedures { get; }

    /// <summary>Whether a directive sets a flag on which the quotients and powers of integers depend.</summary>
    public bool ChangesArithmetic => changesArithmetic ??= specification.Project.ActingWhenLoaded
        .SelectMany(module =>
            module.OtherDeclarations.Select(declaration => declaration.Term).Concat(module.Directives.Select(clause => clause.Body)))
        .SelectMany(directive => Conversion.Subterms(directive))
        .Any(goal => goal is Compound
        {
            Name: "set_prolog_flag",
            Arguments: [Atom { Name: "prefer_rationals" or "iso" }, not Atom { Name: "false" }]
        });

    /// <summary>The predicate that a goal, or a property literal, means in a module. Null if none.</summary>
    public SpecifiedProcedure? Find(Module module, Functor functor, bool asProperty = false) =>
        Procedures.Find(module, functor, asProperty) as SpecifiedProcedure;

    public AssertionCode CodeOf(Assertion assertion) =>
        assertions.TryGetValue(assertion, out AssertionCode? code) ? code : assertions[assertion] = new AssertionCode(assertion);

    public SpecifiedProcedure CodeOf(Predicate predicate) => (SpecifiedProcedure)Procedures.Of(predicate);

    public Predicate? Resolve(Module module, Functor functor, bool inTest) =>
        inTest ? specification.ResolveProperty(module, functor) : specification.Project.Resolve(module, functor);

    public Module? FindModule(Module from, string name) => specification.Project.FindModule(from, name);

    public Builtin? FindBuiltin(Functor functor, bool inTest) => AssertionBuiltins.Find(functor, inTest);

    public bool MayHaveChanged(Predicate predicate) =>
        (loadTimeChanges ??= new LoadTimeChanges(specification.Project)).MayHaveChanged(predicate);

    public Procedure Refine(Procedure procedure)
    {
        Predicate predicate = procedure.Predicate!;
        Module module = predicate.Module;
        if (!module.IsLibrary)
        {
            AssertionCode[] conditions =
                [.. specification.AssertionsOf(predicate).Where(assertion => assertion.Kind != AssertionKind.Entry).Select(CodeOf)];
            return new SpecifiedProcedure(predicate)
            {
                RunsFromClauses = procedure.RunsFromClauses,
                Property = specification.AsPredicateProperty(predicate),
                Assertions = Array.Exists(conditions, condition => condition.SaysAnything) ? conditions : [],
            };
        }

        // A standard property runs from its own clauses, even where a built-in has the same name.
        bool isProperty = predicate.Definition.Clauses.Count > 0 && module == specification.Project.StandardProperties(module.Dialect);
        return new SpecifiedProcedure(predicate)
        {
            Native = isProperty ? null : procedure.Native,
            RunsFromClauses = procedure.RunsFromClauses,
            Enumerates = isProperty && module.Profile.Runtime.TypePropertiesEnumerate && predicate.Functor is
            {
                Arity: 1, Name: "int" or "nnegint" or "flt" or "num" or "atm" or "struct" or "gnd" or "gndstr" or "constant" or "cgoal"
                or "character_code"
            },
        };
    }
}
