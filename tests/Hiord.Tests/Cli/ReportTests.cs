using System.Text.Json.Nodes;

namespace Hiord.Tests.Cli;

/// <summary>What reaches the reports from a real run.</summary>
public sealed class ReportTests
{
    private const string Faulty = """
        :- module(_, [first/2], [assertions]).
        :- pred first(L,X) : list(atm,L) => int(X).
        first([a|_], a).
        first([], 0).
        """;

    [Fact]
    public void Every_report_gives_the_counterexample_as_it_can_be_pasted()
    {
        using ProjectFolder workspace = new(("a.pl", Faulty));
        CliRun json = workspace.Run("check --format json --sarif out.sarif --html out.html --summary out.md");
        string query = $"?- {Assert.Single(json.Fields("findings", "counterexample"))}.";

        Assert.StartsWith("?- first([a", query);
        Assert.All(["text", "msbuild", "github"], format => Assert.Contains(query, workspace.Run($"check --format {format}").Out));
        Assert.Contains(query, $"{OnlyResult(workspace)["message"]!["text"]}");
        Assert.Contains(query, workspace.Read("out.html"));
        Assert.Contains(query, workspace.Read("out.md").Replace("\\", ""));
    }

    [UnixTheory]
    [InlineData("check alias", "src/a.pl")]
    [InlineData("check src --source-root ../linked", "src/a.pl")]
    [InlineData("check outside", "outside/b.pl")]
    public void GitHub_gets_the_path_that_the_repository_holds(string command, string expected)
    {
        using ProjectFolder workspace = new(("repo/src/a.pl", Faulty), ("repo/.git/HEAD", ""), ("elsewhere/b.pl", Faulty));
        Directory.CreateSymbolicLink(workspace.PathOf("linked"), "repo");
        Directory.CreateSymbolicLink(workspace.PathOf("repo/alias"), "src");
        Directory.CreateSymbolicLink(workspace.PathOf("repo/outside"), "../elsewhere");

        Assert.StartsWith($"::error file={expected},", workspace.Run($"{command} --format github --sarif ../out.sarif", "repo").Out);
        Assert.Equal(expected, $"{OnlyResult(workspace)["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"]}");
    }

    private static JsonNode OnlyResult(ProjectFolder workspace) =>
        Assert.Single(JsonNode.Parse(workspace.Read("out.sarif"))!["runs"]![0]!["results"]!.AsArray())!;
}
