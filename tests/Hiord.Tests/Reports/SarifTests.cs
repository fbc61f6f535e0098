using System.Text.Json;
using System.Text.Json.Nodes;
using Hiord.Base;
using Hiord.Reports.Sarif;
using Hiord.Rules.Lint;
using Json.Schema;
using static Hiord.Tests.Reports.SampleReport;

namespace Hiord.Tests.Reports;

public sealed class SarifTests
{
    private static readonly Lazy<JsonSchema> Schema = new(LoadSchema);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_log_is_valid_against_the_schema(bool all)
    {
        JsonNode log = Log(Full(), all);
        Assert.Empty(Faults(log));

        log["runs"]![0]!["results"]![0]!["level"] = "fatal";
        Assert.NotEmpty(Faults(log));
    }

    [Fact]
    public void The_log_meets_the_rules_of_github()
    {
        Assert.Equal((byte)'{', Bytes(stream => SarifReport.Write(stream, Full(), Paths, false, false))[0]);
        JsonNode run = Log(Full())["runs"]![0]!;
        JsonArray rules = run["tool"]!["driver"]!["rules"]!.AsArray();
        Assert.Null(run["automationDetails"]);
        Assert.All(rules, rule =>
            Assert.All(["shortDescription", "fullDescription", "help"], part => Assert.InRange($"{rule![part]!["text"]}".Length, 1, 1024))
        );
        Assert.Equal(3, run["results"]!.AsArray().Count);
        Assert.All(run["results"]!.AsArray(), result =>
        {
            Assert.Equal($"{result!["ruleId"]}", $"{rules[(int)result["ruleIndex"]!]!["id"]}");
            Assert.Equal(4, result["locations"]![0]!["physicalLocation"]!["region"]!.AsObject().Count);
            Assert.All(["kind", "suppressions", "baselineState"], ignored => Assert.Null(result[ignored]));
            Assert.Null(result["partialFingerprints"]!["primaryLocationLineHash"]);
        });
    }

    [Fact]
    public void A_result_carries_its_condition_its_assertion_and_its_flow()
    {
        JsonNode result = Results(Full())[1]!;
        Assert.Equal("src/%C3%A9%20100%25%2C%20%231.pl", $"{result["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"]}");
        Assert.Equal(
            ["false", "success", "size/2", "size(large,_)"],
            result["properties"]!.AsObject().Select(property => $"{property.Value}")
        );
        Assert.EndsWith("see: [the assertion](1)", $"{result["message"]!["text"]}");
        Assert.Equal(1, (int)Assert.Single(result["relatedLocations"]!.AsArray())!["id"]!);
        Assert.Equal(
            [4, 4, 3],
            result["codeFlows"]![0]!["threadFlows"]![0]!["locations"]!
                .AsArray()
                .Select(step => (int)step!["location"]!["physicalLocation"]!["region"]!["startLine"]!)
        );
    }

    [Fact]
    public void A_remedy_is_a_fix()
    {
        JsonNode replacement = Results(Full())[2]!["fixes"]![0]!["artifactChanges"]![0]!["replacements"]![0]!;
        Assert.Equal("greet", $"{replacement["insertedContent"]!["text"]}");
        Assert.Equal((28, 32), ((int)replacement["deletedRegion"]!["startColumn"]!, (int)replacement["deletedRegion"]!["endColumn"]!));
    }

    [Fact]
    public void Braces_and_brackets_stay_text() => Assert.Contains(@"{{0}} \[x\](0)", $"{Results(Full())[0]!["message"]!["text"]}");

    [Theory]
    [InlineData(@"p([a]), X \= b", @"p([a]), X \= b", @"p(\[a\]), X \\= b")]
    [InlineData(@"p([a], '\\')", @"p(\[a\], '\\\\')", @"p(\[a\], '\\\\')")]
    public void Text_is_escaped_in_a_link_and_elsewhere_only_where_it_could_be_misread(string text, string message, string link)
    {
        SourceFile file = File("a.pl", "p :- q.");
        Diagnostic diagnostic = new(new NeverSucceedsRule().Cause, At(file, "q"), text) { Related = [new Label(At(file, "p"), text)] };
        Assert.Equal($"{message}\nsee: [{link}](1)", $"{Results(Result(file, [diagnostic]))[0]!["message"]!["text"]}");
    }

    [Fact]
    public void A_carriage_return_alone_ends_a_line_and_the_log_says_so()
    {
        SourceFile file = File("a.pl", "main :-\rzz.");
        JsonNode run = Log(Result(file, Undefined(file, "zz")))["runs"]![0]!;
        Assert.Equal(2, (int)run["results"]![0]!["locations"]![0]!["physicalLocation"]!["region"]!["startLine"]!);
        Assert.Equal(["\r\n", "\r", "\n"], run["newlineSequences"]!.AsArray().Select(sequence => $"{sequence}"));
    }

    [Fact]
    public void What_is_absent_is_left_out_and_no_result_is_an_empty_list()
    {
        Assert.DoesNotMatch(@": (null|-1)\b", Log(Full(), all: true).ToString());
        Assert.Empty(Results(Result(Other, [])));
    }

    [Fact]
    public void A_lowered_level_is_written_out() =>
        Assert.Equal("warning", $"{Results(Full("rules: {false-success: warning}"))[1]!["level"]}");

    [Fact]
    public void Proved_and_suppressed_results_come_on_request()
    {
        JsonArray results = Results(Full(), all: true);
        Assert.Equal(6, results.Count);
        Assert.Equal("inSource", $"{results[4]!["suppressions"]![0]!["kind"]}");
        Assert.Equal(("pass", "none"), ($"{results[5]!["kind"]}", $"{results[5]!["level"]}"));
    }

    [Fact]
    public void Fingerprints_survive_moved_lines_and_differ_between_equal_findings()
    {
        string[] before = Fingerprints("main :- zz, zz.");
        Assert.Equal(before, Fingerprints("% new\nmain :-\n    zz,\n    zz."));
        Assert.NotEqual(before[0], before[1]);

        static string[] Fingerprints(string source)
        {
            SourceFile file = File("a.pl", source);
            return
            [
                .. Results(Result(file, Undefined(file, "zz")))
                    .Select(result => $"{result!["partialFingerprints"]![SarifResults.FingerprintKey]}"),
            ];
        }
    }

    [Fact]
    public void A_file_outside_the_root_has_an_absolute_uri()
    {
        SourceFile file = File("../else where/a.pl", "zz.");
        JsonNode artifact = Results(Result(file, Undefined(file, "zz")))[0]!["locations"]![0]!["physicalLocation"]!["artifactLocation"]!;
        Assert.Matches("^file:///.*else%20where/a.pl$", $"{artifact["uri"]}");
        Assert.Null(artifact["uriBaseId"]);
    }

    [Fact]
    public void Past_the_limit_of_github_the_least_severe_results_go()
    {
        byte[] log = Bytes(stream => SarifReport.Write(stream, Full(), Paths, false, false, mostResults: 1));
        JsonNode run = JsonNode.Parse(log)!["runs"]![0]!;
        Assert.Equal("error", $"{Assert.Single(run["results"]!.AsArray())!["level"]}");
        Assert.Single(run["invocations"]![0]!["toolExecutionNotifications"]!.AsArray());
    }

    private static JsonNode Log(CheckResult result, bool all = false) =>
        JsonNode.Parse(Bytes(stream => SarifReport.Write(stream, result, Paths, false, all)))!;

    private static JsonArray Results(CheckResult result, bool all = false) => Log(result, all)["runs"]![0]!["results"]!.AsArray();

    private static IEnumerable<string> Faults(JsonNode log)
    {
        EvaluationResults results = Schema.Value.Evaluate(
            JsonSerializer.SerializeToElement(log),
            new EvaluationOptions { OutputFormat = OutputFormat.List }
        );
        return results.IsValid
            ? []
            : results
                .Details!.Where(detail => detail.Errors is not null)
                .Select(detail => $"{detail.InstanceLocation}: {string.Join("; ", detail.Errors!.Values)}");
    }

    /// <summary>The schema that Sarif.Sdk ships. The validator does not know its draft, but draft 7 reads every keyword alike.</summary>
    private static JsonSchema LoadSchema()
    {
        JsonObject schema = JsonNode
            .Parse(System.IO.File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "sarif-2.1.0.json")))!
            .AsObject();
        schema["$schema"] = "http://json-schema.org/draft-07/schema#";
        schema.Remove("id");
        return JsonSchema.FromText(schema.ToJsonString(), new BuildOptions { SchemaRegistry = new() });
    }
}
