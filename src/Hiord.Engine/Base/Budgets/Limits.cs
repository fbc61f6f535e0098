namespace Hiord.Base.Budgets;

/// <summary>
/// The bounds on precision that users may set. Each counts work and never time, so that every run gives the same
/// answer. On reaching one the engine generalises, which can only turn a decided condition into an open one.
/// </summary>
internal sealed record Limits
{
    /// <summary>How many ways of calling one predicate are analysed apart. Later ones are merged.</summary>
    public int CallPatterns { get; init; } = 24;

    /// <summary>How many alternatives are kept apart at one point of a clause, or in one success.</summary>
    public int Disjuncts { get; init; } = 4;

    /// <summary>How many goals are analysed for a module of up to 4,000 before the rest is analysed more coarsely.</summary>
    public int AnalysisSteps { get; init; } = 25_000;

    /// <summary>How many goals the search for counterexamples may run from one entry. Zero turns it off.</summary>
    public int SearchSteps { get; init; } = 200_000;
}
