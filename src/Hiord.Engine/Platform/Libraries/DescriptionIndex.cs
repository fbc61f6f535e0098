using Hiord.Platform.Dialects;

namespace Hiord.Platform.Libraries;

/// <summary>
/// The assertions and model clauses that some embedded Prolog files give for one dialect. The text is cut into entries by
/// its layout alone, so that only the entries of the names in use are ever parsed. Not thread-safe.
/// </summary>
internal sealed class DescriptionIndex(LibraryProfile profile)
{
    private const string SectionStart = ":- dialects(",
        IncludeStart = ":- include(";

    private readonly OrderedDictionary<string, List<DescriptionEntry>> entriesByName = [];

    /// <summary>The names that have an entry, in the order of the text.</summary>
    public IEnumerable<string> Names => entriesByName.Keys;

    /// <summary>The files that were added, and those that they include.</summary>
    public List<SourceFile> Files { get; } = [];

    public IReadOnlyList<DescriptionEntry> EntriesOf(string name) => entriesByName.GetValueOrDefault(name) ?? [];

    /// <summary>
    /// Adds the entries of an embedded file and of those that it includes. False where there is no such
    /// file. An entry starts in the first column, and runs until the next one does.
    /// </summary>
    public bool TryAdd(string fileName)
    {
        if (EmbeddedText.Find(fileName) is not { } text)
        {
            return false;
        }

        SourceFile file = new("library/" + fileName, text);
        Files.Add(file);
        string section = profile.DescriptionSection;
        bool applies = true;
        for (int start = NextEntry(text, 0), end; start < text.Length; start = end)
        {
            end = NextEntry(text, NextLine(text, start));
            if (text.AsSpan(start).StartsWith(SectionStart))
            {
                applies = text.AsSpan(start, NextLine(text, start) - start).Contains(section, StringComparison.Ordinal);
            }
            else if (applies && text.AsSpan(start).StartsWith(IncludeStart))
            {
                if (!TryAdd(text[(start + IncludeStart.Length)..text.IndexOf(')', start)] + ".pl"))
                {
                    throw new DescriptionEntry(file, new Span(start, end)).Malformed();
                }
            }
            else if (applies)
            {
                string name = NameAt(text, start);
                if (!entriesByName.TryGetValue(name, out List<DescriptionEntry>? entries))
                {
                    entriesByName.Add(name, entries = []);
                }

                entries.Add(new DescriptionEntry(file, new Span(start, end)));
            }
        }

        return true;
    }

    private static int NextLine(string text, int offset) => text.IndexOf('\n', offset) is >= 0 and int end ? end + 1 : text.Length;

    private static int NextEntry(string text, int line)
    {
        while (line < text.Length && text[line] is ' ' or '%' or '\n')
        {
            line = NextLine(text, line);
        }

        return line;
    }

    // Heads are written in functional notation, with a name that is alphanumeric or quoted.
    private static string NameAt(string text, int start)
    {
        if (text[start] == ':')
        {
            start = text.IndexOf(' ', start + ":- ".Length) + 1;
        }

        if (text[start] == '\'')
        {
            return text[(start + 1)..text.IndexOf('\'', start + 1)].Replace(@"\\", @"\", StringComparison.Ordinal);
        }

        int end = start;
        while (char.IsAsciiLetterOrDigit(text[end]) || text[end] == '_')
        {
            end++;
        }

        return text[start..end];
    }
}

/// <summary>One assertion, declaration or model clause of a description, not yet parsed.</summary>
internal sealed record DescriptionEntry(SourceFile File, Span Span)
{
    public InvalidOperationException Malformed() =>
        new($"The library description at {File.Path}:{File.Position(Span.Start).Line} is malformed.");
}
