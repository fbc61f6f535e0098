namespace Hiord;

/// <summary>What one run found. Every list is sorted by file and position, and is the same on every run.</summary>
public sealed class CheckResult
{
    internal CheckResult() { }

    /// <summary>Every condition, proved ones too.</summary>
    public IReadOnlyList<ConditionResult> Conditions { get; internal init; } = [];

    /// <summary>The findings of every level, without those that are turned off, suppressed or in the baseline.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    /// <summary>The findings that a comment or the baseline accepts.</summary>
    public IReadOnlyList<Finding> Suppressed { get; internal init; } = [];

    /// <summary>The <c>trust</c> and <c>true</c> assertions, which were used and not checked, each with its predicate.</summary>
    public IReadOnlyList<LocatedText> Trusted { get; internal init; } = [];

    /// <summary>False where an internal error left some of the project unverified.</summary>
    public bool IsComplete { get; internal init; }

    /// <summary>Whether the run is complete and the gate passed.</summary>
    public bool Passed =>
        IsComplete
        && FailOn switch
        {
            FailOn.Never => true,
            FailOn.Warning => Count(FindingLevel.Error) + Count(FindingLevel.Warning) == 0,
            _ => Count(FindingLevel.Error) == 0,
        };

    /// <summary>
    /// The paths of the files that lie under a blind spot, whether or not its note is turned off, suppressed or in the baseline.
    /// </summary>
    public IReadOnlyList<string> FilesWithBlindSpots { get; internal init; } = [];

    internal FailOn FailOn { get; init; }

    /// <summary>How many conditions have each status.</summary>
    internal int[] Tally { get; init; } = [0, 0, 0];

    internal IReadOnlyList<SourceFile> Files { get; init; } = [];

    /// <summary>Files with a Prolog extension that are in another language.</summary>
    internal IReadOnlyList<string> ForeignFiles { get; init; } = [];

    /// <summary>The inferred calls and successes of each predicate, at its first clause, where they were asked for.</summary>
    internal IReadOnlyList<LocatedText> Signatures { get; init; } = [];

    internal int Count(FindingLevel level) => Findings.Count(finding => finding.Level == level);

    internal int Count(Status status) => Tally[(int)status];
}
