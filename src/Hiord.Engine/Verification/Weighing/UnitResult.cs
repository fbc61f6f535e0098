using Hiord.Analysis.Fixpoint;
using Hiord.Base;
using Hiord.Program;
using Hiord.Verification.Results;

namespace Hiord.Verification.Weighing;

/// <summary>What one unit found. It holds nothing of the analysis itself, which can then be freed.</summary>
/// <param name="Evidence">For each condition that its entries reach, in its own modules or others.</param>
/// <param name="OpenCalls">The calls conditions that are open for a reason that is no site.</param>
/// <param name="Diagnostics">The findings that are about no condition.</param>
/// <param name="Inferred">The call patterns of its own predicates, where they were asked for.</param>
/// <param name="Faulty">The predicates on which the engine failed. Nothing in them is proved.</param>
/// <param name="Outgrown">Other units' private dynamic predicates that it asserts more facts of.</param>
internal sealed record UnitResult(
    IReadOnlyList<Evidence> Evidence,
    IReadOnlyDictionary<Predicate, string> OpenCalls,
    IReadOnlyList<Diagnostic> Diagnostics,
    IReadOnlyList<InferredSignature> Inferred,
    IReadOnlyList<Predicate> Faulty,
    IReadOnlyList<Predicate> Outgrown
)
{
    public Lazy<Solution> Solution { get; init; } = Analysis.Fixpoint.Solution.None;

    /// <summary>Stands for a unit whose findings are kept elsewhere.</summary>
    public static UnitResult Of(Lazy<Solution> solution) =>
        new([], new Dictionary<Predicate, string>(), [], [], [], []) { Solution = solution };
}
