using System.Diagnostics;
using Nuke.Common;
using Nuke.Common.IO;
using Nuke.Common.Tooling;
using static Nuke.Common.Tools.DotNet.DotNetTasks;

namespace Hiord.Automation;

/// <summary>
/// The targets behind build.sh and build.cmd. All of them build Release, so each reuses what the others compiled.
/// Commands are written out because Nuke 8's fluent settings need BinaryFormatter, which .NET 10 lacks.
/// </summary>
internal sealed class Build : NukeBuild
{
    private Task installing = Task.CompletedTask;

    [Parameter("Version of the program and the packages, such as 1.2.3 or v1.2.3. Default: VersionPrefix in Directory.Build.props.")]
    private string? ReleaseVersion { get; set; }

    [Parameter("Runs only the tests that match, in the syntax of 'dotnet test --filter'.")]
    private string? Filter { get; set; }

    [Parameter("How many programs Campaign tests, or projects ProjectCampaign. Default: 20000.")]
    private int Programs { get; set; } = 20_000;

    [Parameter("The SWI-Prolog programs that ProjectCampaign runs each project in. Default: swipl.")]
    private string[] Swipl { get; set; } = ["swipl"];

    [Parameter("The seed of the first program that a campaign tests, and of the faults that PlantedFaults plants. Default: 1.")]
    private int Seed { get; set; } = 1;

    [Parameter("The rows that Benchmark measures, with commas between them. Default: all.")]
    private string? Only { get; set; }

    [Parameter("The folder whose subfolders Compare takes for projects.")]
    private AbsolutePath? Projects { get; set; }

    [Parameter("What Compare holds this checkout against: a hiord program, or a git revision to build. Default: HEAD.")]
    private string Against { get; set; } = "HEAD";

    [Parameter("How many gained and lost findings Compare shows for each rule. Default: 10.")]
    private int Examples { get; set; } = 10;

    [Parameter("Publishes precompiled .NET code, which builds sooner than native code and starts later.")]
    private bool Managed { get; set; }

    private static AbsolutePath CliProject => RootDirectory / "src" / "Hiord.Cli";

    private static AbsolutePath Solution => RootDirectory / "Hiord.Build.sln";

    private static AbsolutePath Artifacts => RootDirectory / "artifacts";

    private static AbsolutePath PublishedCli => Artifacts / "cli";

    private static AbsolutePath Packages => Artifacts / "packages";

    private static AbsolutePath TestResults => Artifacts / "test-results";

    private static AbsolutePath Program => PublishedCli / (EnvironmentInfo.IsWin ? "hiord.exe" : "hiord");

    private string Release => "--configuration Release" + (ReleaseVersion is null ? "" : $" -p:Version={ReleaseVersion.TrimStart('v')}");

    private Target Lint => _ => _
        .Description("Compiles with the analyzers on and warnings as errors, and checks the formatting.")
        .Before(Compile, Publish)
        .ProceedAfterFailure()
        .Executes(() =>
        {
            DotNet($"restore {Solution}");

            // The compiler runs every analyzer, those of style too. That leaves the formatter the layout and the order of imports.
            Parallel.Invoke(
                () => DotNet($"build {Solution} {Release:nq} --no-restore -p:Lint=true"),
                () => DotNet($"format {Solution} --verify-no-changes --no-restore --diagnostics IMPORTS"));
        });

    private Target Compile => _ => _
        .Description("Compiles the solution.")
        .Before(Publish)
        .OnlyWhenDynamic(() => !SucceededTargets.Contains(Lint))
        .Executes(() => DotNet($"build {Solution} {Release:nq}"));

    private Target Publish => _ => _
        .Description("Leaves the program in artifacts/cli: native code where the machine has a C linker, else precompiled .NET code.")
        .Executes(() =>
        {
            if (Managed || !TryPublishNative())
            {
                PublishManaged(PublishedCli);
            }
        });

    private Target Pack => _ => _
        .Description("Leaves Hiord.Build, Hiord.Cli and Hiord.Engine in artifacts/packages.")
        .DependsOn(Publish)
        .Executes(() =>
        {
            Packages.CreateOrCleanDirectory();
            DotNet($"pack {Solution} {Release:nq} --output {Packages}");
            AbsolutePath precompiled = Artifacts / "precompiled";
            PublishManaged(precompiled);
            AbsolutePath launcher = RootDirectory / "src" / "Hiord.Launcher";
            DotNet($"build {launcher} {Release:nq} --no-restore");
            foreach (AbsolutePath package in Packages.GlobFiles("Hiord.Build.*.nupkg", "Hiord.Cli.*.nupkg"))
            {
                PrecompiledCode.Add(package, precompiled, launcher / "bin" / "Release" / "net10.0" / "Hiord.Launcher.dll");
                if (!(PublishedCli / "hiord.dll").FileExists())
                {
                    PrecompiledCode.AddNative(package, Program);
                }
            }
        });

    /// <summary>Installing is mostly waiting, so it goes on behind whatever is compiled before it is needed.</summary>
    private Target StartSetup => _ => _
        .Unlisted()
        .Before(Lint, Compile, Publish)
        .Executes(() => { installing = Task.Run(() => TestTools.Install(RootDirectory / "build")); });

    private Target Setup => _ => _
        .Description("Installs what the tests need and the machine lacks: SWI-Prolog, GNU Prolog, Chromium, the workflow validator.")
        .DependsOn(StartSetup)
        .After(Lint, Compile, Pack)
        .Executes(() => installing);

    private Target Test => _ => _
        .Description("Runs every test, those that install the packages included.")
        .DependsOn(Setup, Compile, Pack)
        .Executes(() =>
        {
            TestResults.CreateOrCleanDirectory();
            string filter = Filter is null ? "" : $"--filter \"{Filter}\"";
            Environment.SetEnvironmentVariable("HIORD_PACKAGES", Packages);
            DotNet($"test {Solution} --configuration Release --no-build --logger trx --results-directory {TestResults} {filter:nq}");
        });

    private Target Example => _ => _
        .Description("Verifies examples/pipeline with the published program.")
        .Executes(() =>
        {
            PublishManaged(PublishedCli);

            // Not through Nuke's log, so that the output is what a user of the program sees.
            using Process check = Process.Start(Program, ["check", RootDirectory / "examples" / "pipeline"]);
            check.WaitForExit();
            Assert.True(check.ExitCode == 0, $"hiord ended with exit code {check.ExitCode}.");
        });

    private Target Campaign => _ => _
        .Description("Holds the engine's verdicts on random programs against real runs in SWI-Prolog.")
        .DependsOn(Setup)
        .Executes(() => Run("tests/Hiord.Differential", $"--programs {Programs} --seed {Seed}"));

    private Target ProjectCampaign => _ => _
        .Description("Holds the engine's verdicts on random projects of several files against real runs in each SWI-Prolog.")
        .DependsOn(Setup)
        .Executes(() => Run(
            "tests/Hiord.Differential",
            $"--projects {Programs} --seed {Seed} {string.Join(' ', Swipl.Select(program => $"--swipl \"{program}\""))}"));

    private Target Benchmark => _ => _
        .Description("Times the published program beside its peers, and holds each ratio against its target.")
        .DependsOn(Publish)
        .Executes(() => Run("benchmarks/Hiord.Benchmarks", Only is null ? "" : $"--only {Only}"));

    private Target PlantedFaults => _ => _
        .Description("Plants faults in working programs, and reports the share that Hiord finds beside the share that check/0 finds.")
        .DependsOn(Setup)
        .Executes(() => Run("benchmarks/Hiord.PlantedFaults", $"--seed {Seed}"));

    private Target Compare => _ => _
        .Description("Prints what changed between two builds on a folder of projects: findings gained and lost, and time.")
        .Requires(() => Projects)
        .DependsOn(Publish)
        .Executes(() =>
        {
            string before = File.Exists(Against) ? Path.GetFullPath(Against) : EarlierBuild.Of(Against, Artifacts / "revisions", Managed);
            Run("benchmarks/Hiord.Comparison", $"\"{Projects}\" \"{before}\" \"{Program}\" {Examples}");
        });

    public static int Main() => Execute<Build>(build => build.Compile);

    private void PublishManaged(AbsolutePath folder)
    {
        folder.CreateOrCleanDirectory();

        // The SDK infers the platform for this project alone. Naming it would compile the libraries a second time.
        DotNet($"publish {CliProject} {Release:nq} --no-self-contained -p:PublishReadyToRun=true --output {folder}");
    }

    /// <summary>Native code starts several times faster, and compiling it needs a linker and the C library's headers.</summary>
    private bool TryPublishNative()
    {
        PublishedCli.CreateOrCleanDirectory();
        try
        {
            DotNet($"publish {CliProject} {Release:nq} -p:HiordNative=true --output {PublishedCli}");
            return true;
        }
        catch (ProcessException)
        {
            Serilog.Log.Warning("Native code could not be compiled here, so the program is published as precompiled .NET code.");
            return false;
        }
    }

    private void Run(string project, string arguments) =>
        DotNet($"run --project {RootDirectory / project} {Release:nq} -- {arguments:nq}", RootDirectory);
}
