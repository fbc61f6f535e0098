using System.IO.Compression;

namespace Hiord.Packaging.Tests;

[Collection(nameof(Installation))]
public sealed class MSBuildTests(Installation installation)
{
    /// <summary>Tests that run as a shell's background job ignore Ctrl+C, and so would a build that they start.</summary>
    private const string HeedInterrupt = "$SIG{INT} = 'DEFAULT'; exec @ARGV";

    [Fact]
    public void A_false_assertion_stops_the_build_before_compiling_until_its_file_is_deleted()
    {
        var project = new GatedProject(installation, "Año 2 (copy) @home");
        project.Write("Code.cs", "public class Code;");
        project.Write("doubtful.PL", Programs.Undefined);
        string faulty = project.Write("règles (x86)/it's faulty.pl", Programs.FalseCall);

        Outcome failed = project.Build().Exits(1);
        Assert.Equal([Programs.UndefinedIn("doubtful.PL"), Programs.FalseCallIn("it's faulty.pl")], Diagnostic.InBuildLog(failed));
        Assert.Contains($"{faulty}(4,9,4,25): error HIO1001: ", failed.Output, StringComparison.Ordinal);
        Assert.Contains("déjà vu", failed.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("MSB", failed.Output, StringComparison.Ordinal);
        Assert.Contains("faulty.pl", File.ReadAllText(project.Sarif), StringComparison.Ordinal);
        Assert.False(File.Exists(project["obj/Debug/net10.0/App.dll"]));

        File.Delete(faulty);
        Assert.Equal([Programs.UndefinedIn("doubtful.PL")], Diagnostic.InBuildLog(project.Build("--no-restore").Exits(0)));
        Assert.DoesNotContain("faulty.pl", File.ReadAllText(project.Sarif), StringComparison.Ordinal);
        Assert.DoesNotContain(Directory.GetFiles(project["bin/Debug/net10.0"]), file => Path.GetFileName(file).Contains("Hiord"));

        // Nothing has changed, and the warning is still there.
        Assert.Equal([Programs.UndefinedIn("doubtful.PL")], Diagnostic.InBuildLog(project.Build("--no-restore").Exits(0)));
        Assert.True(File.Exists(project.Sarif));

        project.Dotnet("clean").Exits(0);
        Assert.False(Directory.Exists(project["obj/hiord"]));
    }

    [Fact]
    public void Warnings_obey_the_usual_switches()
    {
        var project = new GatedProject(installation);
        project.Write("doubtful.pl", Programs.Undefined);
        (string Switches, string? Level)[] cases =
        [
            ("-p:NoWarn=CS1591%3Bhio3001", null),
            ("-p:WarningsAsErrors=HIO3001", "error"),
            ("-warnaserror", "error"),
            ("-p:TreatWarningsAsErrors=true", "error"),
            ("-p:TreatWarningsAsErrors=true -p:WarningsNotAsErrors=HIO3001", "warning"),
            ("-p:HiordFailOn=warning -p:NoWarn=HIO3001", null),
        ];

        Assert.All(cases, expected =>
            Assert.Equal(
                expected.Level is null ? [] : [Programs.UndefinedIn("doubtful.pl", expected.Level)],
                Diagnostic.InBuildLog(project.Verify(expected.Switches.Split(' ')).Exits(expected.Level == "error" ? 1 : 0))
            )
        );
    }

    [Fact]
    public void The_configuration_sets_the_gate_and_a_property_overrides_it()
    {
        var project = new GatedProject(installation);
        project.Write("../hiord.yml", "fail-on: warning\n");
        project.Write("../other/faulty.pl", Programs.FalseCall);
        project.Write("doubtful.pl", Programs.Undefined);
        Assert.Equal([Programs.UndefinedIn("doubtful.pl", "error")], Diagnostic.InBuildLog(project.Verify().Exits(1)));

        project.Write("faulty.pl", Programs.FalseCall);
        Assert.Equal(
            [Programs.UndefinedIn("doubtful.pl"), Programs.FalseCallIn("faulty.pl", "warning")],
            Diagnostic.InBuildLog(project.Verify("-p:HiordFailOn=never", "-p:HiordSarif=obj/elsewhere.sarif").Exits(0))
        );
        Assert.True(File.Exists(project["obj/elsewhere.sarif"]));
    }

    [Fact]
    public void Items_choose_the_files_and_the_library_paths()
    {
        var project = new GatedProject(
            installation,
            content: """
            <ItemGroup>
              <Prolog Include="**/*.pl" Exclude="legacy/**" />
              <Prolog Include="../common/doubtful.pl" />
              <HiordLibraryPath Include="../lib" />
            </ItemGroup>
            """
        );
        project.Write("hiord.yml", "dialect: swi\n");
        project.Write("legacy/faulty.pl", Programs.FalseCall);
        project.Write("../common/doubtful.pl", Programs.Undefined);
        project.Write("../lib/proved.pl", Programs.Proved);
        project.Write("main.pl", ":- module(main, [four/1]).\n:- use_module(library(proved)).\nfour(X) :- double(2, X).\n");

        Assert.Equal([Programs.UndefinedIn("doubtful.pl")], Diagnostic.InBuildLog(project.Verify().Exits(0)));
    }

    [Fact]
    public void The_projects_own_configuration_may_include_files_outside_it_and_findings_have_help_links()
    {
        var project = new GatedProject(installation);
        project.Write("hiord.yml", "include: [../prolog]\n");
        project.Write("../prolog/faulty.pl", Programs.FalseCall);

        // The terminal logger is the one that shows help links.
        Outcome build = project.Dotnet("build", "-terminalLogger:on").Exits(1);
        Assert.Contains("rules.md#hio1001", build.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_multi_targeting_project_is_verified_once()
    {
        var project = new GatedProject(installation, frameworks: "net10.0;net10.0-windows");
        project.Write("doubtful.pl", Programs.Undefined);

        Assert.Equal(1, Runs(project.Build().Exits(0)));
        Outcome oneFramework = project.Build("--no-restore", "--framework", "net10.0", "-p:WarningsAsErrors=HIO3001").Exits(1);
        Assert.Equal(1, Runs(oneFramework));
        Assert.Equal([Programs.UndefinedIn("doubtful.pl", "error")], Diagnostic.InBuildLog(oneFramework));
        Assert.Equal(0, Runs(project.Dotnet("clean").Exits(0)));
        Assert.False(Directory.Exists(project["obj/hiord"]));
    }

    [Fact]
    public void Design_time_builds_and_disabled_projects_are_not_verified()
    {
        var project = new GatedProject(installation);
        project.Write("faulty.pl", Programs.FalseCall);

        Assert.Equal(0, Runs(project.Build("-p:DesignTimeBuild=true", "-p:SkipCompilerExecution=true", "-target:Compile").Exits(0)));
        Assert.Equal(0, Runs(project.Build("--no-restore", "-p:HiordEnabled=false").Exits(0)));
    }

    [Fact]
    public void A_run_that_cannot_be_done_fails_the_build_with_the_reason()
    {
        var project = new GatedProject(installation);
        Assert.Contains("no Prolog files", project.Verify().Exits(0).Output, StringComparison.Ordinal);

        project.Write("proved.PL", Programs.Proved);
        Assert.Contains("fail-on", project.Verify("-p:HiordFailOn=sometimes").Exits(1).Output, StringComparison.Ordinal);

        project.Write("hiord.yml", "dialect: swi\nfail-no: never\n");
        string misspelt = project.Verify("-p:HiordFailOn=never").Exits(1).Output;
        Assert.Matches(@"error HIO0000: .*hiord\.yml:2", misspelt);
        Assert.Contains("fail-on", misspelt, StringComparison.Ordinal);

        string program = project.Write("../future/hiord.dll", "");
        project.Write(
            "../future/hiord.runtimeconfig.json",
            """
            { "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "99.0.0" } } }
            """
        );
        Assert.Contains(
            "needs the .NET 10 runtime",
            project.Verify($"-p:_HiordProgram={program}").Exits(1).Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_task_starts_the_native_program_where_the_package_holds_one_and_shows_the_counterexample()
    {
        using var package = ZipFile.OpenRead(Path.Combine(installation.Packages, $"Hiord.Build.{installation.Version}.nupkg"));
        bool hasNative = package.Entries.Any(entry => entry.FullName.Contains("/native-", StringComparison.Ordinal));
        var project = new GatedProject(installation);
        project.Write("turnstile.pl", File.ReadAllText(Repository.PathOf("examples/faulty/turnstile.pl")));

        string log = project.Verify("-verbosity:normal").Exits(1).Output;

        Assert.Matches(hasNative ? @"/native-[^/]+/hiord\s+check" : "exec --roll-forward", log);
        Assert.Contains("counterexample: ?- after(", log, StringComparison.Ordinal);
    }

    [UnixFact]
    public async Task A_cancelled_build_stops_the_program_and_leaves_no_log()
    {
        var project = new GatedProject(installation);
        project.Write("proved.pl", Programs.Proved);
        project.Verify().Exits(0);

        // Reading its configuration from a pipe holds the program in mid-run, and opening the other end tells when it is there.
        Command.Run(project.FullPath, "mkfifo", ["pipe.yml"]).Exits(0);
        string[] arguments = ["-e", HeedInterrupt, "dotnet", "msbuild", "-target:Hiord", "-p:HiordConfig=pipe.yml"];
        using var build = new Command(project.FullPath, "perl", arguments);
        await using FileStream pipe = await Task.Run(() =>
                new FileStream(project["pipe.yml"], FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0)
            )
            .WaitAsync(Command.Patience);
        Command.Run(project.FullPath, "sh", ["-c", $"kill -INT {build.Id}"]).Exits(0);

        Assert.DoesNotContain("HIO0000", build.Wait().Exits(1).Output, StringComparison.Ordinal);
        Assert.Throws<IOException>(() => pipe.WriteByte(0));
        Assert.Empty(Directory.GetFiles(project["obj/hiord"]));
    }

    [Fact]
    public void The_example_project_has_no_CSharp_and_passes()
    {
        Folder example = installation.NewFolder();
        foreach (string file in new[] { "Shipping.csproj", "hiord.yml", "rules/shipping.pl" })
        {
            example.Write(file, File.ReadAllText(Repository.PathOf($"examples/msbuild/{file}")));
        }

        Assert.Equal(1, Runs(example.Dotnet("build", "-terminalLogger:off", "-warnaserror").Exits(0)));
    }

    private static int Runs(Outcome build) => build.Output.Split("Hiord: ").Length - 1;
}
