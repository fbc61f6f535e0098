using Hiord.Base;
using Hiord.Gate;
using Hiord.Gate.Configuration;
using Hiord.Tests.Cli;
using Hiord.Verification.Results;
using static Hiord.Tests.Reports.SampleReport;

namespace Hiord.Tests.Reports;

/// <summary>Levels, suppression comments and the baseline.</summary>
public sealed class WaiverTests
{
    private const string Ignore = "% hiord-ignore undefined-predicate: known";

    private const string Goal = "gret('é', X)";

    private static readonly string Version1 = System.IO.File.ReadAllText(
        Path.Combine(ProjectFolder.Checkout, "tests/Hiord.Tests/Reports/Fixtures/baseline-v1.json")
    );

    [Theory]
    [InlineData($"a :- zz. {Ignore}", "")]
    [InlineData($"{Ignore}\n\n% why\n/* and\nwhy */\na :- zz.", "")]
    [InlineData("a :-\r  %% hiord-ignore HIO3001: known\r  zz.", "")]
    [InlineData($"{Ignore}\n{Ignore}\na :- zz, zz.", "")]
    [InlineData($"a :- X = 0'\", Y = 0''', Z = '\\x41\\', W = 16'FF, zz. {Ignore}\nb('\"').", "")]
    [InlineData($"/*@\n{Ignore}\n:- pred zz.\n*/", "")]
    [InlineData($"{Ignore}\n%! zz is det.\na.", "")]
    [InlineData($"a :- zz, zz. {Ignore}", "undefined-predicate")]
    [InlineData($"a :- b, {Ignore}\n  zz.", "unused-suppression undefined-predicate")]
    [InlineData($"a :- zz.\n{Ignore}", "undefined-predicate unused-suppression")]
    [InlineData("a :- zz. % hiord-ignore open-call: known", "undefined-predicate unused-suppression")]
    [InlineData($"a :- zz('{Ignore}').", "undefined-predicate")]
    [InlineData($"a :- zz. /* {Ignore} */", "undefined-predicate")]
    [InlineData("a :- zz. % hiord-ignore undefined-predicate: ", "undefined-predicate malformed-suppression")]
    [InlineData("a :- zz. % hiord-ignore undefined: known", "undefined-predicate malformed-suppression")]
    [InlineData("a. % hiord-ignore", "malformed-suppression")]
    [InlineData("a. % hiord-ignore internal-error: known", "malformed-suppression")]
    public void A_comment_with_a_reason_suppresses_one_finding(string source, string left)
    {
        SourceFile file = File("a.pl", source);
        Assert.Equal(left, Rules(Result(file, Undefined(file, "zz"))));
    }

    [Fact]
    public void A_comment_is_still_in_use_when_its_rule_is_off()
    {
        SourceFile file = File("a.pl", $"a :- zz. {Ignore}");
        Assert.Equal("", Rules(Result(file, Undefined(file, "zz"), "rules: {undefined-predicate: off}")));
    }

    [Fact]
    public void Levels_decide_the_gate()
    {
        Assert.False(Full().Passed);
        Assert.True(Full("rules: {false-success: warning}").Passed);
        Assert.False(Full("rules: {false-success: off}\noverrides: [{paths: other.pl, rules: {never-succeeds: error}}]").Passed);
        Assert.True(Full("rules: {false-success: off}\noverrides: [{paths: src, rules: {never-succeeds: error}}]").Passed);
    }

    [Fact]
    public void Nothing_lets_an_internal_error_pass()
    {
        CheckResult result = Result(Other, [new(Cause.InternalError, At(Other, "q"), "m")], "fail-on: never");
        Assert.Equal(2, Hiord.Cli.ExitCode.Of(result));
        Assert.False(result.Passed);
        Assert.DoesNotContain("internal-error", Baseline.Write(Path.Combine(Root, "b.json"), result.Findings, []));
    }

    [Fact]
    public void Text_refused_for_its_size_fails_the_gate()
    {
        Observations observed = new(
            [Other],
            [new Diagnostic(Cause.InputRefused, At(Other, "q"), "too deep")],
            new Outcome([], [], []),
            []
        );
        CheckResult result = new ReportBuilder(new ProjectSettings(Root)).Build(observed);
        Assert.Equal(("limit-reached", false), (Rules(result), result.Passed));
    }

    [Fact]
    public void Findings_are_sorted_and_each_is_given_once()
    {
        Diagnostic[] diagnostics =
        [
            new(Cause.OpenCall, At(Other, "q"), "b"),
            new(Cause.OpenCall, At(Other, "q"), "a"),
            new(Cause.OpenCall, At(Other, "p"), "c"),
        ];
        Assert.Equal(["c", "a", "b"], Result(Other, [.. diagnostics, .. diagnostics]).Findings.Select(finding => finding.Message));
    }

    [Fact]
    public void The_baseline_is_written_in_format_version_1()
    {
        SourceFile file = File("src/a.pl", $"main :- {Goal}, {Goal}.");
        Assert.Equal(Version1, Baseline.Write(Path.Combine(Root, Baseline.DefaultName), Result(file, Undefined(file, Goal)).Findings, []));
    }

    [Theory]
    [InlineData(Goal, 2, "")]
    [InlineData("gret( 'é',\r\n  X )", 2, "")]
    [InlineData(Goal, 3, "undefined-predicate")]
    [InlineData(Goal, 1, "stale-baseline-entry")]
    [InlineData("gret('e', X)", 1, "stale-baseline-entry stale-baseline-entry undefined-predicate")]
    public void The_baseline_survives_moved_lines_and_lets_no_new_finding_pass(string goal, int times, string left)
    {
        SourceFile file = File("src/a.pl", $"\n\n% moved\nmain :- {string.Join(",\n", Enumerable.Repeat(goal, times))}.");
        Assert.Equal(left, Rules(Result(file, Undefined(file, goal), "", Baseline.Read(File(Baseline.DefaultName, Version1)))));
    }

    [Fact]
    public void A_stale_entry_is_reported_at_its_own_line()
    {
        SourceLocation at = Result(Other, [], "", Baseline.Read(File(Baseline.DefaultName, Version1))).Findings[1].Location;
        Assert.Equal((5, 5, Version1.Split('\n')[4].Length + 1), (at.Line, at.Column, at.EndColumn));
    }

    [Theory]
    [InlineData("", 1, "not valid JSON")]
    [InlineData("{\n\"version\": 1,\n<<<<<<< HEAD\n", 3, "not valid JSON")]
    [InlineData("[]", 1, "an object")]
    [InlineData("{\"version\": 2, \"findings\": [7]}", 1, "format version 2")]
    [InlineData("{\"version\": 1, \"findings\": [\n{\"file\": 7}]}", 2, "`file`")]
    public void A_damaged_baseline_is_refused(string text, int line, string expected)
    {
        InvalidInputException error = Assert.Throws<InvalidInputException>(() => Baseline.Read(File("b.json", text)));
        Assert.Contains(expected, error.Message);
        Assert.Equal(line, error.Location!.Line);
    }

    private static string Rules(CheckResult result) => string.Join(' ', result.Findings.Select(finding => finding.Rule.Name));
}
