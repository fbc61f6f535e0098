namespace Hiord;

/// <summary>Where a condition comes from.</summary>
public enum ConditionKind
{
    /// <summary>The disjunction of a predicate's pre-conditions.</summary>
    Calls,

    /// <summary>The post-condition of one assertion.</summary>
    Success,

    /// <summary>The global properties of one assertion.</summary>
    Comp,

    /// <summary>A <c>check/1</c> goal.</summary>
    Point,

    /// <summary>A goal whose callee has a calls condition.</summary>
    Site,
}
