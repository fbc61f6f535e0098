using Hiord.Verification.Results;

namespace Hiord.Tools.Instrumentation.Context;

/// <summary>How a program is instrumented.</summary>
internal sealed record InstrumentOptions
{
    /// <summary>Whether proved conditions are checked too.</summary>
    public bool CheckEverything { get; init; }

    /// <summary>
    /// The conformance table. A closure that conforms strongly is not watched; one that does not conform is refused at once.
    /// </summary>
    public IReadOnlyList<PredicateConformance> Conformance { get; init; } = [];

    /// <summary>How a violation names a source file, given its full path.</summary>
    public Func<string, string> ShowPath { get; init; } = path => path;
}
