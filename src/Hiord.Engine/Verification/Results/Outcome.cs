using Hiord.Base;

namespace Hiord.Verification.Results;

/// <summary>All that verification found, before levels, suppressions and a baseline are applied.</summary>
/// <param name="Conditions">Every condition of the verified modules, proved ones too.</param>
/// <param name="Diagnostics">One for each cause, at the place to mend.</param>
/// <param name="Inferred">What the analysis knows of each predicate, where that was asked for.</param>
internal sealed record Outcome(
    IReadOnlyList<DecidedCondition> Conditions,
    IReadOnlyList<Diagnostic> Diagnostics,
    IReadOnlyList<InferredSignature> Inferred);
