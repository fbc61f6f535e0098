namespace Hiord.Search.Judging;

/// <summary>What a check of a formula found. A later member is worse.</summary>
internal enum CheckOutcome
{
    Yes,

    /// <summary>It holds if some closure that conforms only weakly does conform.</summary>
    Maybe,
    Unknown,
    No,
}
