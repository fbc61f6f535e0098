using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Specs.Properties;

namespace Hiord.Analysis.Driver;

/// <summary>
/// What is analysed together, on one thread: one module, or several that import each other. It holds the parts that all its
/// analysers share. They follow calls into imported modules, and use what those modules' own units found for the same pattern.
/// </summary>
internal sealed class Unit
{
    private readonly Dictionary<Module, ConditionChecker> checkers = [];

    /// <param name="shared">What all units have in common.</param>
    /// <param name="modules">The modules whose entries are analysed.</param>
    /// <param name="effort">The precision to begin with.</param>
    /// <param name="isFinished">Whether a module's unit is certain to be done before this one begins.</param>
    /// <param name="runner">Makes what the properties need from the layers above.</param>
    public Unit(
        SharedAnalysis shared,
        IReadOnlyList<Module> modules,
        Effort effort,
        Func<Module, bool> isFinished,
        Func<Unit, IPropertyRunner> runner
    )
    {
        Program = new UnitProgram(modules, shared.Code, shared.Facts);
        Domain = new UnitDomain(Program, runner(this));
        Arithmetic = new ArithmeticTransfer(Domain);
        Conditions = new ConditionTable(shared.Code, Domain, shared.Libraries);
        Budget = new StepBudget(Program, shared.Limits, effort, Domain.Space.Widening);
        Imports = new ImportedSolutions(shared, Domain.Patterns, isFinished);
    }

    public UnitProgram Program { get; }

    public UnitDomain Domain { get; }

    public ArithmeticTransfer Arithmetic { get; }

    public ConditionTable Conditions { get; }

    public StepBudget Budget { get; }

    public ImportedSolutions Imports { get; }

    public IReadOnlyList<Module> Modules => Program.Modules;

    public ProgramCode Code => Program.Code;

    public TypeStore Store => Domain.Store;

    public TypeLattice Lattice => Domain.Lattice;

    /// <summary>Decides conditions with the closures' names resolved in a module.</summary>
    public ConditionChecker CheckerIn(Module module) =>
        checkers.TryGetValue(module, out ConditionChecker? checker)
            ? checker
            : checkers[module] = new ConditionChecker(module, Code, Domain, Arithmetic);

    /// <summary>The same for the module of a node's predicate, or for a library's that of its nearest caller in the project.</summary>
    public ConditionChecker CheckerFor(CallNode? node) => CheckerIn(node?.ProjectModule() ?? Program.Home);
}
