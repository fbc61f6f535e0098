using Hiord.Base;
using Hiord.Verification.Results;

namespace Hiord.Gate;

/// <summary>All that a run learnt. It depends on the files, the dialect, the entries and the limits, and on no other setting.</summary>
/// <param name="Files">The files that were verified.</param>
/// <param name="Problems">What could not be read or understood.</param>
/// <param name="Outcome">What verification found.</param>
/// <param name="Trusted">The assertions that were used and not checked, each with its predicate.</param>
internal sealed record Observations(
    IReadOnlyList<SourceFile> Files, IReadOnlyList<Diagnostic> Problems, Outcome Outcome, IReadOnlyList<Label> Trusted)
{
    /// <summary>What the blind spots hide in each file.</summary>
    public IReadOnlyList<BlindFile> Blind { get; init; } = [];

    /// <summary>How many conditions have each status. The cache keeps it, so that a summary need not read the conditions.</summary>
    public int[] Tally
    {
        get => field ??= [.. Enum.GetValues<Status>().Select(status => Outcome.Conditions.Count(one => one.Status == status))];
        init;
    }

    /// <summary>The files that may hold a suppression. The cache keeps them, so that the others need not be decoded.</summary>
    public IReadOnlyList<SourceFile> Suppressing
    {
        get => field ??= [.. Files.Where(Suppressions.MayStandIn)];
        init;
    }
}
