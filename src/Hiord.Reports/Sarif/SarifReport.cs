using System.Text;
using Hiord.Base;
using Hiord.Rules;
using Microsoft.CodeAnalysis.Sarif;
using Newtonsoft.Json;

namespace Hiord.Reports.Sarif;

/// <summary>Writes a SARIF 2.1.0 log that GitHub's code scanning accepts. It holds no time, so equal runs give equal files.</summary>
internal static class SarifReport
{
    /// <summary>GitHub refuses a run with more.</summary>
    private const int MostResults = 25_000;

    /// <param name="output">Takes UTF-8 with no byte-order mark, which would break the upload.</param>
    /// <param name="result">The run.</param>
    /// <param name="root">What paths start from.</param>
    /// <param name="showNotes">Whether notes are results.</param>
    /// <param name="all">Adds notes, and the proved and suppressed results that GitHub would show as open alerts.</param>
    /// <param name="mostResults">How many results an upload may have.</param>
    public static void Write(Stream output, CheckResult result, PathStyle root, bool showNotes, bool all, int mostResults = MostResults)
    {
        SarifResults results = new(root);
        List<Result> listed = results.Of(result, showNotes || all, all);
        int leftOut = all ? 0 : listed.Count - mostResults;
        string? home = Product.Home;
        Run run = new()
        {
            Tool = new Tool
            {
                Driver = new ToolComponent
                {
                    Name = Product.Name,
                    Version = Product.Version,
                    SemanticVersion = Product.Version,
                    InformationUri = home is null ? null : new Uri(home),
                    Rules = [.. RuleCatalogue.All.Select(rule => Describe(rule, home))],
                },
            },
            Invocations =
            [
                new Invocation
                {
                    ExecutionSuccessful = result.IsComplete,
                    ToolExecutionNotifications = leftOut > 0
                        ? [new Notification { Message = new Message { Text = $"The {leftOut} least severe results were left out." } }]
                        : null,
                },
            ],
            OriginalUriBaseIds = new Dictionary<string, ArtifactLocation> { [SarifResults.RootId] = results.Root },
            ColumnKind = ColumnKind.Utf16CodeUnits,
            NewlineSequences = ["\r\n", "\r", "\n"],
            Results = leftOut > 0 ? [.. listed.OrderByDescending(item => item.Level).Take(mostResults)] : listed,
        };

        using StreamWriter text = new(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        JsonSerializer serializer = new() { Formatting = Formatting.Indented, ContractResolver = new SarifContracts() };
        serializer.Serialize(text, new SarifLog { Runs = [run] });
        text.WriteLine();
    }

    private static ReportingDescriptor Describe(FindingRule rule, string? home)
    {
        ReportingDescriptor descriptor = new()
        {
            Id = rule.Code,
            Name = rule.Name,
            ShortDescription = new MultiformatMessageString { Text = rule.Summary },
            FullDescription = new MultiformatMessageString { Text = $"{rule.Summary} {rule.Description}" },
            Help = new MultiformatMessageString { Text = rule.Help, Markdown = RuleManual.Markdown(rule) },
            HelpUri = home is null ? null : new Uri(Product.HelpLink(Product.RulesPage(home), rule)),
            DefaultConfiguration = new ReportingConfiguration { Level = SarifResults.LevelOf(rule.DefaultLevel) },
        };
        descriptor.Tags.Add("correctness");
        return descriptor;
    }
}
