namespace Hiord.Tools.Editing;

/// <summary>Applies the fixes that findings carry, in memory, and keeps those that a new verification shows to work.</summary>
internal sealed class Fixer
{
    /// <summary>Findings whose fix failed in company, perhaps through another's fault. Each is tried again alone.</summary>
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
    private static bool Clash(PartialLoad one, PartialLoad other) =>
        one.Edits.Exists(edit => other.Edits.Exists(theirs => edit == theirs || EditedText.Overlap(edit.Place, theirs.Place)))
        || (one.Edits.Exists(IsInsertion) && other.Edits.Exists(IsInsertion) && one.NewName == other.NewName);

    /// <summary>Fixes that can be made together. One that clashes waits, and the next verification offers what fits then.</summary>
    private List<PartialLoad> NextBatch()
    {
        List<PartialLoad> offered =
        [
            .. Unfixed
                .Where(finding => !refused.Contains(KeyOf(finding)))
                .Select(finding => new PartialLoad(finding, [.. finding.Fix!.Edits.Select(edit => new Label(edit.Location.Place, edit.Text))]))
                .Where(attempt => attempt.Edits.TrueForAll(Revision.CanMake)),
        ];
        List<PartialLoad> batch = [];
        foreach (PartialLoad attempt in offered.Where(attempt => !suspects.Contains(KeyOf(attempt.Finding))))
        {
            if (!batch.Exists(other => Clash(attempt, other)))
            {
                batch.Add(attempt);
            }
        }

        return batch.Count > 0 ? batch : [.. offered.Take(1)];
    }

    private void Try(List<PartialLoad> batch)
    {
        Revision trial = Revision.With(batch.SelectMany(attempt => attempt.Edits));
        List<Finding> fresh = trial.NewFindings(Revision);
        List<PartialLoad> failed = batch.FindAll(attempt =>
            Remains(attempt, trial) || fresh.Exists(finding => IsHarm(finding, attempt, trial))
        );
        if (failed.Count == 0)
        {
            Fixed.AddRange(batch.Select(attempt => OnDisk.GetValueOrDefault(KeyOf(attempt.Finding), attempt.Finding)));
            Revision = trial;
        }

        (batch.Count == 1 ? refused : suspects).UnionWith(failed.Select(attempt => KeyOf(attempt.Finding)));
    }

    /// <summary>The goal still has the finding, or one of the same rule about the name that was put in.</summary>
    private static bool Remains(PartialLoad attempt, Revision trial)
    {
        Finding old = attempt.Finding;
        int start = trial.Forward(old.Location.File, old.Location.Place.Span.Start);
        return trial.Result.Findings.Any(finding =>
            finding.Location.File == old.Location.File
            && finding.Location.Place.Span.Start == start
            && (finding.Rule == old.Rule || finding.Rule == FalseConformanceRule.Declared)
            && (finding.Message == old.Message || Mentions.Name(finding.Message, attempt.NewName))
        );
    }

    /// <summary>
    /// A mended name lets the analysis go on, and what it then finds was wrong all along. Text that no longer reads is
    /// the fix's doing, and so is whatever is wrong in, or newly wrong because of, a predicate that it adds.
    /// </summary>
    private static bool IsHarm(Finding fresh, PartialLoad attempt, Revision trial) =>
        fresh.Rule == InternalErrorRule.Declared
        || fresh.Rule == SyntaxErrorRule.Declared
        || fresh.Rule == MalformedAssertionRule.Declared
        || fresh
            .Related.Select(related => related.Location)
            .Append(fresh.Location)
            .Any(location => trial.EditAt(location.Place) is { } edit && IsInsertion(edit) && attempt.Edits.Contains(edit));

    /// <summary>What tells a finding from the others while lines move.</summary>
    private readonly record struct Key(string File, string Message, string? Predicate, string Line, int Column);

    private sealed record PartialLoad(Finding Finding, List<Label> Edits)
    {
        /// <summary>The name that the fix puts into the goal.</summary>
        public string NewName => Edits[0].Text.Split('(')[0];
    }
}
