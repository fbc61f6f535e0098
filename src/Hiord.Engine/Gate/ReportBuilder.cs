namespace Hiord.Gate;

/// <summary>All that a run learnt. It depends on the files, the dialect, the entries and the limits, and on no other setting.</summary>
/// <param name="Files">The files that were verified.</param>
/// <param name="Problems">What could not be read or understood.</param>
/// <param name="Outcome">What verification found.</param>
/// <param name="Trusted">The assertions that were used and not checked, each with its predicate.</param>
internal sealed record Observations(
    IReadOnlyList<SourceFile> Files, IReadOnlyList<Diagnostic> Problems, Outcome Outcome, IReadOnlyList<Label> Trusted)
{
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

/// <summary>Turns observations into findings: it applies comments, then levels, then the baseline, and sorts.</summary>
internal sealed class ReportBuilder(ProjectSettings settings)
{
    public Baseline? Baseline { get; init; }

    /// <summary>Whether the run would have shown a finding in a file. A deleted file counts.</summary>
    public Func<string, bool> IsJudged { get; init; } = _ => true;

    /// <summary>False where the files were only read, so that a comment that waives nothing may still have its use.</summary>
    public bool IsVerified { get; init; } = true;

    public IReadOnlyList<string> ForeignFiles { get; init; } = [];

    public CheckResult Build(Observations observed)
    {
        List<Finding> found = Ordered([.. observed.Problems.Select(FindingOf), .. observed.Outcome.Diagnostics.Select(FindingOf)]);
        List<Finding> complaints = [];
        foreach (SourceFile file in observed.Suppressing)
        {
            complaints.AddRange(Suppressions.Apply(file, found));
        }

        found.AddRange(IsVerified ? complaints : []);
        found.RemoveAll(IsTurnedOff);
        if (Baseline is not null)
        {
            List<Finding> stale = Baseline.Apply(found, IsJudged);
            stale.RemoveAll(IsTurnedOff);
            found.AddRange(IsVerified ? stale : []);
        }

        found = Ordered(found);
        IReadOnlyList<DecidedCondition> decided = observed.Outcome.Conditions;
        List<LocatedText> trusted = Located(observed.Trusted);
        trusted.Sort((left, right) => SourceLocation.Compare(left.Location, right.Location));
        return new CheckResult
        {
            Conditions = new LazyList<ConditionResult>(decided.Count, () => Ordered(decided)),
            Tally = observed.Tally,
            Findings = found.FindAll(finding => finding.Waiver is null),
            Suppressed = found.FindAll(finding => finding.Waiver is not null),
            Trusted = trusted,
            FailOn = settings.FailOn,
            Files = observed.Files,
            ForeignFiles = ForeignFiles,
            Inferred = observed.Outcome.Inferred,
        };
    }

    private static Finding FindingOf(Diagnostic diagnostic) => new(
        RuleChoice.Of(diagnostic.Cause), new SourceLocation(diagnostic.Place), diagnostic.Message)
    {
        // Text that was refused is not verified at all, which a note would hide.
        Level = diagnostic.Cause == Cause.InputRefused ? FindingLevel.Error : RuleChoice.Of(diagnostic.Cause).DefaultLevel,
        EnclosingPredicate = diagnostic.Enclosing,
        Condition = diagnostic.Condition is null ? null : new ConditionResult(diagnostic.Condition),
        Required = diagnostic.Required,
        Inferred = diagnostic.Inferred,
        Help = diagnostic.Help,
        Related = Located(diagnostic.Related),
        Flow = Located(diagnostic.Flow),
        Fix = diagnostic.Fix is null ? null : new SuggestedFix(diagnostic.Fix.Description, Located(diagnostic.Fix.Edits)),
    };

    private static List<LocatedText> Located(IReadOnlyList<Label> remarks) =>
        [.. remarks.Select(remark => new LocatedText(new SourceLocation(remark.Place), remark.Text))];

    /// <summary>Sorted, and each once: a file that two modules include has its faults found twice.</summary>
    private static List<Finding> Ordered(List<Finding> findings)
    {
        // Of findings that read the same, as for one clause against two assertions, the one kept must not depend on the order they came in.
        findings.Sort((left, right) => Compare(left, right) is var order and not 0 ? order : CompareCauses(left, right));
        List<Finding> distinct = [];
        foreach (Finding finding in findings)
        {
            if (distinct.Count == 0 || Compare(distinct[^1], finding) != 0)
            {
                distinct.Add(finding);
            }
        }

        return distinct;
    }

    private static List<ConditionResult> Ordered(IReadOnlyList<DecidedCondition> decided)
    {
        List<ConditionResult> conditions = [.. decided.Select(condition => new ConditionResult(condition))];
        conditions.Sort(Compare);
        return conditions;
    }

    private static int Compare(Finding left, Finding right)
    {
        int order = SourceLocation.Compare(left.Location, right.Location);
        order = order != 0 ? order : string.CompareOrdinal(left.Rule.Code, right.Rule.Code);
        return order != 0 ? order : string.CompareOrdinal(FindingDetails.Message(left), FindingDetails.Message(right));
    }

    private static int CompareCauses(Finding left, Finding right) =>
        (left.Condition, right.Condition) is ({ } one, { } other)
            ? Compare(one, other)
            : (left.Condition is null).CompareTo(right.Condition is null);

    private static int Compare(ConditionResult left, ConditionResult right)
    {
        int order = SourceLocation.Compare(left.Location, right.Location);
        order = order != 0 ? order : left.Kind - right.Kind;
        order = order != 0 ? order : string.CompareOrdinal(left.Predicate, right.Predicate);
        order = order != 0 ? order : left.Status - right.Status;
        order = order != 0 ? order : left.Origin - right.Origin;
        order = order != 0 ? order : string.CompareOrdinal(left.Reason, right.Reason);
        return order != 0 ? order : string.CompareOrdinal(left.Counterexample, right.Counterexample);
    }

    /// <summary>Gives a finding the level that the configuration sets, and says whether that is <c>off</c>.</summary>
    private bool IsTurnedOff(Finding finding)
    {
        RuleLevel? set = settings.LevelOf(finding.Rule, finding.Location.File);
        finding.Level = set?.Level ?? finding.Level;
        return set is { Level: null };
    }
}
