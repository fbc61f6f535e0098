using System.Globalization;
using Hiord.Base;
using Hiord.Gate.Configuration;
using Hiord.Reports.Text;
using Hiord.Workspace.Discovery;
using Hiord.Workspace.Files;

namespace Hiord.Cli;

/// <summary>The arguments that one verb was given, and where it runs.</summary>
internal sealed class Invocation
{
    private readonly Dictionary<string, List<string>> values = [];

    /// <exception cref="InvalidInputException">An option is unknown, or has no value.</exception>
    public Invocation(Verb verb, IReadOnlyList<string> arguments, Terminal terminal)
    {
        Terminal = terminal;
        Paths = new PathStyle(terminal.WorkingDirectory);
        bool optionsEnded = false;
        for (int i = 0; i < arguments.Count; i++)
        {
            string argument = arguments[i];
            if (optionsEnded || !argument.StartsWith('-'))
            {
                Operands.Add(argument);
                continue;
            }

            optionsEnded = argument == "--";
            if (optionsEnded)
            {
                continue;
            }

            string[] parts = argument.Split('=', 2);
            Option option = Array.Find(verb.Options, option => option.Name == parts[0]) ?? throw Unknown(verb, parts[0]);
            bool valueFollows = i + 1 < arguments.Count && !arguments[i + 1].StartsWith("--", StringComparison.Ordinal);
            string value = option.Value is null
                ? parts.Length == 1
                    ? ""
                    : throw new InvalidInputException($"`{option.Name}` takes no value")
                : parts.Length == 2
                    ? parts[1]
                    : valueFollows
                        ? arguments[++i]
                        : throw new InvalidInputException($"`{option.Name}` needs a value", help: $"write `{option.Name} {option.Value}`");
            values.TryAdd(option.Name, []);
            values[option.Name].Add(value);
        }
    }

    public Terminal Terminal { get; }

    /// <summary>Shows paths as seen from the working directory.</summary>
    public PathStyle Paths { get; }

    public List<string> Operands { get; } = [];

    public bool Has(Option option) => values.ContainsKey(option.Name);

    public List<string> Values(Option option) => values.GetValueOrDefault(option.Name) ?? [];

    /// <summary>The last value that was given.</summary>
    public string? Value(Option option) => values.GetValueOrDefault(option.Name)?[^1];

    public string? FullPath(Option option) => Value(option) is string path ? Disk.FullPath(path, Terminal.WorkingDirectory) : null;

    /// <summary>A file to write a report to. It is never a Prolog file: <c>--sarif a.pl b.pl</c> is a slip.</summary>
    public string? OutputPath(Option option) =>
        FullPath(option) is string path && SourceSet.HasPrologExtension(path)
            ? throw new InvalidInputException($"`{option.Name}` would write over the Prolog file `{Value(option)}`")
            : FullPath(option);

    /// <summary>The value of an option whose help lists its values as <c>a|b|c</c>.</summary>
    public string? Choice(Option option)
    {
        string[] choices = option.Value!.Split('|');
        return Value(option) is string word ? choices[Choices.IndexOf(word, choices, option.Name)] : null;
    }

    /// <summary>The operands as paths, with the options that concern the engine.</summary>
    public CheckOptions CheckOptions() => CheckOptions(Operands, Value(Option.Config));

    /// <summary>The options that concern the engine, for other paths and another configuration than the arguments name.</summary>
    public CheckOptions CheckOptions(IReadOnlyList<string> paths, string? configuration) =>
        new()
        {
            Paths = paths,
            WorkingDirectory = Terminal.WorkingDirectory,
            ConfigurationFile = configuration,
            Dialect = Value(Option.Dialect) is string dialect
                ? (Dialect)Choices.IndexOf(dialect, Choices.Dialects, Option.Dialect.Name)
                : null,
            FailOn = Value(Option.FailOn) is string gate ? (FailOn)Choices.IndexOf(gate, Choices.Gates, Option.FailOn.Name) : null,
            LibraryPaths = Values(Option.LibraryPath),
            Entries = Values(Option.Entry),
            BaselineFile = Value(Option.Baseline),
            Jobs =
                Value(Option.Jobs) is not string jobs ? null
                : int.TryParse(jobs, CultureInfo.InvariantCulture, out int count) ? count
                : throw new InvalidInputException($"`--jobs` takes a whole number, not `{jobs}`"),
            CacheDirectory = Has(Option.NoCache) ? null : FullPath(Option.CacheDirectory) ?? Terminal.CacheDirectory,
        };

    /// <summary>Writes findings for people.</summary>
    public TextReport TextReport(Channel channel) => new(channel.Text, Paths, channel.Palette);

    private static InvalidInputException Unknown(Verb verb, string name) =>
        new(
            $"`hiord {verb.Name}` has no option `{name}`",
            help: Spelling.Suggestion(name, verb.Options.Select(option => option.Name).Append("--help"))
                ?? $"`hiord {verb.Name} --help` lists them"
        );
}
