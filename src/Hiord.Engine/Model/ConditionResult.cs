namespace Hiord;

/// <summary>A condition with what is known of it.</summary>
public sealed class ConditionResult
{
    private readonly DecidedCondition decided;

    internal ConditionResult(DecidedCondition decided)
    {
        this.decided = decided;
        Location = new SourceLocation(decided.Place);
    }

    /// <summary>Where it comes from.</summary>
    public ConditionKind Kind => decided.Kind;

    /// <summary>As <c>name/arity</c>: the callee for a site, the enclosing predicate for a point.</summary>
    public string Predicate => decided.Predicate;

    /// <summary>The assertion, or the goal.</summary>
    public SourceLocation Location { get; }

    /// <summary>Proved, refuted or open.</summary>
    public Status Status => decided.Status;

    /// <summary>Why it is not proved.</summary>
    public string? Reason => decided.Reason;

    /// <summary>A query that violates it, with no final full stop.</summary>
    public string? Counterexample => decided.Counterexample;

    internal AssertionOrigin Origin => decided.Origin;
}
