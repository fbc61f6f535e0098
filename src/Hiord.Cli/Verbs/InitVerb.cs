using Hiord.Base;
using Hiord.Gate;
using Hiord.Gate.Configuration;
using Hiord.Reports.Text;
using Hiord.Tools.Setup;
using Hiord.Workspace;
using Hiord.Workspace.Discovery;
using Hiord.Workspace.Files;

namespace Hiord.Cli.Verbs;

/// <summary><c>hiord init</c>: sets up a gate that the project passes today, and that its next new fault fails.</summary>
internal static class InitVerb
{
    private static readonly Option Schema = new("--schema", null, $"Also write {ConfigurationSchema.FileName}, for editors.");

    public static Verb Verb { get; } = new(
        "init", "[DIR]", "Look at a project, and write its first hiord.yml and baseline.",
        [Option.Dialect, Schema, Option.Jobs, Option.NoCache, Option.CacheDirectory], Run);

    private static int Run(Invocation invocation)
    {
        string folder = invocation.Operands switch
        {
            [] => invocation.Terminal.WorkingDirectory,
            [string path] => Disk.FullPath(path, invocation.Terminal.WorkingDirectory),
            _ => throw new InvalidInputException("`hiord init` takes one folder"),
        };
        string dialect = invocation.Choice(Option.Dialect) ?? "auto";
        string? existing = ConfigurationFinder.In(folder);
        if (existing is not null && !invocation.Has(Schema))
        {
            throw new InvalidInputException($"`{invocation.Paths.Show(existing)}` is there already", help: "edit it, or delete it first");
        }

        if (invocation.Has(Schema))
        {
            string schema = Path.Combine(folder, ConfigurationSchema.FileName);
            Disk.Replace(schema, ConfigurationSchema.Text());
            Say(invocation, $"Wrote {invocation.Paths.Show(schema)}.");
        }

        if (existing is null)
        {
            SetUp(invocation, folder, dialect);
        }

        return ExitCode.Passed;
    }

    /// <summary>After each step the two files are a gate that works, so an interrupted run leaves nothing broken.</summary>
    private static void SetUp(Invocation invocation, string folder, string dialect)
    {
        string configuration = Path.Combine(folder, ConfigurationFinder.FileName);
        string baseline = Path.Combine(folder, Baseline.DefaultName);
        CheckOptions options = invocation.CheckOptions([], configuration);
        bool keepsBaseline = File.Exists(baseline);
        if (keepsBaseline)
        {
            // A file of that name that is no baseline stops the run before anything is written.
            Baseline.Read(Disk.ReadText(baseline, "baseline"));
        }
        else
        {
            Disk.Replace(baseline, Baseline.Write(baseline, [], []));
        }

        void Configure(ProjectSurvey survey) =>
            Disk.Replace(configuration, SchemaLine(invocation.Has(Schema)) + StarterConfiguration.Text(survey, dialect));

        Configure(new ProjectSurvey());
        Say(invocation, $"Wrote {invocation.Paths.Show(configuration)}.");
        Pipeline first = new(options);
        if (!HasSources(first))
        {
            Say(invocation, $"There is no Prolog file yet, so {invocation.Paths.Show(baseline)} has nothing to record.");
            return;
        }

        ProjectSurvey survey = ProjectSurvey.Of(first);
        Configure(survey);
        foreach (string line in SurveyText.Lines(survey))
        {
            Say(invocation, line);
        }

        Say(invocation, "");
        if (keepsBaseline)
        {
            Say(invocation, $"Kept {invocation.Paths.Show(baseline)}. `hiord baseline` writes it again.");
            return;
        }

        invocation.Terminal.Out.Text.Flush();
        if (BaselineVerb.Record(invocation, options) > 0)
        {
            Say(invocation, "What is recorded does not fail the gate. `hiord check --no-baseline` shows it.");
        }

        Say(invocation, "From now on `hiord check` fails on any new error or warning. Commit both files.");
    }

    private static bool HasSources(Pipeline pipeline)
    {
        try
        {
            return pipeline.Sources.Files.Count > 0;
        }
        catch (InvalidInputException)
        {
            // Discovery refuses only a project with nothing to verify, and a new project may well be that.
            return false;
        }
    }

    private static void Say(Invocation invocation, string line) => invocation.Terminal.Out.Text.WriteLine(Printable.Line(line));

    private static string SchemaLine(bool isBeside) =>
        isBeside ? $"# yaml-language-server: $schema={ConfigurationSchema.FileName}\n"
        : Product.Home is string home ? $"# yaml-language-server: $schema={home}/raw/HEAD/schemas/{ConfigurationSchema.FileName}\n"
        : "";
}
