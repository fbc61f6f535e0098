using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Platform.Dialects;
using Hiord.Rules;

namespace Hiord.Gate.Configuration;

/// <summary>The level that the configuration gives a rule. Null turns the rule off.</summary>
internal sealed record RuleLevel(FindingRule Rule, FindingLevel? Level);

/// <summary>Levels that hold in some files only.</summary>
internal sealed record PathOverride(IReadOnlyList<PathPattern> Paths, IReadOnlyList<RuleLevel> Rules);

/// <summary>An entry as <c>name/arity</c> or <c>module:name/arity</c>, with its place where the configuration names it.</summary>
internal sealed record NamedEntry(string Indicator, SourceLocation? Location)
{
    /// <exception cref="InvalidInputException">The text is no predicate indicator.</exception>
    public static NamedEntry Parse(string text, SourceLocation? location)
    {
        int slash = text.LastIndexOf('/');
        if (slash < 1 || !ushort.TryParse(text.AsSpan(slash + 1), out ushort arity))
        {
            throw new InvalidInputException(
                $"the entry `{text}` is no predicate indicator",
                location,
                "write it as `main/0` or `app:main/0`"
            );
        }

        // A non-terminal has two more arguments than it shows.
        bool isNonTerminal = slash > 1 && text[slash - 1] == '/' && char.IsLetterOrDigit(text[slash - 2]);
        return new NamedEntry(isNonTerminal ? $"{text[..(slash - 1)]}/{arity + 2}" : $"{text[..slash].Trim()}/{arity}", location);
    }
}

/// <summary>What <c>hiord.yml</c> says, with defaults for the rest. Every path in it is a full one.</summary>
/// <param name="Root">The configuration's folder or, with no configuration, the working directory.</param>
internal sealed record ProjectSettings(string Root)
{
    /// <summary>The configuration file, where there is one.</summary>
    public string? File { get; init; }

    /// <summary>The format version of the configuration. With no configuration it is the latest.</summary>
    public int Version { get; init; } = ConfigurationReader.FormatVersion;

    /// <summary>With none, everything is included.</summary>
    public IReadOnlyList<PathPattern> Include { get; init; } = [];

    public IReadOnlyList<PathPattern> Exclude { get; init; } = [];

    public Dialect Dialect { get; init; }

    public VersionRange SwiVersions { get; init; } = VersionRange.Supported;

    public IReadOnlyList<string> LibraryPaths { get; init; } = [];

    public IReadOnlyList<AliasFolder> Aliases { get; init; } = [];

    public IReadOnlyList<StubLocation> Stubs { get; init; } = [];

    public IReadOnlyList<NamedEntry> Entries { get; init; } = [];

    public FailOn FailOn { get; init; }

    public string? Sarif { get; init; }

    public string? Baseline { get; init; }

    public IReadOnlyList<RuleLevel> Rules { get; init; } = [];

    public IReadOnlyList<PathOverride> Overrides { get; init; } = [];

    public Limits Limits { get; init; } = new();

    /// <summary>What is set for a rule in a file, if anything. A later override wins.</summary>
    public RuleLevel? LevelOf(FindingRule rule, string file)
    {
        for (int i = Overrides.Count - 1; i >= 0; i--)
        {
            if (
                Overrides[i].Rules.FirstOrDefault(set => set.Rule == rule) is RuleLevel level
                && PathPattern.AnyMatches(Overrides[i].Paths, file)
            )
            {
                return level;
            }
        }

        // A gate that was set up before a rule existed does not start to fail by it.
        return Rules.FirstOrDefault(set => set.Rule == rule)
            ?? (Version == 1 && !FirstRelease.Has(rule) ? new RuleLevel(rule, FindingLevel.Note) : null);
    }
}
