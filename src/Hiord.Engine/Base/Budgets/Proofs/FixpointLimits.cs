namespace Hiord.Base.Budgets.Proofs;

/// <summary>What keeps the call patterns and their states few. <see cref="Effort"/> has the bounds that vary during a run.</summary>
internal static class FixpointLimits
{
    /// <summary>A unit with more goals gets more than <see cref="Limits.AnalysisSteps"/>, in proportion.</summary>
    public const long GoalsPerBudget = 4000;

    /// <summary>With more clauses, imports included, and no written assertion, a module gets <see cref="Effort.Quick"/>.</summary>
    public const int SmallModule = 80;

    /// <summary>A deeper call is put off and solved from the top, which bounds the stack and loses nothing.</summary>
    public const int CallDepth = 1500;

    /// <summary>After this many changes a success gains no alternative: the nearest one is widened.</summary>
    public const int WideningDelay = 4;

    /// <summary>A library predicate keeps this many times more patterns apart, lest one goal be blamed for another's arguments.</summary>
    public const int LibraryShare = 40;

    /// <summary>
    /// Past this many borders (one, with assertions) a call uses the callee's own results, so import chains cost linear time.
    /// </summary>
    public const int ModuleBorders = 3;

    /// <summary>Logical readings are told apart by this many last arguments, where difference lists mostly stand.</summary>
    public const int LogicalArguments = 3;

    /// <summary>A call with no room is compared with this many of the latest patterns. If none holds it, it is widened.</summary>
    public const int OverflowCandidates = 200;

    /// <summary>States over more live terms are merged into at most two.</summary>
    public const int MergedTerms = 16;

    /// <summary>A state with more nodes that is left after a guard drops those that no variable reaches.</summary>
    public const int GuardedNodes = 64;

    /// <summary>A state with more nodes drops those that no live variable reaches.</summary>
    public const int StateNodes = 300;

    /// <summary>The list cells passed in search of an open tail. A longer list counts as filled in.</summary>
    public const int ReexecutedCells = 8;
}
