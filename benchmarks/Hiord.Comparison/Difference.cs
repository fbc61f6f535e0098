namespace Hiord.Comparison;

/// <summary>What changed between two builds' reports on one project.</summary>
internal sealed class Difference(ProjectReport before, ProjectReport after)
{
    private static readonly string[] Levels = ["error", "warning", "note"];
    private static readonly string[] Statuses = ["checked", "false", "check"];

    public List<ReportedFinding> Gained { get; } = Without(after.Findings, before.Findings);

    public List<ReportedFinding> Lost { get; } = Without(before.Findings, after.Findings);

    /// <param name="output">Where to write.</param>
    /// <param name="examples">How many findings are shown for each rule. Of notes, only the number is.</param>
    public void Write(TextWriter output, int examples)
    {
        output.WriteLine($"  time        {before.Seconds:0.00} s -> {after.Seconds:0.00} s");
        output.WriteLine($"  findings    {Changes(Levels, (report, level) => report.Findings.Count(finding => finding.Level == level))}");
        output.WriteLine($"  conditions  {Changes(Statuses, (report, status) => report.Statuses.GetValueOrDefault(status))}");
        WriteByRule(output, "gained", Gained, examples);
        WriteByRule(output, "lost", Lost, examples);
    }

    /// <summary>Several findings may share a place and a rule, so each of <paramref name="others"/> cancels only one.</summary>
    private static List<ReportedFinding> Without(IReadOnlyList<ReportedFinding> findings, IReadOnlyList<ReportedFinding> others)
    {
        var unmatched = others.CountBy(finding => finding.Identity).ToDictionary();
        List<ReportedFinding> left = [];
        foreach (ReportedFinding finding in findings)
        {
            if (unmatched.GetValueOrDefault(finding.Identity) > 0)
            {
                unmatched[finding.Identity]--;
            }
            else
            {
                left.Add(finding);
            }
        }

        return left;
    }

    private static void WriteByRule(TextWriter output, string change, List<ReportedFinding> findings, int examples)
    {
        foreach (var rule in findings
            .GroupBy(finding => (finding.Level, finding.Rule))
            .OrderBy(rule => Array.IndexOf(Levels, rule.Key.Level))
            .ThenBy(rule => rule.Key.Rule, StringComparer.Ordinal))
        {
            output.WriteLine($"  {change} {rule.Count()} {rule.Key.Rule} ({rule.Key.Level})");
            foreach (ReportedFinding finding in rule.Take(rule.Key.Level == "note" ? 0 : examples))
            {
                output.WriteLine($"    {finding.File}:{finding.Line}:{finding.Column}: {finding.Message.ReplaceLineEndings(" ")}");
            }
        }
    }

    private string Changes(string[] names, Func<ProjectReport, string, int> count) =>
        string.Join(", ", names.Select(name => $"{name} {count(before, name)} -> {count(after, name)}"));
}
