namespace Hiord.Base.Budgets;

/// <summary>The bounds on what <c>infer</c> and <c>instrument</c> write. None of them bears on a verdict.</summary>
internal static class ToolLimits
{
    /// <summary>The modes of use of one predicate that get an assertion each. With more, one assertion describes them all.</summary>
    public const int InferredAssertions = 3;

    /// <summary>The clauses of a new type. With more, a standard type such as <c>atm</c> or <c>gnd</c> is written.</summary>
    public const int TypeAlternatives = 8;

    /// <summary>The new types that one argument may need. With more, the innermost are replaced by standard types.</summary>
    public const int NewTypes = 3;

    /// <summary>The depth of <c>list(list(...))</c>. Deeper elements are only said to be ground or bound.</summary>
    public const int NestedLists = 3;

    /// <summary>The clauses of a predicate whose variables suggest names. Later ones are not looked at.</summary>
    public const int ClausesForNames = 32;

    /// <summary>The depth to which a run-time check unfolds one property into another. A deeper one is called, not unfolded.</summary>
    public const int InlinedProperties = 8;
}
