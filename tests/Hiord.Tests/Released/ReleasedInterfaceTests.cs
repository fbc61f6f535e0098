using System.Text.Json;
using Hiord.Tests.Cli;

namespace Hiord.Tests.Released;

/// <summary>Each released command, flag, rule and JSON field is still there. More may be added.</summary>
public sealed class ReleasedInterfaceTests
{
    [Fact]
    public void EveryCommandLineStillRuns() => Assert.All(Stored.Lines("commands.txt"), Succeeds);

    [Fact]
    public void EveryRuleKeepsItsCodeNameAndLevel() =>
        Assert.Empty(
            Stored
                .Lines("rules.txt")
                .Except(Verifier.Rules.Select(rule => $"{rule.Code} {rule.Name} {rule.DefaultLevel.ToString().ToLowerInvariant()}"))
        );

    [Fact]
    public void EveryJsonFieldKeepsItsPlaceAndType()
    {
        using ProjectFolder project = Stored.Project("EveryField");
        string[] verbs = ["check", "conformance"];
        IEnumerable<string> fields = verbs.SelectMany(verb => Fields(verb, project.Run($"{verb} --format json").Json));
        Assert.Empty(Stored.Lines("json-fields.txt").Except(fields));
    }

    private static void Succeeds(string command)
    {
        using ProjectFolder project = new(
            ("main.pl", "main.\n"),
            ("lib/helper.pl", "helper.\n"),
            ("other.yml", "version: 1\n"),
            ("known.json", """{ "version": 1, "findings": [] }"""),
            ("arguments.txt", "--help\n")
        );
        CliRun run = project.Run(command);
        Assert.True(run.Code == 0, run.Error + run.Out);
    }

    private static IEnumerable<string> Fields(string path, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => value.EnumerateObject().SelectMany(field => Fields($"{path}.{field.Name}", field.Value)),
            JsonValueKind.Array => value.EnumerateArray().SelectMany(item => Fields($"{path}[]", item)),
            JsonValueKind.True or JsonValueKind.False => [$"{path} boolean"],
            var kind => [$"{path} {kind.ToString().ToLowerInvariant()}"],
        };
}
