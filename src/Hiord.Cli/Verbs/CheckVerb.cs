using Hiord.Base;
using Hiord.Reports.GitHub;
using Hiord.Reports.Html;
using Hiord.Reports.Json;
using Hiord.Reports.MsBuild;
using Hiord.Reports.Sarif;
using Hiord.Workspace;
using Hiord.Workspace.Files;

namespace Hiord.Cli.Verbs;

/// <summary><c>hiord check</c>: verifies, reports and gates.</summary>
internal static class CheckVerb
{
    private static readonly Option Format = new("--format", "text|json|github|msbuild", "What to write to standard output.");
    private static readonly Option Notes = new("--notes", null, "Show notes too.");
    private static readonly Option NoBaseline = new("--no-baseline", null, "Report and count what the baseline records too.");
    private static readonly Option Sarif = new("--sarif", "FILE", "Write SARIF 2.1.0.");
    private static readonly Option SarifAll = new("--sarif-all", null, "Add proved and suppressed results to the SARIF. Not for GitHub.");
    private static readonly Option Html = new("--html", "FILE", "Write one self-contained page for reviewing.");
    private static readonly Option JobSummary = new("--summary", "FILE", "Append a job summary in Markdown.");
    private static readonly Option Outputs = new("--outputs", "FILE", "Append the counts as name=value lines.");
    private static readonly Option SourceRoot = new("--source-root", "DIR", "What paths in SARIF and annotations start from.");

    public static Verb Verb { get; } = new(
        "check", "[PATH...]", "Verify the files, report what is false or open, and gate by the exit code.",
        [
            Format, Notes, Option.FailOn, Option.Baseline, NoBaseline, .. Option.OfProject,
            Sarif, SarifAll, Html, JobSummary, Outputs, SourceRoot,
        ],
        Run);

    private static int Run(Invocation invocation)
    {
        string format = invocation.Choice(Format) ?? "text";
        string? html = invocation.OutputPath(Html);
        string? summary = invocation.OutputPath(JobSummary);
        string? outputs = invocation.OutputPath(Outputs);
        bool showNotes = invocation.Has(Notes);
        PathStyle root = RootOf(invocation);

        string? sarif;
        CheckResult result;
        IReadOnlyList<ConformanceRow> table;
        using (ProgressLine progress = new(invocation.Terminal.Error))
        {
            Pipeline pipeline = new(invocation.CheckOptions()) { Progress = progress.Report, DescribePredicates = html is not null };
            sarif = invocation.OutputPath(Sarif) ?? pipeline.Settings.Sarif;
            if (sarif is null && invocation.Has(SarifAll))
            {
                throw new InvalidInputException("`--sarif-all` needs a file to write", help: "add `--sarif FILE`");
            }

            result = invocation.Has(NoBaseline) ? pipeline.Report(pipeline.Observe(), baseline: null) : pipeline.Check();
            table = html is not null && result.IsComplete ? pipeline.Conformance() : [];
        }

        // The findings come first, so that they are not lost with a report that cannot be written.
        Print(invocation, format, result, root);
        if (outputs is not null)
        {
            Disk.Append(outputs, GitHubReport.Outputs(result));
        }

        if (summary is not null)
        {
            long room = GitHubReport.LargestSummary - (File.Exists(summary) ? new FileInfo(summary).Length : 0);
            Disk.Append(summary, GitHubReport.JobSummary(result, root, showNotes, room));
        }

        // Each of these is a delegate of its own, so that its assemblies are loaded only if it runs.
        if (sarif is not null)
        {
            Disk.Replace(sarif, stream => SarifReport.Write(stream, result, root, showNotes, invocation.Has(SarifAll)));
        }

        if (html is not null)
        {
            Disk.Replace(html, stream => HtmlReport.Write(stream, result, table, root, showNotes));
        }

        return ExitCode.Of(result);
    }

    private static void Print(Invocation invocation, string format, CheckResult result, PathStyle root)
    {
        Channel output = invocation.Terminal.Out;
        bool showNotes = invocation.Has(Notes);
        switch (format)
        {
            case "json":
                JsonReport.Write(output.Stream, result, invocation.Paths);
                break;
            case "github":
                GitHubReport.WriteAnnotations(output.Text, result, root, showNotes);
                break;
            case "msbuild":
                MsBuildReport.Write(output.Text, result, invocation.Paths, showNotes);
                break;
            default:
                invocation.TextReport(output).Write(result, showNotes);
                break;
        }

        output.Text.Flush();
    }

    private static PathStyle RootOf(Invocation invocation) => invocation.FullPath(SourceRoot) switch
    {
        null => SourceTree.At(Disk.RepositoryRoot(invocation.Terminal.WorkingDirectory) ?? invocation.Terminal.WorkingDirectory),
        string folder when Directory.Exists(folder) => SourceTree.At(folder),
        string other => throw new InvalidInputException($"the source root `{other}` is not a folder"),
    };
}
