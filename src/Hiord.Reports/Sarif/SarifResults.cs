using System.IO.Hashing;
using System.Text;
using Hiord.Base;
using Hiord.Gate;
using Hiord.Rules;
using Microsoft.CodeAnalysis.Sarif;

namespace Hiord.Reports.Sarif;

/// <summary>Turns findings and proofs into SARIF results.</summary>
internal sealed class SarifResults(PathStyle root)
{
    public const string RootId = "SRCROOT";

    /// <summary>GitHub's upload computes <c>primaryLocationLineHash</c> itself, so ours has a key of its own.</summary>
    public const string FingerprintKey = "hiordIdentity/v1";

    /// <summary>GitHub takes 1,000 locations in a result, and shows 100.</summary>
    private const int MostLocations = 100;

    /// <summary>What a viewer may take for a link, or for an escaped character.</summary>
    private static readonly string[] Ambiguities = ["](", @"\[", @"\]", @"\\"];

    /// <summary>How often each identity has occurred, to tell apart equal findings in one predicate.</summary>
    private readonly Dictionary<string, int> occurrences = [];

    private readonly List<FindingRule> rules = [.. RuleCatalogue.All];

    public ArtifactLocation Root => new() { Uri = FileUri(root.Root.Replace(Path.DirectorySeparatorChar, '/').TrimEnd('/') + "/") };

    public static FailureLevel LevelOf(FindingLevel level) =>
        level switch
        {
            FindingLevel.Error => FailureLevel.Error,
            FindingLevel.Warning => FailureLevel.Warning,
            _ => FailureLevel.Note,
        };

    public List<Result> Of(CheckResult result, bool withNotes, bool withAccepted) =>
        [
            .. result
                .Findings.Where(finding => withNotes || finding.Level != FindingLevel.Note)
                .Select(finding => Of(finding, withAccepted)),
            .. withAccepted ? result.Suppressed.Select(finding => Of(finding, true)) : [],
            .. withAccepted ? result.Conditions.Where(condition => condition.Status == Status.Checked).Select(Proof) : [],
        ];

    /// <summary>
    /// Braces would be read as placeholders. Outside a link, viewers differ on whether a backslash escapes anything, so brackets
    /// are left alone unless the text could be misread: a counterexample with a list in it must stay fit to paste.
    /// </summary>
    private static string Escape(string text, bool isLink = false)
    {
        string plain = text.Replace("{", "{{").Replace("}", "}}");
        return isLink || Ambiguities.Any(text.Contains) ? plain.Replace(@"\", @"\\").Replace("[", @"\[").Replace("]", @"\]") : plain;
    }

    private static Message MessageOf(string text) => new() { Text = Escape(Printable.Line(text)) };

    private static string Encode(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    private static Uri FileUri(string path) =>
        new(
            path switch
            {
                [_, ':', ..] => $"file:///{path[..2]}{Encode(path[2..])}",
                ['/', '/', ..] => $"file:{Encode(path)}",
                _ => $"file://{Encode(path)}",
            }
        );

    private static Region RegionOf(SourceLocation location) =>
        new()
        {
            StartLine = location.Line,
            StartColumn = location.Column,
            EndLine = location.EndLine,
            EndColumn = location.EndColumn,
        };

    private static void Describe(Result result, ConditionResult condition)
    {
        result.SetProperty("status", OutputWords.Of(condition.Status));
        result.SetProperty("kind", OutputWords.Of(condition.Kind));
        result.SetProperty("predicate", condition.Predicate);
        if (condition.Counterexample is not null)
        {
            result.SetProperty("counterexample", condition.Counterexample);
        }
    }

    private static Replacement ReplacementOf(LocatedText edit) =>
        new()
        {
            DeletedRegion = RegionOf(edit.Location),
            InsertedContent = new ArtifactContent { Text = edit.Text.Replace("\n", edit.Location.Place.File.LineEnd) },
        };

    private Result Of(Finding finding, bool withSuppressions)
    {
        List<LocatedText> related =
        [
            .. finding.Related.Where(remark => remark.Location.IsOnDisk).DistinctBy(remark => remark.Location.Place).Take(MostLocations),
        ];

        // GitHub shows a related location only where the message links to it.
        string links = string.Concat(related.Select((remark, i) => $"\nsee: [{Escape(Printable.Line(remark.Text), true)}]({i + 1})"));
        Result result = Start(finding.Rule, finding.Location, finding.EnclosingPredicate);
        result.Level = LevelOf(finding.Level);
        result.Message = new Message { Text = Escape(FindingDetails.Message(finding)) + links };
        result.RelatedLocations = related.Count == 0 ? null : [.. related.Select((remark, i) => LocationOf(remark, i + 1))];
        result.CodeFlows = FlowOf(finding);
        result.Fixes = finding.Fix is null ? null : [FixOf(finding.Fix)];
        if (withSuppressions)
        {
            result.Suppressions = finding.Waiver is not Waiver waiver
                ? []
                :
                [
                    new Suppression
                    {
                        Kind = waiver.IsBaseline ? SuppressionKind.External : SuppressionKind.InSource,
                        Justification = waiver.Reason,
                    },
                ];
        }

        if (finding.Condition is not null)
        {
            Describe(result, finding.Condition);
        }

        return result;
    }

    private Result Proof(ConditionResult condition)
    {
        Result result = Start(RuleCatalogue.Guarding(condition), condition.Location, null);
        result.Kind = ResultKind.Pass;
        result.Level = FailureLevel.None;
        result.Message = MessageOf($"the {OutputWords.Of(condition.Kind)} condition of {condition.Predicate} is proved");
        result.Suppressions = [];
        Describe(result, condition);
        return result;
    }

    private Result Start(FindingRule rule, SourceLocation at, string? predicate)
    {
        string key = FindingIdentity.Of(at, predicate, rule, root).Key;
        int occurrence = occurrences[key] = occurrences.GetValueOrDefault(key) + 1;
        Location location = LocationOf(at);
        location.LogicalLocations = predicate is null ? null : [new LogicalLocation { FullyQualifiedName = predicate, Kind = "function" }];
        return new Result
        {
            RuleId = rule.Code,
            RuleIndex = rules.IndexOf(rule),
            Locations = [location],
            PartialFingerprints = new Dictionary<string, string>
            {
                [FingerprintKey] = $"{Convert.ToHexStringLower(XxHash128.Hash(Encoding.UTF8.GetBytes(key)))}:{occurrence}",
            },
        };
    }

    /// <summary>From the entry to the fault. A long flow keeps its first step and its last ones.</summary>
    private List<CodeFlow>? FlowOf(Finding finding)
    {
        List<LocatedText> steps = [.. finding.Flow.Where(step => step.Location.IsOnDisk)];
        if (steps.Count == 0)
        {
            return null;
        }

        if (steps[^1].Location.Place != finding.Location.Place)
        {
            steps.Add(new LocatedText(finding.Location, finding.Message));
        }

        steps.RemoveRange(1, Math.Max(0, steps.Count - MostLocations));
        ThreadFlow thread = new() { Locations = [.. steps.Select(step => new ThreadFlowLocation { Location = LocationOf(step, -1) })] };
        return [new CodeFlow { ThreadFlows = [thread] }];
    }

    private Fix FixOf(SuggestedFix fix) =>
        new()
        {
            Description = MessageOf(fix.Description),
            ArtifactChanges =
            [
                .. fix
                    .Edits.GroupBy(edit => edit.Location.File)
                    .Select(edits => new ArtifactChange
                    {
                        ArtifactLocation = ArtifactOf(edits.Key),
                        Replacements = [.. edits.Select(ReplacementOf)],
                    }),
            ],
        };

    private Location LocationOf(LocatedText remark, int id)
    {
        Location location = LocationOf(remark.Location);
        location.Id = id;
        location.Message = MessageOf(remark.Text);
        return location;
    }

    private Location LocationOf(SourceLocation location) =>
        new()
        {
            PhysicalLocation = new PhysicalLocation { ArtifactLocation = ArtifactOf(location.File), Region = RegionOf(location) },
        };

    private ArtifactLocation ArtifactOf(string file) =>
        root.Beneath(file) is string relative
            ? new ArtifactLocation { Uri = new Uri(Encode(relative), UriKind.Relative), UriBaseId = RootId }
            : new ArtifactLocation { Uri = FileUri(root.Show(file)) };
}
