namespace Hiord.Gate.Configuration;

/// <summary>A value of a YAML file with its place: text, a list, a mapping, or nothing at all.</summary>
internal sealed class YamlValue(SourceLocation location)
{
    public SourceLocation Location { get; } = location;

    public string? Text { get; init; }

    public List<YamlValue>? Items { get; init; }

    public List<YamlMember>? Members { get; init; }

    public bool IsEmpty => Text is null && Items is null && Members is null;
}

/// <summary>A key of a mapping, with the key's place and its value.</summary>
internal sealed record YamlMember(string Key, SourceLocation Location, YamlValue Value);
