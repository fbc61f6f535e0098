using Hiord.Base.Budgets;

namespace Hiord.Gate.Configuration;

/// <summary>A key under <c>limits</c>.</summary>
internal sealed record LimitSetting(string Key, int Least, string Description, Func<Limits, int> Get, Func<Limits, int, Limits> Set)
{
    public static IReadOnlyList<LimitSetting> All { get; } = new LimitSetting[]
    {
        new("call-patterns", 1, "How many ways of calling one predicate are analysed apart.",
            limits => limits.CallPatterns, (limits, value) => limits with { CallPatterns = value }),
        new("disjuncts", 1, "How many alternatives are kept apart at one point of a clause.",
            limits => limits.Disjuncts, (limits, value) => limits with { Disjuncts = value }),
        new("analysis-steps", 1, "How many goals are analysed for one module before the rest is analysed coarsely.",
            limits => limits.AnalysisSteps, (limits, value) => limits with { AnalysisSteps = value }),
        new("search-steps", 0, "How many goals the search for counterexamples may run from one entry. Zero turns it off.",
            limits => limits.SearchSteps, (limits, value) => limits with { SearchSteps = value }),
    };
}
