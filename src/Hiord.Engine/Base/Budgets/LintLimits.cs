namespace Hiord.Base.Budgets;

/// <summary>The bounds on the rules that compare the parts of a clause or a predicate in pairs. None of them affects a verdict.</summary>
internal static class LintLimits
{
    /// <summary>The variables of a clause among which a misspelling is sought.</summary>
    public const int SpelledVariables = 200;

    /// <summary>The earlier clauses or conditions with which each one is compared.</summary>
    public const int EarlierAlternatives = 100;

    /// <summary>The variables of a clause whose bindings are followed through its branches.</summary>
    public const int FollowedVariables = 2000;
}
