using Hiord.Tests.Cli;

namespace Hiord.Tests.Released;

/// <summary>The configuration, baseline and suppressions that were written for the first release keep their effect.</summary>
public sealed class StoredProjectTests : IDisposable
{
    private readonly ProjectFolder project = Stored.Project("Version1");

    public void Dispose() => project.Dispose();

    [Fact]
    public void TheSameFindingsAreReportedAndWaived()
    {
        CliRun run = project.Run("check --format json");
        Assert.Equal((1, ""), (run.Code, run.Error));

        // A later rule may add notes, which fail no gate.
        IEnumerable<string> released = Findings(run)
            .Where(finding => !finding.EndsWith(" blind-spot note reported", StringComparison.Ordinal));
        Assert.Equal(Stored.Lines("version-1-findings.txt").Order(), released.Order());
        Assert.Contains("in a body, with a colon: and in lower case", run.Out);
        Assert.Contains("\"open-success\"", project.Read("out/hiord.sarif"));
    }

    [Theory]
    [InlineData("include: [src, \"tests/**/*.plt\"]", "", "scratch/draft.pl:1 syntax-error error reported")]
    [InlineData("exclude: src/vendor", "", "src/vendor/foreign.pl:1 syntax-error error reported")]
    [InlineData("dialect: swi", "", "src/text.pl:4 unused-suppression warning reported")]
    [InlineData("library-paths:\n  - lib", "", "src/app.pl:2 unresolved-module warning reported")]
    [InlineData("entries: [main/0, \"app:greeting//0\"]", "", "src/app.pl:14 false-call error reported")]
    [InlineData("baseline: hiord-baseline.json", "", "src/known.pl:12 false-success error reported")]
    [InlineData("  undefined-predicate: error\n", "", "src/waived.pl:4 undefined-predicate warning comment")]
    [InlineData("HIO3003: \"off\"", "", "src/app.pl:8 format-mismatch warning reported")]
    [InlineData("paths: [tests]", "paths: [lib]", "tests/app.plt:1 undefined-predicate error reported")]
    [InlineData("call-patterns: 8", "call-patterns: 1", "src/precise.pl:4 open-point warning reported")]
    [InlineData("disjuncts: 2", "disjuncts: 1", "src/precise.pl:5 open-point warning reported")]
    [InlineData("analysis-steps: 50000", "analysis-steps: 1", "src/precise.pl:5 open-point warning reported")]
    [InlineData("search-steps: 0", "", "src/precise.pl:14 false-success error reported")]
    public void EachKeyHasItsEffect(string setting, string replacement, string finding)
    {
        Assert.DoesNotContain(finding, Stored.Lines("version-1-findings.txt"));
        Replace(setting, replacement);
        Assert.Contains(finding, Findings(project.Run("check --format json")));
    }

    [Fact]
    public void OnlyFailOnMakesTheWarningFailTheGate()
    {
        Replace("fail-on: warning", "");
        Assert.Equal(0, project.Run("check").Code);
    }

    private static IEnumerable<string> Findings(CliRun run) =>
        from finding in run.Json.GetProperty("findings").EnumerateArray().Concat(run.Json.GetProperty("suppressed").EnumerateArray())
        let fate = finding.TryGetProperty("suppressedBy", out var waiver) ? waiver.GetString() : "reported"
        let place = $"{finding.GetProperty("file")}:{finding.GetProperty("line")}"
        select $"{place} {finding.GetProperty("rule")} {finding.GetProperty("level")} {fate}";

    private void Replace(string setting, string replacement) =>
        project.Write("hiord.yml", project.Read("hiord.yml").Replace(setting, replacement, StringComparison.Ordinal));
}
