namespace Hiord.Base.Budgets.Proofs;

/// <summary>
/// How large types and states may grow. Beyond each bound a value is replaced by a more general one, which is always sound.
/// </summary>
internal static class DomainLimits
{
    /// <summary>After this many widenings, a type that still gains states keeps one state for each argument position.</summary>
    public const int PatientWidenings = 5;

    /// <summary>After this many, such a type keeps only the kinds of its terms.</summary>
    public const int StructuredWidenings = 12;

    /// <summary>After this many, any type that changes does. Those types form a lattice of small, finite height.</summary>
    public const int LastWidening = 30;

    /// <summary>Lists of lists are common, so widening takes a list for recursive in its elements only at this depth.</summary>
    public const int ListNesting = 3;

    /// <summary>The steps for one question of whether types cover a type, which is exponential. Beyond them nothing is shown.</summary>
    public const int CoveringSteps = 20_000;

    /// <summary>The levels of structure in a type that is read off a state. Deeper structure is lost.</summary>
    public const int TypeDepth = 40;

    /// <summary>A state with more nodes takes no more leaves apart to unify them.</summary>
    public const int UnifiedNodes = 2048;

    /// <summary>The depth of the structure in a pattern. Deeper structure is kept only as a type.</summary>
    public const int PatternDepth = 4;

    /// <summary>The nodes of a pattern, besides two for each root. Further structure is kept only as a type.</summary>
    public const int PatternNodes = 48;
}
