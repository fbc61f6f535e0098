namespace Hiord.Verification;

/// <summary>All that verification found, before levels, suppressions and a baseline are applied.</summary>
/// <param name="Conditions">Every condition of the verified modules, proved ones too.</param>
/// <param name="Diagnostics">One for each cause, at the place to mend.</param>
/// <param name="Inferred">What the analysis knows of each predicate, where that was asked for.</param>
internal sealed record Outcome(
    IReadOnlyList<DecidedCondition> Conditions,
    IReadOnlyList<Diagnostic> Diagnostics,
    IReadOnlyList<InferredSignature> Inferred);

/// <summary>The inferred calls and successes of a predicate as text, with the place of its first clause.</summary>
internal sealed record InferredSignature(Predicate Predicate, Place Place, string Text)
{
    /// <summary>One for each call pattern that is reached.</summary>
    public IReadOnlyList<InferredVariant> Variants { get; init; } = [];

    /// <summary>What else it takes to write the variants as assertions.</summary>
    public TypeContext? Context { get; init; }
}

/// <summary>The types of the arguments on a call, and their alternatives on its success.</summary>
internal sealed record InferredVariant(RegularType[] Call, IReadOnlyList<RegularType[]> Successes);
