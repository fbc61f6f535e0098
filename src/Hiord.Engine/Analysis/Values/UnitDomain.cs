using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;

namespace Hiord.Analysis.Values;

/// <summary>
/// The abstract domain of one unit: its lattices, and the types that properties and type tests stand for. For one thread.
/// </summary>
internal sealed class UnitDomain
{
    private readonly Dictionary<(string, DialectProfile), RegularType?> tests = [];
    private readonly Dictionary<Module, Covering> coverings = [];
    private readonly Module home;

    public UnitDomain(UnitProgram program, IPropertyRunner runner)
    {
        home = program.Home;
        Space = new StateSpace(new TypeLattice(program.Code.Store), program.Has(Hazards.DelayedGoals | Hazards.OccursCheck));
        Hazards = program.Hazards;
        Patterns = new PatternLattice(Space);
        Properties = new PropertyTable(Lattice, program.Code.Resolver, runner);
    }

    public Hazards Hazards { get; }

    public TypeStore Store => Space.Store;

    public TypeLattice Lattice => Space.Lattice;

    public StateSpace Space { get; }

    public PatternLattice Patterns { get; }

    public PropertyTable Properties { get; }

    /// <summary>For the types that carry no predicate property, on which all modules agree.</summary>
    public Covering FirstOrderCovering => CoveringIn(home);

    /// <summary>Whether the closure <c>less</c> has a predicate property depends on which <c>less/2</c> the module sees.</summary>
    public Covering CoveringIn(Module module)
    {
        module = Properties.HasPredicateProperties ? module : home;
        return coverings.TryGetValue(module, out Covering? covering)
            ? covering
            : coverings[module] = new Covering(Lattice, new PropertyOracle(Properties, module));
    }

    /// <summary>Drops the answers that may rest on conformance verdicts that have changed since.</summary>
    public void ForgetCoverings() => coverings.Clear();

    /// <summary>The terms that pass a built-in such as <c>atom/1</c>; null for a name that is no type test.</summary>
    public RegularType? TypeTest(string name, DialectProfile dialect) =>
        tests.TryGetValue((name, dialect), out RegularType? type)
            ? type
            : tests[(name, dialect)] = TypeTests.For(Lattice, name, dialect.Dialect);

    /// <summary>Whether a name is a type test in some dialect. SWI-Prolog has them all.</summary>
    public bool IsTypeTest(string name) => TypeTest(name, DialectProfile.Swi) is not null;
}
