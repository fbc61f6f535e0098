using System.Globalization;
using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Platform.Dialects;
using Hiord.Rules;
using Hiord.Rules.Running;

namespace Hiord.Gate.Configuration;

/// <summary>Understands <c>hiord.yml</c>. Anything that it does not understand stops the run: a gate must not guess.</summary>
internal sealed class ConfigurationReader
{
    /// <summary>The latest version. It has the keys of version 1, and turns on the rules that were added since.</summary>
    public const int FormatVersion = 2;

    private readonly string root;
    private readonly PathProbe probe;

    private ConfigurationReader(string root, PathProbe probe) => (this.root, this.probe) = (root, probe);

    public static IReadOnlyList<string> Keys { get; } =
        new[]
        {
            "version",
            "include",
            "exclude",
            "dialect",
            "swi-version",
            "library-paths",
            "aliases",
            "stubs",
            "entries",
            "fail-on",
            "sarif",
            "baseline",
            "rules",
            "overrides",
            "limits",
        };

    /// <exception cref="InvalidInputException">A key or a value is wrong.</exception>
    public static ProjectSettings Read(SourceFile file, PathProbe probe)
    {
        ConfigurationReader reader = new(Path.GetDirectoryName(file.Path)!, probe);
        YamlValue document = YamlReader.Read(file);

        // The version comes first, since a later format's keys would be reported as misspelt.
        YamlMember? version = document.Members?.Find(member => member.Key == "version");
        ProjectSettings settings = new(reader.root) { File = file.Path, Version = version is null ? 1 : VersionOf(version) };
        foreach (YamlMember member in Members(document, "the configuration", Keys))
        {
            settings = reader.With(settings, member);
        }

        return settings;
    }

    private ProjectSettings With(ProjectSettings settings, YamlMember member) =>
        member.Key switch
        {
            "include" => settings with { Include = Texts(member).ConvertAll(Included) },
            "exclude" => settings with { Exclude = Texts(member).ConvertAll(Pattern) },
            "dialect" => settings with { Dialect = (Dialect)Choice(member, Choices.Dialects) },
            "swi-version" => settings with { SwiVersions = SwiVersionsOf(member) },
            "library-paths" => settings with { LibraryPaths = Texts(member).ConvertAll(Folder) },
            "aliases" => settings with { Aliases = [.. Members(member.Value, "`aliases`", null).SelectMany(Alias)] },
            "stubs" => settings with { Stubs = member.Value.Members is null ? Texts(member).ConvertAll(Stub) : NamedStubs(member.Value) },
            "entries" => settings with { Entries = Texts(member).ConvertAll(entry => NamedEntry.Parse(entry.Text!, entry.Location)) },
            "fail-on" => settings with { FailOn = (FailOn)Choice(member, Choices.Gates) },
            "sarif" => settings with { Sarif = FullPath(Text(member)) },
            "baseline" => settings with { Baseline = FullPath(Text(member)) },
            "rules" => settings with { Rules = Rules(member.Value) },
            "overrides" => settings with { Overrides = Items(member.Value).ConvertAll(Override) },
            "limits" => settings with { Limits = ReadLimits(member.Value) },
            _ => settings,
        };

    private static int VersionOf(YamlMember member) =>
        int.TryParse(Text(member), NumberStyles.None, CultureInfo.InvariantCulture, out int version) && version is >= 1 and <= FormatVersion
            ? version
            : throw new InvalidInputException(
                $"the configuration has format version {Text(member)}, and this Hiord reads versions 1 to {FormatVersion}",
                member.Value.Location
            );

    private static VersionRange SwiVersionsOf(YamlMember member) =>
        VersionRange.Parse(Text(member))
        ?? throw new InvalidInputException(
            $"`swi-version` is `{Text(member)}`, and this Hiord knows SWI-Prolog 9.0 to 10",
            member.Value.Location,
            "write it as `9.2`, `9.2.9` or `10`"
        );

    private static List<RuleLevel> Rules(YamlValue value)
    {
        List<RuleLevel> levels = [];
        foreach (YamlMember member in Members(value, "`rules`", null))
        {
            FindingRule rule = RuleCatalogue.Find(member.Key)
                ?? throw new InvalidInputException(
                    $"there is no rule `{member.Key}`",
                    member.Location,
                    Spelling.Suggestion(member.Key, RuleCatalogue.Spellings) ?? "`hiord explain` lists the rules"
                );
            if (rule == InternalErrorRule.Declared || levels.Exists(level => level.Rule == rule))
            {
                string fault = rule == InternalErrorRule.Declared ? "cannot be changed" : "is set twice";
                throw new InvalidInputException($"the level of `{rule.Name}` {fault}", member.Location);
            }

            int choice = Choice(member, Choices.Levels);
            levels.Add(new RuleLevel(rule, Choices.Levels[choice] == "off" ? null : (FindingLevel)choice));
        }

        return levels;
    }

    private List<AliasFolder> Alias(YamlMember member) => Texts(member) is [_, ..] folders
        ? folders.ConvertAll(folder => new AliasFolder(member.Key, Folder(folder)))
        : throw new InvalidInputException($"the alias `{member.Key}` has no folder", member.Location, $"write `{member.Key}: FOLDER`");

    /// <summary>A folder stands for the libraries whose files it holds, and a file for the library of its name.</summary>
    private StubLocation Stub(YamlValue value)
    {
        string path = Path.TrimEndingDirectorySeparator(FullPath(value.Text!));
        return probe.IsFolder(path) ? new("library", null, path) : new("library", Path.GetFileNameWithoutExtension(path), StubFile(value));
    }

    private List<StubLocation> NamedStubs(YamlValue value) => Members(value, "`stubs`", null).ConvertAll(member =>
    {
        string[] parts = Array.ConvertAll(member.Key.Split('(', ')'), part => part.Trim().Trim('\''));
        (string? alias, string name) = parts switch
        {
            [[_, ..] path] => (null, path),
            [[_, ..] outer, [_, ..] inner, ""] => (outer, inner),
            _ => throw new InvalidInputException(
                $"`{member.Key}` is no file specification", member.Location, "write it as the program does, such as `library(geocode)`"),
        };
        _ = Text(member);
        return new StubLocation(alias, StubLocation.Plain(name), StubFile(member.Value));
    });

    private string StubFile(YamlValue value) => FullPath(value.Text!) is var path && probe.Exists(path) && !probe.IsFolder(path)
        ? path
        : throw new InvalidInputException(
            $"there is no stub file `{value.Text}`", value.Location, "paths start from the folder of the configuration");

    private PathOverride Override(YamlValue value)
    {
        List<YamlMember> members = Members(value, "an override", ["paths", "rules"]);
        return new PathOverride(Texts(Needed("paths")).ConvertAll(Pattern), Rules(Needed("rules").Value));

        YamlMember Needed(string key) =>
            members.Find(member => member.Key == key) ?? throw new InvalidInputException($"this override has no `{key}`", value.Location);
    }

    private static Limits ReadLimits(YamlValue value)
    {
        Limits limits = new();
        foreach (YamlMember member in Members(value, "`limits`", [.. LimitSetting.All.Select(setting => setting.Key)]))
        {
            LimitSetting setting = LimitSetting.All.First(setting => setting.Key == member.Key);
            limits =
                int.TryParse(Text(member).Replace("_", ""), CultureInfo.InvariantCulture, out int number) && number >= setting.Least
                    ? setting.Set(limits, number)
                    : throw new InvalidInputException(
                        $"`{member.Key}` takes a whole number from {setting.Least} to {int.MaxValue}, not `{Text(member)}`",
                        member.Value.Location
                    );
        }

        return limits;
    }

    // A misspelt folder among several would leave its files unverified, and the gate green.
    private PathPattern Included(YamlValue value)
    {
        PathPattern pattern = Pattern(value);
        return probe.Exists(pattern.Anchor) ? pattern : throw Missing(value, pattern.Anchor);
    }

    private string Folder(YamlValue value)
    {
        string folder = FullPath(value.Text!);
        return probe.IsFolder(folder) ? folder : throw Missing(value, folder);
    }

    private InvalidInputException Missing(YamlValue value, string path) =>
        new($"there is no folder `{new PathStyle(root).Show(path)}`", value.Location, "paths start from the folder of the configuration");

    private PathPattern Pattern(YamlValue value)
    {
        try
        {
            return new PathPattern(value.Text!, root);
        }
        catch (ArgumentException)
        {
            throw new InvalidInputException($"`{value.Text}` is not a pattern", value.Location, "`..` may stand only before the first `*`");
        }
    }

    private string FullPath(string path) => Path.GetFullPath(path.Replace('\\', '/'), root);

    private static int Choice(YamlMember member, IReadOnlyList<string> choices) =>
        Choices.IndexOf(Text(member), choices, member.Key, member.Value.Location);

    private static string Text(YamlMember member) =>
        IsText(member.Value) ? member.Value.Text! : throw new InvalidInputException($"`{member.Key}` takes one value", member.Location);

    private static bool IsText(YamlValue value) => value.Text is { Length: > 0 } text && !text.Contains('\0');

    /// <summary>One value stands for a list of one.</summary>
    private static List<YamlValue> Items(YamlValue value) => value.Items ?? (value.IsEmpty ? [] : [value]);

    private static List<YamlValue> Texts(YamlMember member) =>
        Items(member.Value).Find(item => !IsText(item)) is YamlValue other
            ? throw new InvalidInputException($"`{member.Key}` takes a list of plain values", other.Location)
            : Items(member.Value);

    private static List<YamlMember> Members(YamlValue value, string owner, IReadOnlyList<string>? keys)
    {
        List<YamlMember> members = value.Members
            ?? (value.IsEmpty ? [] : throw new InvalidInputException($"{owner} takes lines of the form `key: value`", value.Location));
        HashSet<string> seen = [];
        foreach (YamlMember member in members)
        {
            if (keys is not null && !keys.Contains(member.Key))
            {
                throw new InvalidInputException($"{owner} has no key `{member.Key}`", member.Location, Spelling.Advice(member.Key, keys));
            }

            if (!seen.Add(member.Key))
            {
                throw new InvalidInputException($"`{member.Key}` is set twice", member.Location, "keep one of them");
            }
        }

        return members;
    }
}
