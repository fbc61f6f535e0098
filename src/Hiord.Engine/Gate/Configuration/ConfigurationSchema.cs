using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Hiord.Base.Budgets;
using Hiord.Rules;
using Hiord.Rules.Running;

namespace Hiord.Gate.Configuration;

/// <summary>The JSON Schema of <c>hiord.yml</c>, for editors. It is built from what the reader accepts.</summary>
internal static class ConfigurationSchema
{
    public const string FileName = "hiord.schema.json";

    public static string Text()
    {
        JsonObject schema = Mapping("The configuration of Hiord, the Prolog verifier.", new JsonObject
        {
            ["version"] = new JsonObject
            {
                ["description"] = "The version of this format. Under version 1, rules added after the first release are notes.",
                ["type"] = "integer",
                ["minimum"] = 1,
                ["maximum"] = ConfigurationReader.FormatVersion,
            },
            ["include"] = Texts("The files, folders and patterns to verify. By default, all under this file's folder."),
            ["exclude"] = Texts("The files, folders and patterns not to verify."),
            ["dialect"] = Choice("The Prolog system that the files are written for.", Choices.Dialects),
            ["swi-version"] = new JsonObject
            {
                ["description"] = "The version of SWI-Prolog, such as 9.2, 9.2.9 or 10. By default, all from 9.0 to 10.",
                ["type"] = Words("string", "number"),
                ["pattern"] = "^(9|10)([.][0-9]{1,2}){0,2}$",
                ["minimum"] = 9,
                ["exclusiveMaximum"] = 11,
            },
            ["library-paths"] = Texts("The folders in which library(Name) is looked up."),
            ["aliases"] = new JsonObject
            {
                ["description"] = "The folder or folders of each path alias, as file_search_path/2 would give them.",
                ["type"] = Words("object", "null"),
                ["additionalProperties"] = Texts("The folders in which this alias is looked up."),
            },
            ["stubs"] = Stubs(),
            ["entries"] = Texts("The predicates that replace the exports as entries, as name/arity or module:name/arity."),
            ["fail-on"] = Choice("The lowest level that fails the gate.", Choices.Gates),
            ["sarif"] = Text("Where each run writes SARIF."),
            ["baseline"] = Text("The file of known findings, which do not count."),
            ["rules"] = Reference("rules"),
            ["overrides"] = new JsonObject
            {
                ["description"] = "Levels that hold in some files only. A later override wins.",
                ["type"] = Words("array", "null"),
                ["items"] = Override(),
            },
            ["limits"] = Mapping("The bounds on precision. Each counts work, never time.", new(LimitSetting.All.Select(Limit))),
        });
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "hiord.yml");
        schema["definitions"] = new JsonObject
        {
            ["level"] = Choice("The level of a rule's findings.", Choices.Levels),
            ["rules"] = Mapping("The level of each rule, by name or by code.", new(RuleCatalogue.All.SelectMany(Levels))),
        };
        JsonWriterOptions options = new()
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using MemoryStream text = new();
        using (Utf8JsonWriter writer = new(text, options))
        {
            schema.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(text.ToArray()) + "\n";
    }

    private static JsonObject Stubs()
    {
        JsonObject schema = Texts("The files that describe absent or foreign code: files and folders, or a file for each specification.");
        schema["type"] = Words("array", "string", "object", "null");
        schema["additionalProperties"] = Text("The stub file that stands for this specification.");
        return schema;
    }

    private static JsonObject Override()
    {
        JsonObject schema = Mapping("Levels for some files.", new JsonObject
        {
            ["paths"] = Texts("The files, folders and patterns that it holds in."),
            ["rules"] = Reference("rules"),
        });
        schema["required"] = Words("paths", "rules");
        return schema;
    }

    private static KeyValuePair<string, JsonNode?> Limit(LimitSetting limit) => new(limit.Key, new JsonObject
    {
        ["description"] = limit.Description,
        ["type"] = "integer",
        ["minimum"] = limit.Least,
        ["default"] = limit.Get(new Limits()),
    });

    private static KeyValuePair<string, JsonNode?>[] Levels(FindingRule rule) =>
        rule == InternalErrorRule.Declared ? [] : [new(rule.Name, Reference("level")), new(rule.Code, Reference("level"))];

    private static JsonObject Mapping(string description, JsonObject properties) => new()
    {
        ["description"] = description,
        ["type"] = Words("object", "null"),
        ["additionalProperties"] = false,
        ["properties"] = properties,
    };

    private static JsonObject Text(string description) => new() { ["description"] = description, ["type"] = "string", ["minLength"] = 1 };

    private static JsonObject Texts(string description) => new()
    {
        ["description"] = description,
        ["type"] = Words("array", "string", "null"),
        ["items"] = new JsonObject { ["type"] = "string", ["minLength"] = 1 },
    };

    private static JsonObject Choice(string description, IEnumerable<string> choices) =>
        new() { ["description"] = description, ["enum"] = Words([.. choices]) };

    private static JsonObject Reference(string definition) => new() { ["$ref"] = $"#/definitions/{definition}" };

    private static JsonArray Words(params string[] names) => new([.. names.Select(name => JsonValue.Create(name))]);
}
