using System.Globalization;
using Hiord.Platform.Dialects;
using Hiord.Syntax;

namespace Hiord.Platform.Libraries;

/// <summary>
/// The names that one Prolog system offers: its libraries, and what each exports. A row is split only when it is asked for, and the
/// libraries of a file that an <c>@</c> line names are not read until then. The format is in docs/contributing/libraries.md.
/// Any thread may use it.
/// </summary>
internal sealed class LibraryIndex
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, IndexedLibrary> libraries = [];
    private readonly List<(string Library, string Module)> headings = [];
    private readonly Dictionary<Functor, RowPlace> builtins = [];
    private readonly Dictionary<Functor, RowPlace> autoloaded = [];
    private LibrarySections? deferred;

    public LibraryIndex(string text) => Read(text, isDeferred: false);

    /// <summary>The name of each library and of its module.</summary>
    public IEnumerable<(string Library, string Module)> Headings => headings.Concat(deferred?.Headings ?? []);

    /// <summary>What can be called with no import.</summary>
    public IEnumerable<Functor> Names => builtins.Keys.Concat(autoloaded.Keys.Where(name => !builtins.ContainsKey(name)));

    public IndexedLibrary? Find(string library)
    {
        lock (gate)
        {
            if (!libraries.ContainsKey(library) && deferred?.Find(library) is { } section)
            {
                Read(section, isDeferred: true);
            }

            return libraries.GetValueOrDefault(library);
        }
    }

    public IndexedExport? Builtin(Functor functor) => builtins.TryGetValue(functor, out RowPlace? row) ? ExportAt(row) : null;

    public IndexedExport? Autoloaded(Functor functor) => autoloaded.TryGetValue(functor, out RowPlace? row) ? ExportAt(row) : null;

    public IEnumerable<IndexedExport> ExportsOf(IndexedLibrary library) =>
        library.ExportRows.Select(row => ExportAt(new RowPlace(library, row)));

    /// <summary>The multifile predicates that a library calls and does not export.</summary>
    public IEnumerable<IndexedExport> HooksOf(IndexedLibrary library) =>
        library.HookRows.Select(row => ExportAt(new RowPlace(library, row)));

    private static int ToNumber(ReadOnlySpan<char> digits) => int.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    private static ReadOnlySpan<char> TakeField(ref ReadOnlySpan<char> row)
    {
        int tab = row.IndexOf('\t');
        ReadOnlySpan<char> field = tab < 0 ? row : row[..tab];
        row = tab < 0 ? [] : row[(tab + 1)..];
        return field;
    }

    private static Presence Narrow(Presence outer, ReadOnlySpan<char> span, bool isOptional) =>
        new(span.IsEmpty ? outer.Versions : VersionRange.OfIndex(span.ToString()), outer.IsOptional || isOptional);

    private void Read(string text, bool isDeferred)
    {
        IndexedLibrary? library = null;
        for (int start = 0, end; start < text.Length; start = end + 1)
        {
            end = text.IndexOf('\n', start) is >= 0 and int found ? found : text.Length;
            if (text[start] == '\t')
            {
                AddRow(library!, text.AsMemory(start + 1, end - start - 1));
            }
            else if (text[start] == '@')
            {
                deferred = new LibrarySections(text[(start + 1)..end]);
            }
            else if (end > start && text[start] != '#')
            {
                library = AddLibrary(text.AsSpan(start, end - start), isDeferred);
            }
        }
    }

    // A library may have a second heading, under which rows are added to a generated table.
    private IndexedLibrary AddLibrary(ReadOnlySpan<char> heading, bool isDeferred)
    {
        string name = TakeField(ref heading).ToString();
        if (!libraries.TryGetValue(name, out IndexedLibrary? library))
        {
            string module = TakeField(ref heading).ToString();
            ReadOnlySpan<char> marks = TakeField(ref heading);
            Presence presence = Narrow(Presence.Everywhere, heading, marks.Contains("optional", StringComparison.Ordinal));
            libraries.Add(name, library = new IndexedLibrary(name, module, marks.Contains("open", StringComparison.Ordinal), presence));
            if (!isDeferred)
            {
                headings.Add((name, module));
            }
        }

        return library;
    }

    private void AddRow(IndexedLibrary library, ReadOnlyMemory<char> text)
    {
        ReadOnlySpan<char> row = text.Span;
        ReadOnlySpan<char> name = TakeField(ref row);
        ReadOnlySpan<char> arity = TakeField(ref row);
        if (arity is "op")
        {
            library.Operators.Add((ToNumber(TakeField(ref row)), row.ToString(), name.ToString()));
            return;
        }

        ReadOnlySpan<char> flags = TakeField(ref row);
        (flags.Contains('h') ? library.HookRows : library.ExportRows).Add(text);
        Dictionary<Functor, RowPlace>? table = flags.Contains('b') ? builtins : flags.Contains('a') ? autoloaded : null;
        table?.TryAdd(new Functor(name.ToString(), ToNumber(arity)), new RowPlace(library, text));
    }

    private IndexedExport ExportAt(RowPlace place)
    {
        ReadOnlySpan<char> row = place.Row.Span;
        Functor functor = new(TakeField(ref row).ToString(), ToNumber(TakeField(ref row)));
        ReadOnlySpan<char> flags = TakeField(ref row);
        ReadOnlySpan<char> meta = TakeField(ref row);
        ReadOnlySpan<char> owner = TakeField(ref row);
        return new IndexedExport(functor, owner.IsEmpty ? place.Library : Find(owner.ToString())!, meta.ToString())
        {
            IsSystem = flags.ContainsAny('b', 's'),
            IsDynamic = flags.Contains('d'),
            IsMultifile = flags.Contains('m'),
            IsProperty = flags.Contains('p'),
            Presence = Narrow(place.Library.Presence, row, flags.Contains('o')),
        };
    }

    private sealed record RowPlace(IndexedLibrary Library, ReadOnlyMemory<char> Row);
}
