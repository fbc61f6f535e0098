using Hiord.Syntax;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using Parser = YamlDotNet.Core.Parser;

namespace Hiord.Configuration;

/// <summary>A value of a YAML file with its place: text, a list, a mapping, or nothing at all.</summary>
internal sealed class YamlValue(SourceLocation location)
{
    /// <summary>Far deeper than any configuration, and far shallower than the stack.</summary>
    private const int DeepestNesting = 16;

    public SourceLocation Location { get; } = location;

    public string? Text { get; private init; }

    public List<YamlValue>? Items { get; private init; }

    public List<YamlMember>? Members { get; private init; }

    public bool IsEmpty => Text is null && Items is null && Members is null;

    /// <exception cref="InvalidInputException">The file is not one YAML document.</exception>
    public static YamlValue Parse(SourceFile file)
    {
        Parser parser = new(new StringReader(file.Text));
        try
        {
            parser.Consume<StreamStart>();
            YamlValue root = new(At(file, Mark.Empty, Mark.Empty));
            while (parser.TryConsume<DocumentStart>(out _))
            {
                YamlValue document = Read(parser, file, [], 0);
                root = document.IsEmpty ? root
                    : root.IsEmpty ? document
                    : throw new InvalidInputException("the configuration has a second document", document.Location, "remove the `---` before it");
                parser.Consume<DocumentEnd>();
            }

            return root;
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            // The scanner places this fault at the token before it.
            if (error.Message.Contains(" tab", StringComparison.Ordinal) && file.Text.IndexOf("\n\t", StringComparison.Ordinal) is int tab and >= 0)
            {
                SourceLocation indent = new(new Place(file, new Span(tab + 1, tab + 2)));
                throw new InvalidInputException("the configuration is indented with a tab", indent, "indent with spaces, not tabs");
            }

            Mark start = (error as YamlException)?.Start ?? parser.Current?.End ?? Mark.Empty;
            SourceLocation location = At(file, start, start);
            string cause = error is YamlException ? error.Message.TrimEnd('.') : "a bracket or a quote is not closed";
            throw new InvalidInputException($"the configuration is not valid YAML: {cause}", location, Advice(location));
        }
    }

    private static YamlValue Read(Parser parser, SourceFile file, Dictionary<string, YamlValue> anchors, int depth)
    {
        ParsingEvent next = parser.Consume<ParsingEvent>();
        SourceLocation location = At(file, next.Start, next.End);
        if (depth > DeepestNesting)
        {
            throw new InvalidInputException($"the configuration is nested more than {DeepestNesting} levels deep", location);
        }

        if (next is AnchorAlias alias)
        {
            return anchors.GetValueOrDefault(alias.Value.Value)
                ?? throw new InvalidInputException($"YAML reads `*{alias.Value}` as an alias, and it has no anchor", location, Advice(location));
        }

        YamlValue value = next switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" } => new(location),
            Scalar scalar => new(location) { Text = scalar.Value.Trim() },
            SequenceStart => new(location) { Items = [] },
            _ => new(location) { Members = [] },
        };
        while (value.Items is not null && !parser.TryConsume<SequenceEnd>(out _))
        {
            value.Items.Add(Read(parser, file, anchors, depth + 1));
        }

        while (value.Members is not null && !parser.TryConsume<MappingEnd>(out _))
        {
            YamlValue key = Read(parser, file, anchors, depth + 1);
            value.Members.Add(new YamlMember(key.Text ?? "", key.Location, Read(parser, file, anchors, depth + 1)));
        }

        if (next is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor.Value] = value;
        }

        return value;
    }

    private static SourceLocation At(SourceFile file, Mark start, Mark end) => new(new Place(file, new Span((int)start.Index, (int)end.Index)));

    private static string? Advice(SourceLocation location)
    {
        string text = location.Place.File.Text;
        ReadOnlySpan<char> line = text.AsSpan(location.Place.Span.Start - location.Column + 1);
        line = line.IndexOfAny('\r', '\n') is int length and >= 0 ? line[..length] : line;
        return line.Contains('*') ? "put a pattern that starts with `*` in quotes"
            : line.Contains('\\') ? "write paths with forward slashes"
            : null;
    }
}

/// <summary>A key of a mapping, with the key's place and its value.</summary>
internal sealed record YamlMember(string Key, SourceLocation Location, YamlValue Value);
