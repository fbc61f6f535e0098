using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Hiord.Base.Budgets;
using Hiord.Gate.Configuration;
using Hiord.Rules.Lint;
using Hiord.Rules.Refuted;
using Hiord.Tests.Cli;
using Hiord.Workspace;
using Hiord.Workspace.Files;
using Json.Schema;

namespace Hiord.Tests.Configuration;

public sealed class ConfigurationTests : IDisposable
{
    private static readonly string Version1 = File.ReadAllText(
        Path.Combine(ProjectFolder.Checkout, "tests/Hiord.Tests/Configuration/configuration-v1.yml")
    );

    private readonly ProjectFolder workspace = new(("src/a.pl", "a."), ("tests/a.plt", "t."), ("lib/l.pl", "l."));

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Format_version_1_is_read()
    {
        ProjectSettings settings = Read(Version1);
        Assert.Equal((Dialect.Swi, FailOn.Warning), (settings.Dialect, settings.FailOn));
        Assert.Equal(["main/0", "app:parse/3"], settings.Entries.Select(entry => entry.Indicator));
        Assert.Equal([workspace.PathOf("lib")], settings.LibraryPaths);
        Assert.Equal((workspace.PathOf("out/hiord.sarif"), workspace.PathOf("hiord-baseline.json")), (settings.Sarif, settings.Baseline));
        Assert.Equal(
            new Limits
            {
                CallPatterns = 8,
                Disjuncts = 2,
                AnalysisSteps = 50_000,
                SearchSteps = 0,
            },
            settings.Limits
        );
        Assert.Equal(FindingLevel.Error, settings.LevelOf(UndefinedPredicateRule.Declared, workspace.PathOf("src/a.pl"))!.Level);
        Assert.Equal(FindingLevel.Note, settings.LevelOf(UndefinedPredicateRule.Declared, workspace.PathOf("tests/a.plt"))!.Level);
        Assert.Null(settings.LevelOf(NeverSucceedsRule.Declared, workspace.PathOf("tests/a.plt"))!.Level);
        Assert.Null(settings.LevelOf(FalseCallRule.Declared, workspace.PathOf("src/a.pl")));
    }

    [Theory]
    [InlineData("")]
    [InlineData("# nothing yet\n")]
    [InlineData("---\nrules:\nexclude:\nlimits: ~\n...\n")]
    [InlineData("rules: &lenient {open-call: off}\noverrides: [{paths: tests, rules: *lenient}]")]
    public void What_is_left_out_has_its_default(string text) => Assert.Equal(FailOn.Error, Read(text).FailOn);

    [Theory]
    [InlineData("dialect: swi\nfail_on: never", 2, "did you mean `fail-on`?")]
    [InlineData("colour: true", 1, "use one of `version`")]
    [InlineData("# é 😀\nfail-on: warnings", 2, "did you mean `warning`?")]
    [InlineData("dialect: swi\nswi-version: 8.4", 2, "knows SWI-Prolog 9.0 to 10")]
    [InlineData("dialect: [swi]", 1, "takes one value")]
    [InlineData("dialect:", 1, "takes one value")]
    [InlineData("dialect: swi\r\n\r\ndialect: iso", 3, "set twice")]
    [InlineData("rules:\n  undefind-predicate: off", 2, "did you mean `undefined-predicate`?")]
    [InlineData("rules:\n  open-call: eror", 2, "did you mean `error`?")]
    [InlineData("rules:\n  open-call: off\n  HIO2001: error", 3, "set twice")]
    [InlineData("rules:\n  internal-error: off", 2, "cannot be changed")]
    [InlineData("rules: [open-call]", 1, "key: value")]
    [InlineData("overrides:\n  - path: tests", 2, "did you mean `paths`?")]
    [InlineData("overrides:\n  - paths: tests", 2, "no `rules`")]
    [InlineData("limits:\n  disjunct: 3", 2, "did you mean `disjuncts`?")]
    [InlineData("limits:\n  disjuncts: 0", 2, "from 1")]
    [InlineData("limits:\n  search-steps: 99999999999", 2, "whole number")]
    [InlineData("entries: [main]", 1, "main/0")]
    [InlineData("include: [src, scr]", 1, "no folder `scr`")]
    [InlineData("include: [{a: b}]", 1, "plain values")]
    [InlineData("exclude: ['*/../a']", 1, "not a pattern")]
    [InlineData("library-paths: [libs]", 1, "no folder `libs`")]
    [InlineData("exclude:\n  - **/*.pl", 2, "in quotes")]
    [InlineData("exclude:\n  - *.pl", 2, "in quotes")]
    [InlineData("rules:\n\topen-call: off", 2, "not tabs")]
    [InlineData("exclude: [a, b\ndialect: swi", 1, "not valid YAML")]
    [InlineData("rules:\n    open-call: off\n  false-call: off", 3, "not valid YAML")]
    [InlineData("version: 1\ndialect:\u00A0swi\nfail-on: never", 2, "no-break space")]
    [InlineData("exclude:\n  - !keep.pl", 2, "needs quotes")]
    [InlineData("exclude:\n  -\n  - a", 2, "plain values")]
    [InlineData("dialect: swi\n---\ndialect: iso", 3, "second document")]
    [InlineData("new-key: 1\nversion: 3", 2, "reads versions 1 to 2")]
    [InlineData("exclude: [[[[[[[[[[[[[[[[[[[[a]]]]]]]]]]]]]]]]]]]]", 1, "nested")]
    public void A_fault_stops_the_run_with_its_line_and_advice(string text, int line, string expected)
    {
        workspace.Write("hiord.yml", text);
        CliRun run = workspace.Run("check");
        Assert.Equal(2, run.Code);
        Assert.Contains($"hiord.yml:{line}:", run.Error);
        Assert.Contains(expected, run.Error);
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    [InlineData("latin1", "\r")]
    public void Any_encoding_and_line_end_is_read(string name, string lineEnd)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        workspace.Write("hiord.yml", [.. encoding.Preamble, .. encoding.GetBytes($"dialect: iso{lineEnd}sarif: é.sarif")]);
        Assert.Equal(workspace.PathOf("é.sarif"), new Pipeline(new CheckOptions { WorkingDirectory = workspace.Root }).Settings.Sarif);
    }

    [Fact]
    public void A_damaged_configuration_is_read_or_refused_and_nothing_else()
    {
        const string Noise = "[]{}:,-*&!|>'\"#%@?\\\t\n \0\u0085";
        Random random = new(7);
        int refused = 0;
        for (int round = 0; round < 400; round++)
        {
            char[] text = Version1.ToCharArray();
            text[random.Next(text.Length)] = Noise[random.Next(Noise.Length)];
            text[random.Next(text.Length)] = Noise[random.Next(Noise.Length)];
            Exception? error = Record.Exception(() => Read(new string(text)));
            Assert.True(error is null or InvalidInputException, $"{error}\n{new string(text)}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 100, 399);
    }

    [Theory]
    [InlineData("a:\n- b\n- c: d\n  e:\n  - f\ng: h")]
    [InlineData("%YAML 1.2\n---\na: [b, [c, {d: e, f: [g]}], 'h, i',]\n...\n")]
    [InlineData("{\"a\": [\"b\\u00e9\"], \"c\": {}}")]
    [InlineData("a: &x\n  - b # c\n\nd: *x\n? e\n: >-\n  f\n  g\n")]
    [InlineData("- - a\n  - b\n-\n  c: d")]
    public void Yaml_is_read_as_the_parser_of_the_library_reads_it(string text)
    {
        object? expected = new YamlDotNet.Serialization.Deserializer().Deserialize<object>(text);
        string json = new YamlDotNet.Serialization.SerializerBuilder().JsonCompatible().Build().Serialize(expected);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(json), AsJson(YamlReader.Read(new SourceFile("hiord.yml", text)))), json);
    }

    [Fact]
    public void The_schema_is_in_step()
    {
        // To bring it in step: hiord init --schema DIR, then copy the schema.
        Assert.Equal(
            ConfigurationSchema.Text(),
            File.ReadAllText(Path.Combine(ProjectFolder.Checkout, "schemas", ConfigurationSchema.FileName))
        );
        Assert.Equal(
            ConfigurationReader.Keys,
            JsonNode.Parse(ConfigurationSchema.Text())!["properties"]!.AsObject().Select(key => key.Key)
        );
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("fail_on: error", false)]
    [InlineData("rules: {open-call: loud}", false)]
    [InlineData("overrides: [{paths: a}]", false)]
    [InlineData("limits: {disjuncts: 0}", false)]
    public void The_schema_agrees_with_the_reader(string? text, bool isValid)
    {
        JsonSchema schema = JsonSchema.FromText(ConfigurationSchema.Text(), new BuildOptions { SchemaRegistry = new() });
        JsonNode? json = AsJson(YamlReader.Read(new SourceFile("hiord.yml", text ?? Version1)));
        Assert.Equal(isValid, schema.Evaluate(JsonSerializer.SerializeToElement(json)).IsValid);
        Assert.Equal(isValid, Record.Exception(() => Read(text ?? Version1)) is null);
    }

    [Fact]
    public void Every_limit_has_a_key_and_the_manual_has_its_default()
    {
        string manual = File.ReadAllText(Path.Combine(ProjectFolder.Checkout, "docs", "guide", "configuration.md"));
        Assert.Equal(typeof(Limits).GetProperties().Count(property => property.CanWrite), LimitSetting.All.Count);
        Assert.All(LimitSetting.All, limit => Assert.Contains($"| `{limit.Key}` | {limit.Get(new Limits())} |", manual));
    }

    private static JsonNode? AsJson(YamlValue value) =>
        value.Items is not null ? new JsonArray([.. value.Items.Select(AsJson)])
        : value.Members is not null ? new JsonObject(value.Members.Select(member => KeyValuePair.Create(member.Key, AsJson(member.Value))))
        : int.TryParse(value.Text, out int number) ? number
        : value.Text;

    private ProjectSettings Read(string text) =>
        ConfigurationReader.Read(new SourceFile(workspace.PathOf("hiord.yml"), text), Disk.Probe);
}
