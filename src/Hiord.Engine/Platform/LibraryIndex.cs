using System.Globalization;

namespace Hiord.Platform;

/// <summary>
/// The names that one Prolog system offers: its libraries, and what each exports. A library's rows are split only when
/// it is asked for. The format is in docs/contributing/libraries.md. Not thread-safe.
/// </summary>
internal sealed class LibraryIndex
{
    private readonly string text;
    private readonly OrderedDictionary<string, IndexedLibrary> libraries = [];
    private readonly Dictionary<Functor, RowPlace> builtins = [];
    private readonly Dictionary<Functor, RowPlace> autoloaded = [];

    public LibraryIndex(string text)
    {
        this.text = text;
        IndexedLibrary? library = null;
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = EndOfLine(start);
            if (text[start] == '\t')
            {
                AddRow(library!, start, end);
            }
            else if (end > start && text[start] != '#')
            {
                library = AddLibrary(text[start..end].Split('\t'));
            }
        }
    }

    public IEnumerable<IndexedLibrary> Libraries => libraries.Values;

    /// <summary>What can be called with no import.</summary>
    public IEnumerable<Functor> Names => builtins.Keys.Concat(autoloaded.Keys.Where(name => !builtins.ContainsKey(name)));

    public IndexedLibrary? Find(string library) => libraries.GetValueOrDefault(library);

    public IndexedExport? Builtin(Functor functor) => builtins.TryGetValue(functor, out RowPlace? row) ? ExportAt(row) : null;

    public IndexedExport? Autoloaded(Functor functor) => autoloaded.TryGetValue(functor, out RowPlace? row) ? ExportAt(row) : null;

    public IEnumerable<IndexedExport> ExportsOf(IndexedLibrary library) =>
        library.ExportRows.Select(start => ExportAt(new RowPlace(library, start)));

    private static MetaArgument ToMetaArgument(char letter) => letter switch
    {
        >= '0' and <= '9' => new MetaArgument(MetaKind.Closure, letter - '0'),
        '^' => new MetaArgument(MetaKind.QuantifiedGoal),
        '/' => new MetaArgument(MetaKind.GrammarBody),
        ':' => new MetaArgument(MetaKind.ModuleSensitive),
        _ => new MetaArgument(MetaKind.Plain),
    };

    private static int ToNumber(ReadOnlySpan<char> digits) => int.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    private static ReadOnlySpan<char> TakeField(ref ReadOnlySpan<char> row)
    {
        int tab = row.IndexOf('\t');
        ReadOnlySpan<char> field = tab < 0 ? row : row[..tab];
        row = tab < 0 ? [] : row[(tab + 1)..];
        return field;
    }

    private int EndOfLine(int start) => text.IndexOf('\n', start) is >= 0 and int end ? end : text.Length;

    // A library may have a second heading, under which rows are added to a generated table.
    private IndexedLibrary AddLibrary(string[] heading)
    {
        if (!libraries.TryGetValue(heading[0], out IndexedLibrary? library))
        {
            library = new IndexedLibrary(heading[0], heading[1], MayExportMore: heading.Length > 2 && heading[2] == "open");
            libraries.Add(library.Name, library);
        }

        return library;
    }

    private void AddRow(IndexedLibrary library, int start, int end)
    {
        ReadOnlySpan<char> row = text.AsSpan(start + 1, end - start - 1);
        ReadOnlySpan<char> name = TakeField(ref row);
        ReadOnlySpan<char> arity = TakeField(ref row);
        if (arity is "op")
        {
            library.Operators.Add((ToNumber(TakeField(ref row)), row.ToString(), name.ToString()));
            return;
        }

        library.ExportRows.Add(start);
        ReadOnlySpan<char> flags = TakeField(ref row);
        Dictionary<Functor, RowPlace>? table = flags.Contains('b') ? builtins : flags.Contains('a') ? autoloaded : null;
        table?.TryAdd(new Functor(name.ToString(), ToNumber(arity)), new RowPlace(library, start));
    }

    private IndexedExport ExportAt(RowPlace place)
    {
        ReadOnlySpan<char> row = text.AsSpan(place.Start + 1, EndOfLine(place.Start) - place.Start - 1);
        Functor functor = new(TakeField(ref row).ToString(), ToNumber(TakeField(ref row)));
        ReadOnlySpan<char> flags = TakeField(ref row);
        ReadOnlySpan<char> meta = TakeField(ref row);
        MetaArgument[]? metaArguments = meta.IsEmpty ? null : new MetaArgument[meta.Length];
        for (int i = 0; i < meta.Length; i++)
        {
            metaArguments![i] = ToMetaArgument(meta[i]);
        }

        PredicateTraits traits = (flags.Contains('d') ? PredicateTraits.Dynamic : 0)
            | (flags.Contains('m') ? PredicateTraits.Multifile : 0)
            | (flags.Contains('p') ? PredicateTraits.Property : 0);
        IndexedLibrary owner = row.IsEmpty ? place.Library : libraries[row.ToString()];
        return new IndexedExport(functor, owner, flags.ContainsAny('b', 's'), traits, metaArguments);
    }

    private sealed record RowPlace(IndexedLibrary Library, int Start);
}

/// <summary>A library in a <see cref="LibraryIndex"/>.</summary>
/// <param name="Name">What stands in <c>library(...)</c>, such as <c>dcg/basics</c>.</param>
/// <param name="ModuleName">The name of its module.</param>
/// <param name="MayExportMore">The library exists, but its exports are not all known.</param>
internal sealed record IndexedLibrary(string Name, string ModuleName, bool MayExportMore)
{
    public List<(int Priority, string Type, string Name)> Operators { get; } = [];

    /// <summary>Where each export's row starts in the text of the index.</summary>
    public List<int> ExportRows { get; } = [];
}

/// <summary>A predicate that a library exports.</summary>
/// <param name="Functor">Its name and arity.</param>
/// <param name="Owner">The library that defines it, which is another one for a re-export.</param>
/// <param name="IsSystem">It belongs to the module <c>system</c> and is described with the built-ins.</param>
/// <param name="Traits">Whether it is dynamic, multifile or a property.</param>
/// <param name="MetaArguments">Null where it has none.</param>
internal sealed record IndexedExport(
    Functor Functor, IndexedLibrary Owner, bool IsSystem, PredicateTraits Traits, MetaArgument[]? MetaArguments);
