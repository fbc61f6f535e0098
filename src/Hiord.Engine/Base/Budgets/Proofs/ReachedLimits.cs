namespace Hiord.Base.Budgets.Proofs;

/// <summary>
/// The limits on size and work at which the analysis gave something up. An open condition that lies behind one names it. Joining
/// and widening are not among them: they are the method, and happen in every loop.
/// </summary>
[Flags]
internal enum ReachedLimits
{
    None = 0,
    Summary = 1 << 0,
    TypeSize = 1 << 1,
    Constants = 1 << 2,
    TypeDepth = 1 << 3,
    UnifiedNodes = 1 << 4,
    CoveringSteps = 1 << 5,
    ClosureCandidates = 1 << 6,
    ClosureShape = 1 << 7,
    UnknownGoalCandidates = 1 << 8,
    BuiltTerm = 1 << 9,
    Expression = 1 << 10,
    PropertyProof = 1 << 11,
    GuardCases = 1 << 12,
    GuardSize = 1 << 13,
    ExclusivePairs = 1 << 14,
    CheckDisjuncts = 1 << 15,
    ConformancePairs = 1 << 16,
    CallPatterns = 1 << 17,
    AnalysisSteps = 1 << 18,
}
