using Hiord.Base;
using Hiord.Gate;
using Hiord.Workspace;
using Hiord.Workspace.Discovery;
using Hiord.Workspace.Files;

namespace Hiord.Cli.Verbs;

/// <summary><c>hiord baseline</c>: accepts today's errors and warnings, so that only new ones fail the gate.</summary>
internal static class BaselineVerb
{
    public static Verb Verb { get; } =
        new(
            "baseline",
            "[PATH...]",
            "Record today's errors and warnings, so that only new ones count.",
            [Option.Baseline, .. Option.OfProject],
            Run
        );

    private static int Run(Invocation invocation)
    {
        Record(invocation, invocation.CheckOptions());
        return ExitCode.Passed;
    }

    /// <summary>Verifies the project, writes its baseline, and gives the number of findings recorded.</summary>
    public static int Record(Invocation invocation, CheckOptions options)
    {
        Pipeline pipeline;
        Observations observed;
        using (ProgressLine progress = new(invocation.Terminal.Error))
        {
            pipeline = new Pipeline(options) { Progress = progress.Report };
            observed = pipeline.Observe();
        }

        CheckResult result = pipeline.Report(observed, baseline: null);
        if (!result.IsComplete)
        {
            invocation.TextReport(invocation.Terminal.Error).Write(result, showNotes: false);
            throw new InvalidInputException("no baseline was written, since the run is incomplete");
        }

        string path = invocation.OutputPath(Option.Baseline)
            ?? pipeline.Settings.Baseline
            ?? Path.Combine(pipeline.Settings.Root, Baseline.DefaultName);

        // A run on a part of the project keeps what the baseline says of the rest.
        bool keepsOthers = pipeline.IsPartial && File.Exists(path);
        IEnumerable<FindingIdentity> kept = keepsOthers
            ? Baseline.Read(Disk.ReadText(path, "baseline")).Outside(Pipeline.Judges(observed))
            : [];
        Disk.Replace(path, Baseline.Write(path, result.Findings, kept));

        TextWriter output = invocation.Terminal.Out.Text;
        int count = result.Findings.Count(Baseline.Accepts);
        output.WriteLine(Printable.Line($"Wrote {OutputWords.Counted(count, "finding")} to {invocation.Paths.Show(path)}."));
        if (pipeline.Settings.Baseline is null)
        {
            output.WriteLine($"To use it, add `baseline: {Baseline.DefaultName}` to {ConfigurationFinder.FileName}, or pass --baseline.");
        }

        return count;
    }
}
