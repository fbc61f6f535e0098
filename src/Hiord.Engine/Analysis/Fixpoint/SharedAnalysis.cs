using System.Collections.Concurrent;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Base.Budgets;
using Hiord.Program;

namespace Hiord.Analysis.Fixpoint;

/// <summary>What every unit of one run has in common. Any thread may use it.</summary>
internal sealed class SharedAnalysis(ProgramCode code, Limits limits)
{
    private readonly ConcurrentDictionary<Module, Lazy<Solution>> solutions = new();

    public ProgramCode Code => code;

    public Limits Limits => limits;

    public ProgramFacts Facts { get; } = new(code);

    public ConcurrentDictionary<Predicate, LibraryConditions> Libraries { get; } = new();

    /// <summary>Dynamic predicates that looked private, and that another unit was seen to assert more facts of.</summary>
    public IReadOnlySet<Predicate> OpenDynamics { get; init; } = new HashSet<Predicate>();

    /// <param name="modules">A finished unit.</param>
    /// <param name="solution">What it found. One from the cache is read only if a unit asks for it.</param>
    public void Publish(IReadOnlyList<Module> modules, Lazy<Solution> solution)
    {
        foreach (Module module in modules)
        {
            solutions[module] = solution;
        }
    }

    public Solution SolutionOf(Module module) => solutions.GetValueOrDefault(module, Solution.None).Value;
}
