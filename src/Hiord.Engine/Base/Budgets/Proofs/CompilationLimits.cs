namespace Hiord.Base.Budgets.Proofs;

/// <summary>How much of a large term or table the compiled code keeps. The rest is summarised by a type that holds it.</summary>
internal static class CompilationLimits
{
    /// <summary>
    /// A run of this many ground facts is analysed as one summary. A call that selects fewer rows, a post-condition that the summary
    /// does not prove and the counting of solutions use the rows themselves.
    /// </summary>
    public const int GroundFacts = 48;

    /// <summary>So is a run of this many facts of any kind.</summary>
    public const int OpenFacts = 512;

    /// <summary>The summaries of one run, one for each mix of argument kinds. With more mixes there is one for all.</summary>
    public const int SummaryGroups = 4;

    /// <summary>A ground term with more parts is known only by its type.</summary>
    public const int GroundTermSize = 64;

    /// <summary>So is any term with more parts than this.</summary>
    public const int TermSize = 600;

    /// <summary>The depth of a summary. Below it a compound term has any functor.</summary>
    public const int SummaryDepth = 5;

    /// <summary>The functors listed at one position of a summary. With more, it holds any.</summary>
    public const int SummaryFunctors = 24;

    /// <summary>The states of a summary. A larger one is made again with less depth.</summary>
    public const int SummaryStates = 64;

    /// <summary>The disjuncts of a <c>check/1</c>. A further disjunction stays one literal, of unknown meaning.</summary>
    public const int CheckDisjuncts = 16;
}
