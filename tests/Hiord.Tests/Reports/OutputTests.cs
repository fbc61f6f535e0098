using System.Text;
using System.Text.Json;
using Hiord.Base;
using Hiord.Reports.GitHub;
using Hiord.Reports.Json;
using Hiord.Reports.MsBuild;
using Hiord.Reports.Text;
using static Hiord.Tests.Reports.SampleReport;

namespace Hiord.Tests.Reports;

public sealed class OutputTests
{
    [Fact]
    public void Text_shows_the_source_what_was_required_and_the_next_step() =>
        Assert.EndsWith(
            """
            error[HIO1003 false-success]: `size/2` answers outside its post-condition
             --> src/é 100%, #1.pl:3:1
              |
            3 | size(large, many).
              | ^^^^^^^^^^^^^^^^^^
              |
             ::: src/é 100%, #1.pl:1:1
              |
            1 | :- pred size(X,N) : atm(X) => int(N).
              | ------------------------------------- the assertion
              |
              = note: as the library has it
              = required: int(N)
              = inferred: N = many
              = counterexample: ?- size(large,_).
              = help: mend the clause

            warning[HIO3001 undefined-predicate]: `gret/1` is not defined
             --> src/é 100%, #1.pl:4:28
              |
            4 | main(N) :- size(large, N), gret(N), N > 0.
              |                            ^^^^^^^
              |
              = fix: call `greet/1`
              + main(N) :- size(large, N), greet(N), N > 0.

            trusted: p/1 at other.pl:1:1
            Failed: 1 error, 2 warnings, 1 hidden note, 1 suppressed; 1 checked, 1 check, 1 false, 1 trusted; 2 files

            """.ReplaceLineEndings("\n"),
            Text(Full())
        );

    [Fact]
    public void Notes_show_on_request() => Assert.Contains("note[HIO2006 open-builtin-call]", Text(Full(), showNotes: true));

    [Theory]
    [InlineData("\tp('漢字', bad).", "bad", "1 |     p('漢字', bad).\n  |               ^^^\n")]
    [InlineData("p('e\u0301\e', bad).", "bad", "1 | p('e\u0301\\x1B\\', bad).\n  |             ^^^\n")]
    [InlineData("a.\r\nb :-\r\n  c.\r\n", "b :-\r\n  c.", "2 | b :-\n  | ^^^^\n3 |   c.\n  |   ^^\n  |\n")]
    [InlineData("a.\rb.\rc.", "b.\r", "2 | b.\n  | ^^\n  |\n")]
    [InlineData("a\nb\nc\nd\ne\nf\ng", "a\nb\nc\nd\ne\nf", "3 | c\n  | ^\n...\n6 | f\n  | ^\n  |\n")]
    [InlineData("a", "", "1 | a\n  | ^\n")]
    public void The_underline_stands_under_the_text(string source, string marked, string expected)
    {
        SourceFile file = File("a.pl", source);
        Assert.Contains(expected, Text(Result(file, [new(Cause.FalseCall, At(file, marked), "m")])));
    }

    [Fact]
    public void Any_span_of_any_text_can_be_shown()
    {
        SourceFile file = File("a.pl", "😀\r\n\n\t\r");
        for (int start = 0; start <= file.Text.Length + 1; start++)
        {
            for (int end = 0; end <= file.Text.Length + 1; end++)
            {
                Assert.Contains("^", Text(Result(file, [new(Cause.FalseCall, new Place(file, new Span(start, end)), "m")])));
            }
        }
    }

    [Fact]
    public void A_huge_line_is_clipped_around_the_fault()
    {
        SourceFile file = File("a.pl", $"p([{new string('a', 300_000)},bad,{new string('z', 300_000)}]).");
        string[] lines = Text(Result(file, [new(Cause.FalseCall, At(file, "bad"), "m") { Inferred = file.Text }])).Split('\n');
        Assert.Equal(lines[3].IndexOf("bad", StringComparison.Ordinal), lines[4].IndexOf('^'));
        Assert.InRange(lines[3].Length, 100, 160);
        Assert.InRange(lines.Sum(line => line.Length), 0, 3000);
    }

    [Fact]
    public void Users_text_steers_neither_a_terminal_nor_a_runner()
    {
        string annotations = Written(text => GitHubReport.WriteAnnotations(text, Full(), Paths, false));
        Assert.All([Text(Full()), annotations, Written(text => MsBuildReport.Write(text, Full(), Paths, false))], output =>
        {
            Assert.Contains("forged", output);
            Assert.DoesNotMatch(@"\e|\u202E|##\[|(?m)^\s*::error::", output);
        });
    }

    [Fact]
    public void Annotations_come_worst_first_with_their_properties_escaped()
    {
        string[] lines = Written(text => GitHubReport.WriteAnnotations(text, Full(), Paths, true)).TrimEnd().Split('\n');
        Assert.Equal(["::error", "::warning", "::warning", "::notice", "Failed:"], lines.Select(line => line.Split(' ')[0]));
        Assert.StartsWith(
            "::error file=src/é 100%25%2C #1.pl,line=3,endLine=3,col=1,endColumn=18,title=HIO1003 false-success::"
                + "`size/2` answers outside its post-condition%0Arequired: int(N)%0A",
            lines[0]
        );

        CheckResult twoLines = Result(Other, [new(Cause.FalseCall, At(Other, "q.\n"), "m")]);
        Assert.DoesNotContain("col=", Written(text => GitHubReport.WriteAnnotations(text, twoLines, Paths, false)));
    }

    [Fact]
    public void The_job_summary_keeps_to_its_room_and_holds_no_markup_of_users()
    {
        string whole = GitHubReport.JobSummary(Full(), Paths, false, GitHubReport.LargestSummary);
        Assert.Contains(@"\<img src=x onerror=alert(1)\> {0} \[x\](0) \|", whole);

        string cut = GitHubReport.JobSummary(Full(), Paths, false, 600);
        Assert.InRange(Encoding.UTF8.GetByteCount(cut), 300, 600);
        Assert.Contains("2 more did not fit", cut);
    }

    [Fact]
    public void Msbuild_gets_one_line_of_ten_fields_for_each_finding()
    {
        string[][] lines =
        [
            .. Written(text => MsBuildReport.Write(text, Full(), Paths, false)).TrimEnd().Split('\n').Select(line => line.Split('\t')),
        ];
        Assert.Equal([10, 10, 10, 2], lines.Select(fields => fields.Length));
        Assert.Equal(["finding", "error", "HIO1003", Sizes.Path.Replace("\\", "\\\\"), "3", "1", "3", "19"], lines[1][..8]);
        Assert.EndsWith("rules.md#hio1003", lines[1][8]);
        Assert.Contains(@"\ninferred: N = many\ncounterexample: ?- size(large,_).", lines[1][9]);
    }

    [Fact]
    public void Json_lists_every_condition_and_every_level()
    {
        JsonElement report = JsonElement.Parse(Bytes(stream => JsonReport.Write(stream, Full(), Paths)));
        Assert.True(
            JsonElement.DeepEquals(
                report.GetProperty("conditions")[0],
                JsonElement.Parse(
                    """
                    { "kind": "success", "predicate": "size/2", "file": "src/é 100%, #1.pl", "line": 1, "column": 1, "endLine": 1, "endColumn": 38,
                      "status": "false", "origin": "written", "reason": "N may be many", "counterexample": "size(large,_)" }
                    """
                )
            )
        );
        Assert.Equal(3, report.GetProperty("conditions").GetArrayLength());

        JsonElement findings = report.GetProperty("findings");
        Assert.Equal(
            ["warning", "error", "warning", "note"],
            findings.EnumerateArray().Select(finding => $"{finding.GetProperty("level")}")
        );
        Assert.Equal(Hostile, findings[0].GetProperty("message").GetString());
        Assert.Equal("greet", findings[2].GetProperty("fix").GetProperty("edits")[0].GetProperty("text").GetString());
        Assert.Equal("the host has it", report.GetProperty("suppressed")[0].GetProperty("justification").GetString());
    }

    [Fact]
    public void Json_survives_half_a_surrogate_pair()
    {
        CheckResult result = Result(Other, [new(Cause.FalseCall, At(Other, "q"), "a\uD800b")]);
        JsonElement report = JsonElement.Parse(Bytes(stream => JsonReport.Write(stream, result, Paths)));
        Assert.Equal("a\uFFFDb", report.GetProperty("findings")[0].GetProperty("message").GetString());
    }

    [Fact]
    public void The_conformance_table_has_the_three_verdicts()
    {
        ConformanceRow[] rows = [Row("lex", Verdict.Maybe, Verdict.Yes)];
        Assert.Contains("  maybe    maybe    yes      lex/2\n", Written(text => ConformanceText.Write(text, rows, Palette.Plain)));
        JsonElement row = JsonElement.Parse(Bytes(stream => JsonReport.Write(stream, rows, [], Paths))).GetProperty("conformance")[0];
        Assert.Equal(
            ["lex/2", "step", "maybe", "maybe", "yes"],
            "predicate property verdict calls success".Split(' ').Select(name => $"{row.GetProperty(name)}")
        );
    }

    [Theory]
    [InlineData("https://user:secret@example.org/team/hiord.git", "https://example.org/team/hiord")]
    [InlineData("/somewhere/hiord", null)]
    [InlineData(null, null)]
    public void Only_a_web_address_is_a_home(string? repository, string? home) => Assert.Equal(home, Product.HomeOf(repository));

    private static string Text(CheckResult result, bool showNotes = false) =>
        Written(text => new TextReport(text, Paths, Palette.Plain).Write(result, showNotes));
}
