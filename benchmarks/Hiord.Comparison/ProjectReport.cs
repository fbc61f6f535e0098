using System.Text.Json;

namespace Hiord.Comparison;

/// <summary>A finding, as the JSON report gives it.</summary>
internal sealed record ReportedFinding(string Level, string Rule, string File, int Line, int Column, string Message)
{
    /// <summary>What makes it the same finding in another build. Its message may be reworded.</summary>
    public (string Level, string Rule, string File, int Line, int Column) Identity => (Level, Rule, File, Line, Column);
}

/// <summary>What one build said of one project.</summary>
/// <param name="Findings">Those of every level.</param>
/// <param name="Statuses">How many conditions have each status.</param>
/// <param name="Seconds">How long the run took.</param>
internal sealed record ProjectReport(IReadOnlyList<ReportedFinding> Findings, IReadOnlyDictionary<string, int> Statuses, double Seconds)
{
    /// <exception cref="JsonException">The text is not a report.</exception>
    public static ProjectReport Read(string json, double seconds)
    {
        using JsonDocument document = JsonDocument.Parse(json);
        JsonElement report = document.RootElement;
        return new ProjectReport(
            [.. report.GetProperty("findings").EnumerateArray().Select(FindingOf)],
            report.GetProperty("conditions").EnumerateArray().CountBy(condition => Text(condition, "status")).ToDictionary(),
            seconds);
    }

    private static ReportedFinding FindingOf(JsonElement finding) =>
        new(
            Text(finding, "level"),
            Text(finding, "rule"),
            Text(finding, "file"),
            finding.GetProperty("line").GetInt32(),
            finding.GetProperty("column").GetInt32(),
            Text(finding, "message"));

    private static string Text(JsonElement owner, string field) => owner.GetProperty(field).GetString() ?? "";
}
