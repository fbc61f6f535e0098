namespace Hiord.Analysis;

/// <summary>
/// The analysis from the entries of one module, or of several that import each other, on one thread. It follows calls
/// into the modules that they import, and uses what those modules' own units found where the call pattern is the same.
/// </summary>
internal sealed class Unit
{
    /// <summary>A unit with more goals than this gets more steps in proportion.</summary>
    private const long GoalsPerBudget = 4000;

    private readonly Dictionary<Predicate, AssertionConditions> contracts = [];
    private readonly Dictionary<KnownProperty, AssertionConditions> propertyContracts = [];
    private readonly Dictionary<Formula, CompiledFormula> points = [];
    private readonly Dictionary<(string, Dialect), RegularType?> tests = [];
    private readonly Dictionary<Module, Covering> coverings = [];
    private readonly Func<Module, bool> isFinished;
    private readonly long budget;
    private long steps;
    private long logicalSteps;

    /// <param name="shared">What all units have in common.</param>
    /// <param name="modules">The modules whose entries are analysed.</param>
    /// <param name="effort">The precision to begin with.</param>
    /// <param name="isFinished">Whether a module's unit is certain to be done before this one begins. Only that keeps the result the same on any number of threads.</param>
    /// <param name="runner">Makes what the properties need from the layers above.</param>
    public Unit(
        SharedAnalysis shared,
        IReadOnlyList<Module> modules,
        Effort effort,
        Func<Module, bool> isFinished,
        Func<Unit, IPropertyRunner> runner
    )
    {
        (Shared, Modules, Effort, this.isFinished) = (shared, modules, effort, isFinished);
        long goals = modules.SelectMany(module => shared.Code.FactsOf(module).Clauses).Sum(clause => clause.Primitives.Count + 1L);
        budget = shared.Limits.AnalysisSteps * Math.Max(GoalsPerBudget, goals) / GoalsPerBudget;
        Space = new StateSpace(new TypeLattice(shared.Code.Store), modules.Any(shared.Facts.HasDelayedGoals));
        Space.Widening.MostStates = effort.TypeStates;
        HasOpenGlobals = modules.Any(shared.Facts.HasOpenGlobals);
        Patterns = new PatternLattice(Space);
        Properties = new PropertyTable(Lattice, shared.Code.Resolver, runner(this));
        Compiler = new FormulaCompiler(Properties);
        Viewpoint = modules[0];
        Arithmetic = new ArithmeticTransfer(this);
        Checker = new ConditionChecker(this);
    }

    public SharedAnalysis Shared { get; }

    public IReadOnlyList<Module> Modules { get; }

    public Effort Effort { get; private set; }

    /// <inheritdoc cref="ProgramFacts.HasOpenGlobals"/>
    public bool HasOpenGlobals { get; }

    /// <summary>The predicate that was being analysed when the steps ran out.</summary>
    public Predicate? ExhaustedAt { get; private set; }

    /// <summary>Running goals again pays off on few programs, so it gets a small share of the steps.</summary>
    public bool MayReexecute => Effort.Reexecutes && logicalSteps < Shared.Limits.AnalysisSteps / 4;

    public ProgramCode Code => Shared.Code;

    public TypeStore Store => Space.Store;

    public TypeLattice Lattice => Space.Lattice;

    public StateSpace Space { get; }

    public PatternLattice Patterns { get; }

    public PropertyTable Properties { get; }

    public FormulaCompiler Compiler { get; }

    /// <summary>The module whose condition is being decided. A closure with no module's name is taken for the predicate that it means there.</summary>
    public Module Viewpoint { get; set; }

    /// <summary>Its answers rest on conformance, and so on the viewpoint.</summary>
    public Covering Covering =>
        (Properties.HasPredicateProperties ? Viewpoint : Modules[0]) is var module && coverings.TryGetValue(module, out Covering? covering)
            ? covering
            : coverings[module] = new Covering(Lattice, new PropertyOracle(Properties));

    public ArithmeticTransfer Arithmetic { get; }

    public ConditionChecker Checker { get; }

    /// <summary>Drops the answers that may rest on conformance verdicts that have changed since.</summary>
    public void ForgetCoverings() => coverings.Clear();

    /// <summary>Counts one goal, once for each state and more for large ones, and lowers the effort each time the budget is spent.</summary>
    public void Step(Predicate current, int weight, bool isLogical)
    {
        logicalSteps += isLogical ? weight : 0;
        if ((steps += weight) > budget && Effort != Effort.Least)
        {
            (steps, ExhaustedAt) = (0, ExhaustedAt ?? (current.Module.IsLibrary ? Modules[0].Predicates.Values.FirstOrDefault() : current));
            Effort = Effort.Reexecutes ? Effort.Quick(Shared.Limits) : Effort.Least;
            Space.Widening.MostStates = Effort.TypeStates;
        }
    }

    /// <summary>Takes the viewpoint of a node's predicate, or for a library's that of its nearest caller in the project.</summary>
    public void LookFrom(CallNode? node) => Viewpoint = node?.ProjectModule() ?? Modules[0];

    public bool IsFinished(Module module) => !module.IsLibrary && isFinished(module);

    public CallNode? FindFinal(CallKey key, bool orMoreGeneral)
    {
        if (key.IsLogical || key.HasBystander || !IsFinished(key.Predicate.Module))
        {
            return null;
        }

        IEnumerable<CallNode> nodes = Shared.SolutionOf(key.Predicate.Module).CallsOf(key.Predicate);
        return nodes.FirstOrDefault(node => node.Key == key)
            ?? (
                orMoreGeneral
                    ? nodes.FirstOrDefault(node => node.Key.Promises == key.Promises && Patterns.IsWithin(key.Pattern, node.Key.Pattern))
                    : null
            );
    }

    public RegularType? TypeTest(string name, Dialect dialect) =>
        tests.TryGetValue((name, dialect), out RegularType? type) ? type : tests[(name, dialect)] = TypeTests.For(Lattice, name, dialect);

    public LibraryConditions LibraryContractOf(Predicate predicate) =>
        Shared.LibraryContracts.TryGetValue(predicate, out LibraryConditions? contract)
            ? contract
            : Shared.LibraryContracts.GetOrAdd(
                predicate,
                new LibraryConditions(
                    predicate,
                    Code.IsGenerated(predicate) ? [] : Code.Specification.AssertionsOf(predicate),
                    Compiler,
                    Lattice
                )
            );

    public AssertionConditions ContractOf(Predicate predicate)
    {
        if (!contracts.TryGetValue(predicate, out AssertionConditions? contract))
        {
            IReadOnlyList<Assertion> assertions = Code.Specification.AssertionsOf(predicate);
            contracts[predicate] = contract =
                assertions.Count == 0
                    ? AssertionConditions.None
                    : AssertionConditions.Of(predicate.ToString(), predicate, assertions, (assertion, formula) =>
                        Declared(Qualifiers.Allow(Lattice, predicate, Compiler.Compile(assertion, formula)))
                    );
        }

        return contract;
    }

    /// <summary>The anonymous assertions of a predicate property, with its parameters filled in.</summary>
    public AssertionConditions ContractOf(DeclaredProperty property)
    {
        if (!propertyContracts.TryGetValue(property, out AssertionConditions? contract))
        {
            Term[] parameters = property.Literal.Arguments[..^1];
            PredicateProperty definition = DefinitionOf(property);
            propertyContracts[property] = contract = AssertionConditions.Of(
                $"{property.Name}/{definition.Arity}",
                null,
                definition.Assertions,
                (assertion, formula) =>
                    Declared(Compiler.Compile(assertion, formula, parameters.ElementAtOrDefault))
            );
        }

        return contract;
    }

    public PredicateProperty DefinitionOf(DeclaredProperty property) =>
        Code.Specification.AsPredicateProperty(property.Literal.Predicate!)!;

    public CompiledFormula RequirementOf(PointCheck point) =>
        points.TryGetValue(point.Formula, out CompiledFormula? requirement)
            ? requirement
            : points[point.Formula] = Declared(Compiler.Compile(point.Formula, point.Arguments.Length, point.Site.Module));

    private CompiledFormula Declared(CompiledFormula requirement)
    {
        foreach (RegularType type in requirement.Conjuncts.SelectMany(conjunct => conjunct.Types))
        {
            Space.Widening.Declare(type);
        }

        return requirement;
    }
}
