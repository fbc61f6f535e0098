namespace Hiord.Base;

/// <summary>A condition with its status.</summary>
/// <param name="Kind">Where it comes from.</param>
/// <param name="Predicate">As <c>name/arity</c>: the callee for a site, the enclosing predicate for a point.</param>
/// <param name="Place">The assertion, or the goal.</param>
/// <param name="Status">What is known of it.</param>
/// <param name="Origin">Who stated it.</param>
internal sealed record DecidedCondition(ConditionKind Kind, string Predicate, Place Place, Status Status, AssertionOrigin Origin)
{
    /// <summary>Why it is not proved.</summary>
    public string? Reason { get; init; }

    /// <summary>A query that violates it.</summary>
    public string? Counterexample { get; init; }
}
