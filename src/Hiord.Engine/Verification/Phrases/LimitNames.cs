using Hiord.Base.Budgets.Proofs;

namespace Hiord.Verification.Phrases;

/// <summary>How a message names the limits that were reached.</summary>
internal static class LimitNames
{
    /// <summary>Ends the reason of a calls condition that is not listed at the goal that leaves it open.</summary>
    public static string UnlistedAtUnknownGoal =>
        $"; the limit of {EvidenceLimits.ListedAtUnknownGoal} pre-conditions listed at one such goal was reached";

    public static string Sentence(ReachedLimits limits)
    {
        IEnumerable<ReachedLimits> each = Enumerable.Range(0, 31).Select(bit => limits & (ReachedLimits)(1 << bit)).Where(one => one != 0);
        return $"a limit was reached, and may be the cause: {string.Join("; ", each.Select(Of))}";
    }

    private static string Of(ReachedLimits limit) =>
        limit switch
        {
            ReachedLimits.Summary =>
                $"{CompilationLimits.GroundFacts} facts in a table or {CompilationLimits.GroundTermSize} parts in a term, beyond which "
                    + "it is known only by its types",
            ReachedLimits.TypeSize => "the number of functors in an inferred type (a `:- regtype` in an assertion is kept whole)",
            ReachedLimits.Constants => "the number of constants in an inferred type (a `:- regtype` in an assertion is kept whole)",
            ReachedLimits.TypeDepth => $"{DomainLimits.TypeDepth} levels in the type of a term",
            ReachedLimits.UnifiedNodes => $"{DomainLimits.UnifiedNodes} subterms in one clause",
            ReachedLimits.CoveringSteps => $"{DomainLimits.CoveringSteps} steps to compare a type with the alternatives of a formula",
            ReachedLimits.ClosureCandidates => $"{TransferLimits.ClosureCandidates} predicates that one closure may be",
            ReachedLimits.ClosureShape =>
                $"{TransferLimits.ClosureArguments} added arguments, {TransferLimits.Qualifiers} qualifiers or "
                    + $"{TransferLimits.ClosureModules} possible modules of a closure",
            ReachedLimits.UnknownGoalCandidates =>
                $"{TransferLimits.UnknownGoalCandidates} predicates that get the arguments of an unknown goal",
            ReachedLimits.BuiltTerm =>
                $"{TransferLimits.BuiltArity} arguments or {TransferLimits.UnivCases} possible functors in functor/3 and =../2",
            ReachedLimits.Expression =>
                $"{TransferLimits.ExpressionDepth} levels or {TransferLimits.ExpressionNodes} parts in an arithmetic expression",
            ReachedLimits.PropertyProof =>
                $"{TransferLimits.PropertyDepth} nested calls or {TransferLimits.PropertySteps} goals to prove a property by its clauses",
            ReachedLimits.GuardCases => $"{TransferLimits.GuardCases} cases in one test",
            ReachedLimits.GuardSize =>
                $"{TransferLimits.GuardClauses} clauses or {TransferLimits.GuardTextLength} characters in a goal that is read as a test",
            ReachedLimits.ExclusivePairs => $"{TransferLimits.ExclusivePairs} pairs of clauses whose heads do not tell them apart",
            ReachedLimits.CheckDisjuncts => $"{CompilationLimits.CheckDisjuncts} alternatives in a check/1",
            ReachedLimits.ConformancePairs => $"{ConformanceLimits.Pairs} pairs of a closure and a predicate property",
            ReachedLimits.CallPatterns => "`limits: call-patterns`",
            ReachedLimits.AnalysisSteps => "`limits: analysis-steps`",
            _ => throw new ArgumentOutOfRangeException(nameof(limit)),
        };
}
