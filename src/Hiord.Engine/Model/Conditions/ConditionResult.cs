namespace Hiord;

/// <summary>A condition with what is known of it.</summary>
public sealed class ConditionResult
{
    internal ConditionResult(ConditionKind kind, string predicate, SourceLocation location, Status status, AssertionOrigin origin) =>
        (Kind, Predicate, Location, Status, Origin) = (kind, predicate, location, status, origin);

    /// <summary>Where it comes from.</summary>
    public ConditionKind Kind { get; }

    /// <summary>As <c>name/arity</c>: the callee for a site, the enclosing predicate for a point.</summary>
    public string Predicate { get; }

    /// <summary>The assertion, or the goal.</summary>
    public SourceLocation Location { get; }

    /// <summary>Proved, refuted or open.</summary>
    public Status Status { get; }

    /// <summary>Why it is not proved.</summary>
    public string? Reason { get; internal init; }

    /// <summary>A query that violates it, with no final full stop.</summary>
    public string? Counterexample { get; internal init; }

    internal AssertionOrigin Origin { get; }
}
