using Hiord.Tests.Cli;

namespace Hiord.Tests.Released;

/// <summary>Waivers of what the first release reported as syntax errors. The baselines here are as that release writes them.</summary>
public sealed class FormerRuleTests
{
    private const string Check = "check --baseline hiord-baseline.json --fail-on warning --format json";

    [Fact]
    public void WaiversOfASyntaxErrorMatchAClauseForABuiltIn()
    {
        using ProjectFolder project = new(
            ("old.pl", """
                :- module(old, [p/0]).
                p.
                atom_length([], 0).
                % hiord-ignore syntax-error: kept for another system
                number_codes(a, b).
                """),
            ("hiord-baseline.json", """
                {
                  "version": 1,
                  "findings": [
                    {"file":"old.pl","predicate":"","rule":"syntax-error","code":"atom_length([], 0)"}
                  ]
                }
                """));
        CliRun run = project.Run(Check);
        Assert.Equal(0, run.Code);
        Assert.Empty(run.Fields("findings", "rule"));
        Assert.Equal(["refused-clause", "refused-clause"], run.Fields("suppressed", "rule"));

        project.Write("old.pl", project.Read("old.pl") + "\nchar_code(a, b).\n");
        Assert.Equal(["refused-clause"], project.Run(Check).Fields("findings", "rule"));
    }

    [Fact]
    public void EntriesForErrorsThatAreNoLongerListedAreNotStale()
    {
        IEnumerable<int> numbers = Enumerable.Range(0, 30);
        IEnumerable<string> entries = numbers.Select(i => $$"""{"file":"a.pl","predicate":"","rule":"syntax-error","code":"says{{i}}"}""");
        using ProjectFolder project = new(
            ("a.pl", string.Concat(numbers.Select(i => $"rule says{i}.\n"))),
            ("hiord-baseline.json", $$"""{"version": 1, "findings": [{{string.Join(',', entries)}}]}"""));
        CliRun run = project.Run(Check);
        Assert.Equal(0, run.Code);
        Assert.Equal(["syntax-error"], run.Fields("suppressed", "rule"));
    }
}
