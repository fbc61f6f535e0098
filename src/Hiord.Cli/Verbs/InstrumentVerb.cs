using Hiord.Base;
using Hiord.Tools.Instrumentation;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Targets;
using Hiord.Verification.Scheduling;
using Hiord.Workspace;
using Hiord.Workspace.Files;

namespace Hiord.Cli.Verbs;

/// <summary><c>hiord instrument</c>: writes a copy of the program that checks at run time what is not proved.</summary>
internal static class InstrumentVerb
{
    /// <summary>Lists the copies in the output folder. Any other file there may be somebody's source.</summary>
    private const string ManifestName = ".hiord-copies";

    private static readonly Option Out = new("--out", "DIR", "The folder for the copies.");
    private static readonly Option Target = new("--target", "swi|gnu|ciao", "The Prolog system that will run them.");
    private static readonly Option All = new("--all", null, "Check the proved conditions too.");

    public static Verb Verb { get; } = new(
        "instrument", "[PATH...]", "Write a copy that checks the open conditions at run time.", [Out, Target, All, .. Option.OfProject],
            Run);

    private static int Run(Invocation invocation)
    {
        string folder = invocation.FullPath(Out) ?? throw Missing(Out);
        InstrumentTarget target = Enum.Parse<InstrumentTarget>(invocation.Choice(Target) ?? throw Missing(Target), ignoreCase: true);
        string manifest = Path.Combine(folder, ManifestName);
        SortedSet<string> copies = new(
            File.Exists(manifest) ? Disk.ReadText(manifest, "list of copies").Text.Split('\n', StringSplitOptions.RemoveEmptyEntries) : [],
            StringComparer.Ordinal);
        string[] operands = [.. invocation.Operands.Select(path => Disk.FullPath(path, invocation.Terminal.WorkingDirectory))];
        PathStyle output = new(folder);
        Pipeline pipeline;
        InstrumentedProgram program;
        using (ProgressLine progress = new(invocation.Terminal.Error))
        {
            pipeline = new(invocation.CheckOptions()) { Progress = progress.Report };
            if (!operands.Any(operand => output.Beneath(operand) is not null))
            {
                pipeline.Sources.Files.RemoveAll(file => output.Beneath(file) is string name && copies.Contains(name));
            }

            program = Instrumenter.Instrument(pipeline.Specification, pipeline.Outcome, target, new InstrumentOptions
            {
                CheckEverything = invocation.Has(All),
                Conformance = ProjectVerifier.ConformanceTable(pipeline.Specification, pipeline.VerifierSettings),
                ShowPath = invocation.Paths.Show,
            });
        }

        Tell(invocation, "warning", program.Warnings);
        Tell(invocation, "error", program.Errors);
        if (program.Errors.Count > 0)
        {
            throw new InvalidInputException("the program cannot be instrumented, and nothing was written");
        }

        IEnumerable<string> given = operands.Length == 0 ? [pipeline.Settings.Root] : operands.Where(Directory.Exists);
        PathStyle root = CommonFolder([.. program.Files.Select(file => Path.GetDirectoryName(file.SourcePath)!), .. given]);
        Dictionary<string, string> texts = program.Files.ToDictionary(file => root.Relative(file.SourcePath), file => file.Text);
        RefuseToOverwrite(invocation, pipeline, folder, texts.Keys, copies);
        copies.UnionWith(texts.Keys);
        Disk.Replace(manifest, string.Concat(copies.Select(name => name + "\n")));
        foreach ((string name, string text) in texts)
        {
            Disk.Replace(Path.Combine(folder, name), text);
        }

        invocation.Terminal.Out.Text.WriteLine(
            Printable.Line($"Wrote {texts.Count} file{(texts.Count == 1 ? "" : "s")} to {invocation.Paths.Show(folder)}."));
        return ExitCode.Passed;
    }

    private static InvalidInputException Missing(Option option) =>
        new($"`hiord instrument` needs `{option.Name}`", help: $"write `{option.Name} {option.Value}`");

    private static void Tell(Invocation invocation, string level, IEnumerable<Label> remarks)
    {
        foreach (((SourceFile file, Span span), string text) in remarks)
        {
            (int line, int column) = file.Position(span.Start);
            invocation.Terminal.Error.Text.WriteLine(
                Printable.Line($"{invocation.Paths.Show(file.Path)}:{line}:{column}: {level}: {text}"));
        }
    }

    private static PathStyle CommonFolder(string[] folders)
    {
        string? common = folders.FirstOrDefault();
        while (common is not null && !folders.All(folder => new PathStyle(common).Beneath(folder) is not null))
        {
            common = Path.GetDirectoryName(common);
        }

        return new(common ?? throw new InvalidInputException("the program's files have no folder in common"));
    }

    private static void RefuseToOverwrite(
        Invocation invocation, Pipeline pipeline, string folder, IEnumerable<string> names, SortedSet<string> copies)
    {
        HashSet<string> sources = [.. pipeline.Project.Modules.SelectMany(module => module.Files).Select(file => Disk.RealPath(file.Path))];
        foreach (string name in names)
        {
            string path = Path.GetFullPath(name, folder);

            // Hiord writes no links, so one in a copy's place leads to a file that is not Hiord's.
            if (new FileInfo(path).LinkTarget is not null
                || (File.Exists(path) && (!copies.Contains(name) || sources.Contains(Disk.RealPath(path)))))
            {
                throw new InvalidInputException(
                    $"`{Out.Name}` would write over `{invocation.Paths.Show(path)}`, which is a source file and not an earlier copy",
                    help: "choose a folder of its own for the copies");
            }
        }
    }
}
