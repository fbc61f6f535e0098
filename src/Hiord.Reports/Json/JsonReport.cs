using System.Text.Encodings.Web;
using System.Text.Json;
using Hiord.Base;

namespace Hiord.Reports.Json;

/// <summary>Writes a run as one JSON object. A field with nothing to say is left out.</summary>
internal sealed class JsonReport
{
    /// <summary>Goes up when a field is removed or changes its meaning. Fields may be added at any time.</summary>
    public const int FormatVersion = 1;

    private const int FlushAt = 1 << 16;

    private readonly Utf8JsonWriter json;
    private readonly PathStyle paths;

    private JsonReport(Utf8JsonWriter json, PathStyle paths) => (this.json, this.paths) = (json, paths);

    public static void Write(Stream output, CheckResult result, PathStyle paths) => Write(output, paths, report =>
        {
            report.List("conditions", result.Conditions, report.Condition);
            report.List("findings", result.Findings, report.Finding);
            report.List("suppressed", result.Suppressed, report.Finding);
            report.List("trusted", result.Trusted, trusted => report.Located("predicate", trusted));
            report.List("skipped", result.ForeignFiles, file => report.Text("file", paths.Show(file)));
            report.List("blind", result.FilesWithBlindSpots, file => report.Text("file", paths.Show(file)));
            report.Totals(result);
        });

    public static void Write(Stream output, IReadOnlyList<ConformanceRow> rows, IReadOnlyList<Finding> findings, PathStyle paths) =>
        Write(output, paths, report =>
        {
            report.List("conformance", rows, report.Row);
            report.List("findings", findings, report.Finding);
        });

    private static void Write(Stream output, PathStyle paths, Action<JsonReport> fields)
    {
        using (
            Utf8JsonWriter json = new(
                output,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            json.WriteStartObject();
            json.WriteNumber("version", FormatVersion);
            fields(new JsonReport(json, paths));
            json.WriteEndObject();
        }

        output.Write("\n"u8);
    }

    private void Condition(ConditionResult condition)
    {
        Text("kind", OutputWords.Of(condition.Kind));
        Text("predicate", condition.Predicate);
        Location(condition.Location);
        Text("status", OutputWords.Of(condition.Status));
        Text("origin", OutputWords.Of(condition.Origin));
        Text("reason", condition.Reason);
        Text("counterexample", condition.Counterexample);
    }

    private void Finding(Finding finding)
    {
        Text("rule", finding.Rule.Name);
        Text("code", finding.Rule.Code);
        Text("level", OutputWords.Of(finding.Level));
        Location(finding.Location);
        Text("message", finding.Message);
        Text("enclosing", finding.EnclosingPredicate);
        if (finding.Condition is ConditionResult condition)
        {
            Text("kind", OutputWords.Of(condition.Kind));
            Text("predicate", condition.Predicate);
            Text("status", OutputWords.Of(condition.Status));
            Text("counterexample", condition.Counterexample);
        }

        Text("required", finding.Required);
        Text("inferred", finding.Inferred);
        Text("help", finding.Help);
        Remarks("related", finding.Related);
        Remarks("flow", finding.Flow);
        if (finding.Fix is not null)
        {
            json.WriteStartObject("fix");
            Text("description", finding.Fix.Description);
            List("edits", finding.Fix.Edits, edit => Located("text", edit));
            json.WriteEndObject();
        }

        if (finding.Waiver is not null)
        {
            Text("suppressedBy", finding.Waiver.IsBaseline ? "baseline" : "comment");
            Text("justification", finding.Waiver.Reason);
        }
    }

    private void Row(ConformanceRow row)
    {
        Text("predicate", row.Predicate);
        Text("module", row.Module);
        Text("property", row.Property);
        Text("propertyModule", row.PropertyModule);
        Text("verdict", OutputWords.Of(row.Verdict));
        Text("calls", OutputWords.Of(row.Calls));
        Text("success", OutputWords.Of(row.Success));
    }

    private void Totals(CheckResult result)
    {
        json.WriteStartObject("summary");
        json.WriteBoolean("passed", result.Passed);
        json.WriteNumber("files", result.Files.Count);
        json.WriteNumber("filesWithBlindSpots", result.FilesWithBlindSpots.Count);
        json.WriteNumber("errors", result.Count(FindingLevel.Error));
        json.WriteNumber("warnings", result.Count(FindingLevel.Warning));
        json.WriteNumber("notes", result.Count(FindingLevel.Note));
        json.WriteNumber("checked", result.Count(Status.Checked));
        json.WriteNumber("check", result.Count(Status.Check));
        json.WriteNumber("false", result.Count(Status.False));
        json.WriteEndObject();
    }

    private void Remarks(string name, IReadOnlyList<LocatedText> remarks)
    {
        if (remarks.Count > 0)
        {
            List(name, remarks, remark => Located("message", remark));
        }
    }

    private void Located(string name, LocatedText located)
    {
        Location(located.Location);
        Text(name, located.Text);
    }

    private void Location(SourceLocation location)
    {
        Text("file", paths.Show(location.File));
        json.WriteNumber("line", location.Line);
        json.WriteNumber("column", location.Column);
        json.WriteNumber("endLine", location.EndLine);
        json.WriteNumber("endColumn", location.EndColumn);
    }

    private void Text(string name, string? value)
    {
        if (value is not null)
        {
            json.WriteString(name, value);
        }
    }

    private void List<T>(string name, IReadOnlyList<T> items, Action<T> fields)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            fields(item);
            json.WriteEndObject();
            if (json.BytesPending > FlushAt)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
