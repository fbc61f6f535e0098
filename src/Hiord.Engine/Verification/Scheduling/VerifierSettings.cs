using Hiord.Base.Budgets;
using Hiord.Verification.Linting;
using Hiord.Verification.Results;

namespace Hiord.Verification.Scheduling;

/// <summary>How a project is verified.</summary>
internal sealed record VerifierSettings
{
    /// <summary>Predicates that replace the exports as entries, as <c>name/arity</c> or <c>module:name/arity</c>.</summary>
    public IReadOnlyList<string> Entries { get; init; } = [];

    public Limits Limits { get; init; } = new();

    /// <summary>The lint checks to run on each unit, in order.</summary>
    public IReadOnlyList<ILintCheck> Checks { get; init; } = [];

    /// <summary>How many threads may work. The outcome does not depend on it.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>Whether <see cref="Outcome.Inferred"/> is wanted.</summary>
    public bool DescribePredicates { get; init; }

    /// <summary>Told how many modules are done, and of how many. Any thread may call it.</summary>
    public Action<int, int>? Progress { get; init; }
}
