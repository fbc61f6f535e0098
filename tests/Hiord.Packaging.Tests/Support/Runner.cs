using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;

namespace Hiord.Packaging.Tests.Support;

/// <summary>
/// One job that uses the action: it reads action.yml, and runs its shell steps as GitHub's runner documents it. The steps that
/// use other actions are played, with a folder for the cache. What it does not know fails the test rather than being passed over.
/// </summary>
internal sealed partial class Runner
{
    private readonly Dictionary<string, string> context = [];
    private readonly Folder temporary;
    private readonly Folder workspace;
    private readonly string cache;

    public Runner(Installation installation, Folder workspace)
    {
        this.workspace = workspace;
        temporary = installation.NewFolder("runner temp");
        cache = installation.ActionCache;
        temporary.Write("summary", "");
        context["github.server_url"] = "https://github.example";
        context["github.action_repository"] = "";
    }

    /// <summary>Whether the repository may upload to code scanning.</summary>
    public bool MayUpload { get; init; } = true;

    /// <summary>The names of the steps that ran.</summary>
    public List<string> Steps { get; } = [];

    public string Log { get; private set; } = "";

    public Dictionary<string, string> Outputs { get; } = [];

    /// <summary>The text and the category of what was uploaded.</summary>
    public (string Sarif, string Category)? Upload { get; private set; }

    public string Summary => File.ReadAllText(temporary["summary"]);

    /// <summary>The lines of the log that the runner would obey.</summary>
    public IEnumerable<string> Commands
    {
        get
        {
            const string Stop = "::stop-commands::";
            string? resume = null;
            foreach (string line in Log.Split('\n').Select(line => line.TrimStart()))
            {
                if (resume is not null)
                {
                    resume = line == resume ? null : resume;
                }
                else if (line.StartsWith(Stop, StringComparison.Ordinal))
                {
                    resume = $"::{line[Stop.Length..]}::";
                }
                else if (line.StartsWith("::", StringComparison.Ordinal) || line.Contains("##[", StringComparison.Ordinal))
                {
                    yield return line;
                }
            }
        }
    }

    /// <summary>Runs the action, and asserts the exit code of the step that ended it.</summary>
    public Runner Run(int exitCode, params (string Name, string Value)[] inputs)
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(File.ReadAllText(Repository.PathOf("action.yml"))));
        YamlNode action = yaml.Documents[0].RootNode;
        foreach ((string name, YamlNode input) in Entries(action, "inputs"))
        {
            context[$"inputs.{name}"] = input["default"].ToString();
        }

        foreach ((string name, string value) in inputs)
        {
            Assert.Contains($"inputs.{name}", context);
            context[$"inputs.{name}"] = value;
        }

        int ended = ((YamlSequenceNode)action["runs"]["steps"]).Select(RunStep).FirstOrDefault(code => code != 0);
        new Outcome(ended, Log).Exits(exitCode);
        foreach ((string name, YamlNode output) in Entries(action, "outputs"))
        {
            Outputs[name] = Expand(output["value"].ToString());
        }

        return this;
    }

    private static string? Text(YamlNode node, string key) =>
        ((YamlMappingNode)node).Children.TryGetValue(key, out YamlNode? value) ? value.ToString() : null;

    private static IEnumerable<(string, YamlNode)> Entries(YamlNode node, string key) =>
        Text(node, key) is null ? [] : ((YamlMappingNode)node[key]).Children.Select(entry => (entry.Key.ToString(), entry.Value));

    [GeneratedRegex(@"\$\{\{ (.*?) \}\}")]
    private static partial Regex Expression();

    private int RunStep(YamlNode step)
    {
        if (Text(step, "if") is { } condition && !condition.Split(" && ").All(Holds))
        {
            return 0;
        }

        Steps.Add(Text(step, "name")!);
        string id = $"steps.{Text(step, "id")}";
        int exitCode = Text(step, "uses") is { } uses ? Play(uses.Split('@')[0], id, Expanded(step, "with")) : RunScript(step, id);
        context[$"{id}.outcome"] = exitCode == 0 ? "success" : "failure";
        return Text(step, "continue-on-error") == "true" ? 0 : exitCode;
    }

    private int RunScript(YamlNode step, string id)
    {
        Assert.Equal("bash", Text(step, "shell"));
        Assert.DoesNotContain("${{", Text(step, "run"), StringComparison.Ordinal);
        var environment = new Dictionary<string, string>(Expanded(step, "env"))
        {
            ["GITHUB_ACTIONS"] = "true",
            ["GITHUB_ACTION_PATH"] = Repository.Root,
            ["GITHUB_WORKSPACE"] = workspace.FullPath,
            ["GITHUB_OUTPUT"] = temporary.Write("output", ""),
            ["GITHUB_STEP_SUMMARY"] = temporary["summary"],
            ["RUNNER_TEMP"] = temporary.FullPath,
            ["RUNNER_OS"] = "Linux",
            ["RUNNER_ARCH"] = "X64",
        };
        if (Environment.GetEnvironmentVariable("NUGET_PACKAGES") is { } packages)
        {
            environment["NUGET_PACKAGES"] = packages;
        }

        string script = temporary.Write("step.sh", Text(step, "run")!);
        string folder = workspace[Expand(Text(step, "working-directory") ?? ".")];
        Outcome outcome = Command.Run(folder, "bash", ["--noprofile", "--norc", "-eo", "pipefail", script], environment);
        Log += outcome.Output;
        foreach (string[] output in File.ReadLines(temporary["output"]).Select(line => line.Split('=', 2)))
        {
            context[$"{id}.outputs.{output[0]}"] = output[1];
        }

        return outcome.ExitCode;
    }

    private int Play(string action, string id, Dictionary<string, string> with)
    {
        switch (action)
        {
            case "actions/cache/restore":
                bool hit = Directory.Exists(Path.Combine(cache, with["key"]));
                context[$"{id}.outputs.cache-hit"] = hit ? "true" : "";
                if (hit)
                {
                    new Folder(with["path"]).CopyFrom(Path.Combine(cache, with["key"]));
                }

                return 0;
            case "actions/cache/save":
                new Folder(Path.Combine(cache, with["key"])).CopyFrom(with["path"]);
                return 0;
            case "github/codeql-action/upload-sarif":
                Upload = MayUpload ? (File.ReadAllText(with["sarif_file"]), with["category"]) : null;
                return MayUpload ? 0 : 1;
            default:
                throw new InvalidOperationException($"{action} should not run on a machine that has the SDK.");
        }
    }

    private Dictionary<string, string> Expanded(YamlNode step, string key) =>
        Entries(step, key).ToDictionary(entry => entry.Item1, entry => Expand(entry.Item2.ToString()));

    private string Expand(string text) => Expression().Replace(text, match => Value(match.Groups[1].Value));

    private bool Holds(string comparison) => comparison.Split(' ') switch
    {
        [var left, "==", var right] => Value(left).Equals(Value(right), StringComparison.OrdinalIgnoreCase),
        [var left, "!=", var right] => !Value(left).Equals(Value(right), StringComparison.OrdinalIgnoreCase),
        _ => throw new InvalidOperationException($"Unknown condition: {comparison}"),
    };

    private string Value(string operand)
    {
        string name = operand.Replace("['", ".", StringComparison.Ordinal).Replace("']", "", StringComparison.Ordinal);
        return operand.StartsWith('\'') ? operand.Trim('\'')
            : name.StartsWith("steps.", StringComparison.Ordinal) ? context.GetValueOrDefault(name, "")
            : context[name];
    }
}
