using Hiord.Reports.Json;
using Hiord.Reports.Text;
using Hiord.Workspace;

namespace Hiord.Cli.Verbs;

/// <summary><c>hiord conformance</c>. No verdict fails the gate, but a file that cannot be read does.</summary>
internal static class ConformanceVerb
{
    private static readonly Option Format = new("--format", "text|json", "What to write to standard output.");

    public static Verb Verb { get; } = new(
        "conformance", "[PATH...]", "Show which predicates conform to which predicate properties.",
        [Format, Option.FailOn, .. Option.OfProject], Run);

    private static int Run(Invocation invocation)
    {
        bool asJson = invocation.Choice(Format) == "json";
        (Channel output, Channel error, _) = invocation.Terminal;
        IReadOnlyList<ConformanceRow> rows;
        CheckResult problems;
        using (ProgressLine progress = new(error))
        {
            Pipeline pipeline = new(invocation.CheckOptions()) { Progress = progress.Report };
            problems = pipeline.ReportProblems();
            rows = pipeline.Conformance();
        }

        if (asJson)
        {
            JsonReport.Write(output.Stream, rows, problems.Findings, invocation.Paths);
        }
        else
        {
            foreach (Finding finding in problems.Findings.Where(finding => finding.Level != FindingLevel.Note))
            {
                invocation.TextReport(output).Write(finding);
            }

            ConformanceText.Write(output.Text, rows, output.Palette);
        }

        return ExitCode.Of(problems);
    }
}
