using Hiord.Base;
using Hiord.Rules.Reading;
using Hiord.Rules.Refuted;
using Hiord.Rules.Running;

namespace Hiord.Tools.Editing;

/// <summary>Applies the fixes that findings carry, in memory, and keeps those that a new verification shows to work.</summary>
internal sealed class Fixer
{
    /// <summary>Findings whose fix failed in a batch, perhaps because of another fix. Each is tried again alone.</summary>
    private readonly HashSet<Key> suspects = [];
    private readonly HashSet<Key> refused = [];
    private readonly Revision original;

    /// <exception cref="InvalidInputException">The project cannot be verified.</exception>
    public Fixer(Revision original)
    {
        Revision = this.original = original;
        original.RequireComplete();
        while (NextBatch() is { Count: > 0 } batch)
        {
            Try(batch);
        }
    }

    /// <summary>The project with every fix that worked.</summary>
    public Revision Revision { get; private set; }

    /// <summary>The findings that were closed, each at the place that it had on the disk where that is known.</summary>
    public List<Finding> Fixed { get; } = [];

    /// <summary>The findings whose fix would not have closed them, or cannot be written in the file's encoding.</summary>
    public IEnumerable<Finding> Unfixed => Revision.Result.Findings.Where(finding => finding.Fix is not null);

    private Dictionary<Key, Finding> OnDisk => field ??= original.Result.Findings.DistinctBy(KeyOf).ToDictionary(KeyOf);

    private static Key KeyOf(Finding finding) =>
        new(
            finding.Location.File,
            finding.Message,
            finding.EnclosingPredicate,
            finding.Location.Place.File.Line(finding.Location.Line),
            finding.Location.Column
        );

    private static bool IsInsertion(Label edit) => edit.Place.Span.Start == edit.Place.Span.End;

    /// <summary>Besides edits of the same text, two new wrappers of one name clash: they would be one predicate.</summary>
    private static bool Clash(CandidateFix one, CandidateFix other) =>
        one.Edits.Exists(edit => other.Edits.Exists(theirs => edit == theirs || EditedText.Overlap(edit.Place, theirs.Place)))
        || (one.Edits.Exists(IsInsertion) && other.Edits.Exists(IsInsertion) && one.NewName == other.NewName);

    /// <summary>Fixes that can be made together. One that clashes waits, and the next verification offers what fits then.</summary>
    private List<CandidateFix> NextBatch()
    {
        List<CandidateFix> offered =
        [
            .. Unfixed
                .Where(finding => !refused.Contains(KeyOf(finding)))
                .Select(finding => new CandidateFix(
                    finding,
                    [.. finding.Fix!.Edits.Select(edit => new Label(edit.Location.Place, edit.Text))]
                ))
                .Where(candidate => candidate.Edits.TrueForAll(Revision.CanMake)),
        ];
        List<CandidateFix> batch = [];
        foreach (CandidateFix candidate in offered.Where(candidate => !suspects.Contains(KeyOf(candidate.Finding))))
        {
            if (!batch.Exists(other => Clash(candidate, other)))
            {
                batch.Add(candidate);
            }
        }

        return batch.Count > 0 ? batch : [.. offered.Take(1)];
    }

    private void Try(List<CandidateFix> batch)
    {
        Revision trial = Revision.With(batch.SelectMany(candidate => candidate.Edits));
        List<Finding> fresh = trial.NewFindings(Revision);
        List<CandidateFix> failed = batch.FindAll(candidate =>
            Remains(candidate, trial) || fresh.Exists(finding => IsHarm(finding, candidate, trial))
        );
        if (failed.Count == 0)
        {
            Fixed.AddRange(batch.Select(candidate => OnDisk.GetValueOrDefault(KeyOf(candidate.Finding), candidate.Finding)));
            Revision = trial;
        }

        (batch.Count == 1 ? refused : suspects).UnionWith(failed.Select(candidate => KeyOf(candidate.Finding)));
    }

    /// <summary>The goal still has the finding, or one of the same rule about the name that was put in.</summary>
    private static bool Remains(CandidateFix candidate, Revision trial)
    {
        Finding old = candidate.Finding;
        int start = trial.Forward(old.Location.File, old.Location.Place.Span.Start);
        return trial.Result.Findings.Any(finding =>
            finding.Location.File == old.Location.File
            && finding.Location.Place.Span.Start == start
            && (finding.Rule == old.Rule || finding.Rule == FalseConformanceRule.Declared)
            && (finding.Message == old.Message || Mentions.Name(finding.Message, candidate.NewName))
        );
    }

    /// <summary>
    /// Whether a new finding is caused by the fix: text no longer parses, or the finding points into a predicate that the fix adds.
    /// Any other was there all along, hidden behind the misspelt name at which the analysis used to stop.
    /// </summary>
    private static bool IsHarm(Finding fresh, CandidateFix candidate, Revision trial) =>
        fresh.Rule == InternalErrorRule.Declared
        || fresh.Rule == SyntaxErrorRule.Declared
        || fresh.Rule == MalformedAssertionRule.Declared
        || fresh
            .Related.Select(related => related.Location)
            .Append(fresh.Location)
            .Any(location => trial.EditAt(location.Place) is { } edit && IsInsertion(edit) && candidate.Edits.Contains(edit));

    /// <summary>What tells a finding from the others while lines move.</summary>
    private readonly record struct Key(string File, string Message, string? Predicate, string Line, int Column);

    private sealed record CandidateFix(Finding Finding, List<Label> Edits)
    {
        /// <summary>The name that the fix puts into the goal.</summary>
        public string NewName => Edits[0].Text.Split('(')[0];
    }
}
