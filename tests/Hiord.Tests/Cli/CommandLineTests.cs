using System.Text;
using Hiord.Cli;
using Hiord.Workspace.Files;

namespace Hiord.Tests.Cli;

public sealed class CommandLineTests : IDisposable
{
    private readonly ProjectFolder workspace = new(
        ("good/a.pl", "a(1).\n"),
        ("bad/b.pl", "b(1).\nb(2) :- x y.\n"),
        ("warned/c.pl", ":- use_module(nowhere).\n"));

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("check good", 0, "Passed: 0 errors, 0 warnings")]
    [InlineData("check bad", 1, "Failed: 1 error, 0 warnings")]
    [InlineData("check bad --fail-on never", 0, "Passed: 1 error")]
    [InlineData("check warned", 0, "Passed: 0 errors, 1 warning")]
    [InlineData("check --fail-on=warning --no-cache --jobs 1 -- warned", 1, "Failed: 0 errors, 1 warning")]
    [InlineData("check", 1, "3 files")]
    [InlineData("conformance good", 0, "No predicate")]
    [InlineData("conformance bad", 1, "syntax-error")]
    [InlineData("--version", 0, "hiord ")]
    [InlineData("--help", 0, "conformance")]
    [InlineData("check -h", 0, "--sarif FILE")]
    [InlineData("help baseline", 0, "--baseline FILE")]
    [InlineData("explain hio3001", 0, "gret(world)")]
    [InlineData("explain", 0, "HIO9002  internal-error")]
    public void The_exit_code_is_the_gate(string command, int code, string expected)
    {
        CliRun run = workspace.Run(command);
        Assert.Equal((code, ""), (run.Code, run.Error));
        Assert.Contains(expected, run.Out);
    }

    [Theory]
    [InlineData("", "Usage")]
    [InlineData("chekc", "did you mean `check`?")]
    [InlineData("a.pl", "did you mean `hiord check a.pl`?")]
    [InlineData("check --fromat json", "did you mean `--format`?")]
    [InlineData("check --format jsn", "did you mean `json`?")]
    [InlineData("check --dialect yap", "use one of `auto`, `ciao`, `swi`, `iso`")]
    [InlineData("check --sarif --notes", "`--sarif` needs a value")]
    [InlineData("check --notes=no", "takes no value")]
    [InlineData("check --jobs 0", "at least 1")]
    [InlineData("check --jobs many", "whole number")]
    [InlineData("check missing.pl", "no file or folder `missing.pl`")]
    [InlineData("check --config missing.yml", "no configuration at")]
    [InlineData("check --baseline missing.json", "hiord baseline")]
    [InlineData("check --library-path missing", "not a folder")]
    [InlineData("check --source-root missing", "not a folder")]
    [InlineData("check --sarif good/a.pl bad/b.pl", "would write over")]
    [InlineData("check --sarif-all", "--sarif FILE")]
    [InlineData("check good --entry a/2", "did you mean `a/1`?")]
    [InlineData("check good --entry a", "no predicate indicator")]
    [InlineData("check @missing", "no response file")]
    [InlineData("explain undefined-predicat", "did you mean `undefined-predicate`?")]
    public void Bad_usage_is_refused_with_advice(string command, string expected)
    {
        CliRun run = workspace.Run(command);
        Assert.Equal((2, ""), (run.Code, run.Out));
        Assert.Contains(expected, run.Error);
    }

    [Fact]
    public void A_response_file_holds_one_argument_a_line()
    {
        workspace.Write("@a folder/d.pl", "d( .");
        workspace.Write("args", "\uFEFFcheck\r\n--format\r\njson\r\n\r\n@a folder\r\n");
        Assert.Equal(["@a folder/d.pl"], workspace.Run("@args").Fields("findings", "file").Distinct());
    }

    [Theory]
    [InlineData(false, true, false)]
    [InlineData(true, true, true)]
    [InlineData(true, false, false)]
    public void Only_a_willing_terminal_gets_colour(bool onTerminal, bool allowsColour, bool isColoured) =>
        Assert.Equal(isColoured, workspace.Run("check", ".", onTerminal, allowsColour).Out.Contains('\e'));

    [Theory]
    [InlineData(true, "\r\e[KVerifying: 2 of 5 modules, ")]
    [InlineData(false, "")]
    public void Progress_shows_on_a_terminal_and_is_erased(bool onTerminal, string start)
    {
        using MemoryStream stream = new();
        using (ProgressLine progress = new(new Channel(stream, onTerminal), Timeout.Infinite))
        {
            progress.Report(2, 5);
            progress.Draw();
        }

        Assert.Matches(onTerminal ? @"\d+ s\r\e\[K$" : "^$", Encoding.UTF8.GetString(stream.ToArray()));
        Assert.StartsWith(start, Encoding.UTF8.GetString(stream.ToArray()), StringComparison.Ordinal);
    }

    [Fact]
    public void Reports_are_written_when_the_gate_fails_and_paths_start_at_the_repository()
    {
        workspace.Write("outputs", "earlier=1\n");
        CliRun run = workspace.Run(
            "check --format github --sarif ../out/r.sarif --html ../out/r.html --outputs ../outputs --summary ../s.md", "bad");
        Assert.Equal(1, run.Code);
        Assert.StartsWith("::error file=bad/b.pl,line=2,", run.Out);
        Assert.Contains("\"uri\": \"bad/b.pl\"", workspace.Read("out/r.sarif"));
        Assert.StartsWith("earlier=1\nerrors=1\nwarnings=0\nchecked=", workspace.Read("outputs"));
        Assert.Contains("| error | HIO0001 syntax-error | bad/b.pl:2:", workspace.Read("s.md"));
        Assert.Equal(["r.html", "r.sarif"], Directory.GetFiles(workspace.PathOf("out")).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_report_that_cannot_be_written_does_not_hide_the_findings()
    {
        CliRun run = workspace.Run("check bad --sarif good");
        Assert.Equal(2, run.Code);
        Assert.Contains("syntax-error", run.Out);
        Assert.Contains("it is a folder", run.Error);
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_whole()
    {
        workspace.Write("out/report", "old");
        Assert.Throws<InvalidInputException>(() => Disk.Replace(workspace.PathOf("out/report"), stream =>
        {
            stream.Write("half"u8);
            throw new IOException("the disk is full");
        }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(workspace.PathOf("out")))));
    }

    [Fact]
    public void Init_writes_a_configuration_that_works_with_every_line_turned_on()
    {
        Assert.Equal(0, workspace.Run("init --dialect swi --schema").Code);
        Assert.Equal(2, workspace.Run("init").Code);
        Assert.Contains("$schema=hiord.schema.json", workspace.Read("hiord.yml"));
        Assert.Equal(0, workspace.Run("check").Code);

        workspace.Write("hiord.yml", System.Text.RegularExpressions.Regex.Replace(workspace.Read("hiord.yml"), "(?m)^#(?=[a-z]|  )", ""));
        workspace.Write("src/main.pl", "main.\n");
        workspace.Write("lib/empty.pl", "");
        Assert.Equal(0, workspace.Run("baseline").Code);
        Assert.Equal(0, workspace.Run("check").Code);
        Assert.True(File.Exists(workspace.PathOf("hiord.sarif")));
    }

    [Fact]
    public void A_baseline_of_a_part_keeps_the_entries_of_the_rest()
    {
        workspace.Write("hiord.yml", "baseline: known.json\nfail-on: warning\n");
        Assert.Contains("Wrote 2 findings", workspace.Run("baseline").Out);
        Assert.Contains("2 in the baseline", workspace.Run("check").Out);
        Assert.Equal(0, workspace.Run("check good").Code);

        workspace.Write("bad/b.pl", "b(1).\n");
        Assert.Equal(["stale-baseline-entry", "blind-spot"], workspace.Run("check --format json").Fields("findings", "rule"));
        workspace.Run("baseline bad");
        Assert.Contains("Passed: 0 errors, 0 warnings, 1 hidden note, 1 in the baseline", workspace.Run("check").Out);
    }

    [Fact]
    public void The_configuration_is_found_above_the_paths_and_options_override_it()
    {
        workspace.Write("bad/hiord.yml", "fail-on: never\n");
        Assert.Equal(0, workspace.Run("check bad/b.pl").Code);
        Assert.Equal(1, workspace.Run("check bad/b.pl --fail-on error").Code);

        workspace.Write("good/hiord.yaml", "");
        Assert.Contains("different configurations", workspace.Run("check bad good").Error);
        workspace.Write("hiord.yml", "");
        Assert.Equal(1, workspace.Run("check bad good").Code);
    }

    [Fact]
    public void An_entry_must_exist_unless_only_a_part_is_checked()
    {
        workspace.Write("hiord.yml", "entries:\n  - bb/1\n");
        Assert.Contains("hiord.yml:2:5", workspace.Run("check").Error);
        Assert.Equal(0, workspace.Run("check good").Code);
    }

    [Fact]
    public void The_api_gives_what_the_command_line_gives()
    {
        CheckResult result = Verifier.Check(new CheckOptions { WorkingDirectory = workspace.Root });
        CliRun run = workspace.Run("check --format json");
        Assert.False(result.Passed);
        Assert.Equal(
            ["blind-spot", "syntax-error", "unresolved-module", "blind-spot"], result.Findings.Select(finding => finding.Rule.Name));
        Assert.Equal(run.Fields("findings", "message"), result.Findings.Select(finding => finding.Message));
        Assert.Throws<InvalidInputException>(() => Verifier.Conformance(new CheckOptions { Paths = [workspace.PathOf("missing")] }));
    }

    [Fact]
    public void Trusted_assertions_are_listed()
    {
        workspace.Write("t.pl", ":- module(_, [t/1], [assertions]).\n:- trust pred t(X) => int(X).\nt(X) :- read(X).\n");
        Assert.Contains("trusted: t/1 at t.pl:2:", workspace.Run("check t.pl").Out);
    }

    [Fact]
    public void The_manual_names_every_option()
    {
        string guide = Path.Combine(ProjectFolder.Checkout, "docs", "guide");
        string manual = File.ReadAllText(Path.Combine(guide, "command-line.md"));
        string docs = string.Concat(Directory.GetFiles(guide, "*.md").Select(File.ReadAllText));
        Assert.All(CommandLine.Verbs, verb => Assert.Contains($"hiord {verb.Name}", manual));
        Assert.All(CommandLine.Verbs.SelectMany(verb => verb.Options), option => Assert.Contains(option.Name, docs));
    }
}
