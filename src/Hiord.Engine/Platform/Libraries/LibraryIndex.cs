using System.Globalization;

namespace Hiord.Platform.Libraries;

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
        IndexedLibrary owner = row.IsEmpty ? place.Library : libraries[row.ToString()];
        return new IndexedExport(functor, owner, meta.ToString())
        {
            IsSystem = flags.ContainsAny('b', 's'),
            IsDynamic = flags.Contains('d'),
            IsMultifile = flags.Contains('m'),
            IsProperty = flags.Contains('p'),
        };
    }

    private sealed record RowPlace(IndexedLibrary Library, int Start);
}
