namespace Hiord.Base.Budgets.Proofs;

/// <summary>How much of a fixpoint is searched or shown. No proof depends on these.</summary>
internal static class EvidenceLimits
{
    /// <summary>The search from an entry aims at the conditions of this many nearest call patterns. Others stay open.</summary>
    public const int NearestPatterns = 400;

    /// <summary>The calls conditions listed at a goal that is not known. The others are open, and not listed there.</summary>
    public const int ListedAtUnknownGoal = 3;

    /// <summary>The calls traced back from a condition towards its entry. Of a longer path only the end is given.</summary>
    public const int PathLength = 64;
}
