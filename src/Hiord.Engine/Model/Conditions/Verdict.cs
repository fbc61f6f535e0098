namespace Hiord;

/// <summary>Whether a predicate conforms to a predicate property. A later member is worse.</summary>
public enum Verdict
{
    /// <summary>It conforms strongly.</summary>
    Yes,

    /// <summary>It conforms only weakly.</summary>
    Maybe,

    /// <summary>It does not conform.</summary>
    No,
}
