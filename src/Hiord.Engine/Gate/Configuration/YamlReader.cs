using Hiord.Base.Budgets.Input;
using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;
using Token = YamlDotNet.Core.Tokens.Token;

namespace Hiord.Gate.Configuration;

/// <summary>
/// Builds values from the tokens of YamlDotNet's scanner, which has already resolved indentation and quoting. Its
/// parser is not used because it compiles a regular expression as it starts, which would slow every configured run.
/// </summary>
internal sealed class YamlReader
{
    private readonly SourceFile file;
    private readonly Scanner scanner;
    private readonly Dictionary<string, YamlValue> anchors = [];
    private Token next = new StreamStart();

    private YamlReader(SourceFile file) => (this.file, scanner) = (file, new Scanner(new StringReader(file.Text)));

    /// <exception cref="InvalidInputException">The file is not one YAML document.</exception>
    public static YamlValue Read(SourceFile file) => new YamlReader(file).ReadDocument();

    private YamlValue ReadDocument()
    {
        while (next is StreamStart or VersionDirective or DocumentStart)
        {
            Advance();
        }

        YamlValue root = ReadValue(0);
        bool isClosed = next is DocumentStart or DocumentEnd;
        while (next is DocumentStart or DocumentEnd)
        {
            Advance();
        }

        return next is StreamEnd ? root
            : isClosed ? throw new InvalidInputException("the configuration has a second document", At(next), "remove the `---` before it")
            : throw Invalid("this text belongs to no key", At(next));
    }

    /// <param name="depth">How many values hold this one.</param>
    /// <param name="followsKey">Under a key, a list need not be indented, and then has no tokens of its own around it.</param>
    private YamlValue ReadValue(int depth, bool followsKey = false)
    {
        string? anchor = (next as Anchor)?.Value.Value;
        Take<Anchor>();
        Token first = next;
        SourceLocation at = At(first);
        if (depth > ConfigurationLimits.Depth)
        {
            throw new InvalidInputException($"the configuration is nested more than {ConfigurationLimits.Depth} levels deep", at);
        }

        if (first is Scalar or AnchorAlias or BlockSequenceStart or BlockMappingStart or FlowSequenceStart or FlowMappingStart)
        {
            Advance();
        }

        YamlValue value = first switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" } => new(at),
            Scalar scalar => new(at) { Text = scalar.Value.Trim() },
            AnchorAlias alias => anchors.GetValueOrDefault(alias.Value.Value) ?? throw Invalid($"`*{alias.Value}` is read as an alias", at),
            Tag => throw Invalid("a value that starts with `!` needs quotes", at),
            BlockEntry when followsKey => new(at) { Items = ReadBlockItems(depth) },
            BlockSequenceStart => EndBlock(new(at) { Items = ReadBlockItems(depth) }),
            BlockMappingStart => EndBlock(new(at) { Members = ReadBlockMembers(depth) }),
            FlowSequenceStart => new(at) { Items = ReadFlow<YamlValue, FlowSequenceEnd>(at, () => ReadValue(depth + 1)) },
            FlowMappingStart => new(at) { Members = ReadFlow<YamlMember, FlowMappingEnd>(at, () => ReadMember(depth)) },
            _ => new(at),
        };
        return anchor is null ? value : anchors[anchor] = value;
    }

    private List<YamlValue> ReadBlockItems(int depth)
    {
        List<YamlValue> items = [];
        while (next is BlockEntry)
        {
            SourceLocation dash = At(next);
            Advance();
            YamlValue item = ReadValue(depth + 1);
            items.Add(item.IsEmpty ? new YamlValue(dash) : item);
        }

        return items;
    }

    private List<YamlMember> ReadBlockMembers(int depth)
    {
        List<YamlMember> members = [];
        while (next is Key)
        {
            members.Add(ReadMember(depth));
        }

        return members;
    }

    private YamlMember ReadMember(int depth)
    {
        Take<Key>();
        YamlValue key = ReadValue(depth + 1);
        YamlValue value = Take<YamlDotNet.Core.Tokens.Value>() ? ReadValue(depth + 1, followsKey: true) : new(key.Location);
        return new YamlMember(key.Text ?? "", key.Location, value);
    }

    private List<T> ReadFlow<T, TEnd>(SourceLocation opening, Func<T> readItem)
    {
        List<T> items = [];
        while (!Take<TEnd>())
        {
            items.Add(readItem());
            if (!Take<FlowEntry>() && next is not TEnd)
            {
                throw Invalid("this bracket is not closed, or a comma is missing after it", opening);
            }
        }

        return items;
    }

    private YamlValue EndBlock(YamlValue block) =>
        Take<BlockEnd>() ? block : throw Invalid("this is not indented like the lines before it, or lacks a `:`", At(next));

    private bool Take<T>()
    {
        bool isNext = next is T;
        if (isNext)
        {
            Advance();
        }

        return isNext;
    }

    private void Advance()
    {
        try
        {
            next = scanner.MoveNext() && scanner.Current is Token token ? token : new StreamEnd(next.End, next.End);
        }
        catch (YamlException error)
        {
            throw Invalid(error.Message, At(error.Start, error.Start));
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            throw Invalid("a bracket or a quote is not closed", At(next));
        }

        if (next is Error fault)
        {
            throw Invalid(fault.Value, At(fault));
        }
    }

    private SourceLocation At(Token token) => At(token.Start, token.End);

    private SourceLocation At(Mark start, Mark end) => new(new Place(file, new Span((int)start.Index, (int)end.Index)));

    private InvalidInputException Invalid(string cause, SourceLocation at)
    {
        // The scanner places a fault of indentation at the token before it.
        if (cause.Contains(" tab", StringComparison.Ordinal) && file.Text.IndexOf("\n\t", StringComparison.Ordinal) is int tab and >= 0)
        {
            return new(
                "the configuration is indented with a tab",
                new(new Place(file, new Span(tab + 1, tab + 2))),
                "indent with spaces, not tabs"
            );
        }

        ReadOnlySpan<char> line = file.Text.AsSpan(at.Place.Span.Start - at.Column + 1);
        line = line.IndexOfAny('\r', '\n') is int length and >= 0 ? line[..length] : line;
        string? advice =
            line.Contains('\u00A0') ? "this line has a no-break space: type a plain one"
            : line.Contains('*') ? "put a pattern that starts with `*` in quotes"
            : line.Contains('\\') ? "write paths with forward slashes"
            : null;
        return new($"the configuration is not valid YAML: {cause.TrimEnd('.')}", at, advice);
    }
}
