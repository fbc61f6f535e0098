using Hiord.Base;
using Hiord.Gate.Configuration;
using Hiord.Rules;
using Hiord.Rules.Common;
using Hiord.Rules.Running;

namespace Hiord.Gate;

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
        List<BlindFile> blind = [.. BlindSpotNotes.Of(observed)];
        IEnumerable<Diagnostic> notes = blind.Count == 0 ? [] : BlindSpotNotes.Notes(blind, observed.Files);
        IEnumerable<Diagnostic> diagnostics = RepeatedClaims.Link(observed.Outcome.Diagnostics);
        List<Finding> found = Ordered([.. observed.Problems.Concat(notes).Concat(diagnostics).Select(FindingOf)]);
        List<Finding> complaints = [];

        // The errors that are not listed for such a file still occur, so their waivers are not out of date.
        HashSet<string> folded =
            [.. observed.Problems.Where(each => each.Cause == Cause.MostlyUnreadable).Select(each => each.Place.File.Path)];
        foreach (SourceFile file in observed.Suppressing)
        {
            complaints.AddRange(Suppressions.Apply(file, found).Where(_ => !folded.Contains(file.Path)));
        }

        found.AddRange(IsVerified ? complaints : []);
        found.RemoveAll(IsTurnedOff);
        if (Baseline is not null)
        {
            List<Finding> stale = Baseline.Apply(found, path => IsJudged(path) && !folded.Contains(path));
            stale.RemoveAll(IsTurnedOff);
            found.AddRange(IsVerified ? stale : []);
        }

        found = Ordered(found);
        RepeatedClaims.Fold(found);
        IReadOnlyList<DecidedCondition> decided = observed.Outcome.Conditions;
        List<LocatedText> trusted = Located(observed.Trusted);
        trusted.Sort((left, right) => SourceLocation.Compare(left.Location, right.Location));
        return new CheckResult
        {
            Conditions = new LazyList<ConditionResult>(decided.Count, () => Ordered(decided)),
            IsComplete = !found.Exists(finding => finding.Rule == InternalErrorRule.Declared),
            Tally = observed.Tally,
            Findings = found.FindAll(finding => finding.Waiver is null),
            Suppressed = found.FindAll(finding => finding.Waiver is not null),
            Trusted = trusted,
            FailOn = settings.FailOn,
            Files = observed.Files,
            FilesWithBlindSpots = [.. blind.Select(each => each.Place.File.Path).Distinct().Order(StringComparer.Ordinal)],
            ForeignFiles = ForeignFiles,
            Signatures = Located([.. observed.Outcome.Inferred.Select(signature => new Label(signature.Place, signature.Text))]),
        };
    }

    private static Finding FindingOf(Diagnostic diagnostic) => FindingOf(diagnostic, RuleCatalogue.Of(diagnostic.Cause));

    private static Finding FindingOf(Diagnostic diagnostic, Rule rule) => new(
        rule.Descriptor, new SourceLocation(diagnostic.Place), diagnostic.Message)
    {
        Level = rule.LevelOf(diagnostic.Cause),
        EnclosingPredicate = diagnostic.Enclosing,
        Condition = diagnostic.Condition is null ? null : ResultOf(diagnostic.Condition),
        Required = diagnostic.Required,
        Inferred = diagnostic.Inferred,
        Help = diagnostic.Help,
        Related = Located(diagnostic.Related),
        Flow = Located(diagnostic.Flow),
        Fix = diagnostic.Fix is null ? null : new SuggestedFix(diagnostic.Fix.Description, Located(diagnostic.Fix.Edits)),
    };

    private static ConditionResult ResultOf(DecidedCondition condition) =>
        new(condition.Kind, condition.Predicate, new SourceLocation(condition.Place), condition.Status, condition.Origin)
        {
            Reason = condition.Reason,
            Counterexample = condition.Counterexample,
        };

    private static List<LocatedText> Located(IReadOnlyList<Label> labels) =>
        [.. labels.Select(label => new LocatedText(new SourceLocation(label.Place), label.Text))];

    /// <summary>Sorted, and each once: a file that two modules include has its faults found twice.</summary>
    private static List<Finding> Ordered(List<Finding> findings)
    {
        // A clause that breaks two assertions can give two findings that read the same. Their conditions decide which one is kept.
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
        List<ConditionResult> conditions = [.. decided.Select(ResultOf)];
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
