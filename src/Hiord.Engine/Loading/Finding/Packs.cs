using Hiord.Loading.Building;
using Hiord.Loading.Discovery;
using Hiord.Platform.Dialects;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Loading.Finding;

/// <summary>
/// The packs of SWI-Prolog that a project sees. A pack is a folder with a <c>pack.pl</c>, and its <c>prolog</c> folder is on the
/// library path. The project's own packs come first, so that an installed copy never stands in for the code being checked.
/// </summary>
internal sealed class Packs(SourceStore store, IReadOnlyList<string> given, SearchPaths paths)
{
    private const string Manifest = "pack.pl";
    private const string Index = "INDEX.pl";

    private readonly Dictionary<string, List<string>> byFolder = [];
    private readonly Dictionary<string, List<Term>> facts = [];

    /// <summary>The packs that hold a given file.</summary>
    private List<string> Own => field ??= FindOwn();

    /// <summary>Whether a file describes a pack, and so is read as data and never loaded.</summary>
    public static bool IsMetadata(SourceFile file) => Path.GetFileName(file.Path) is Manifest or Index;

    /// <summary>Whether a library is named after a pack, as <c>library(p)</c> and <c>library(p/x)</c> are.</summary>
    public static bool Provides(string pack, string library) => library.Split('/')[0] == pack;

    /// <summary>The folders in which a library is sought. SWI-Prolog gives installed packs no order, so one so named goes first.</summary>
    public IEnumerable<string> LibraryFolders(SourceFile from, string library) => Own
        .OrderByDescending(pack => SearchPaths.Nearness(pack, from))
        .Concat(Installed(from).OrderBy(pack => !Provides(Path.GetFileName(pack), library)))
        .Distinct()
        .Select(LibraryOf);

    /// <summary>The packs that the <c>pack.pl</c> above a file requires, and that are neither installed nor in the project.</summary>
    public List<string> Missing(SourceFile from, ModuleBuilder builder)
    {
        List<string> required = [];
        foreach (string pack in Own.Where(pack => from.Path.StartsWith(pack + Path.DirectorySeparatorChar, StringComparison.Ordinal)))
        {
            builder.Parts.ProbedPaths.Add(Path.Combine(pack, Manifest));
            required.AddRange(Values(pack, "requires"));
        }

        // `requires(prolog >= "9")` and `requires(prolog:threads)` are about the system.
        IEnumerable<string> present = Own.SelectMany(pack => Values(pack, "name"))
            .Concat(Installed(from).Select(each => Path.GetFileName(each)));
        return required.Count == 0 ? required : [.. required.Except(present.Append("prolog"))];
    }

    /// <summary>The file of each predicate that the <c>INDEX.pl</c> of a pack lets any module call without an import.</summary>
    public Dictionary<Functor, string> Autoloadable(SourceFile from)
    {
        Dictionary<Functor, string> files = [];
        foreach (string folder in Own.Concat(Installed(from)).Select(LibraryOf))
        {
            foreach (Term fact in FactsOf(Path.Combine(folder, Index)))
            {
                if (fact is Compound { Name: "index", Arguments: [Atom name, IntegerTerm arity, _, var file] }
                    && arity.Value >= 0 && arity.Value <= ushort.MaxValue && SourceFinder.RelativePath(file) is { } stem)
                {
                    files.TryAdd(new Functor(name.Name, (int)arity.Value), Path.GetFullPath(stem + ".pl", folder));
                }
            }
        }

        return files;
    }

    private static string LibraryOf(string pack) => Path.Combine(pack, "prolog");

    private List<string> FindOwn()
    {
        HashSet<string> seen = [];
        List<string> own = [];
        foreach (string path in given)
        {
            for (string? folder = Path.GetDirectoryName(path);
                folder is not null && seen.Add(folder); folder = Path.GetDirectoryName(folder))
            {
                own.AddRange(IsPack(folder) ? [folder] : []);
            }
        }

        return own;
    }

    /// <summary>Of two packs with one name, the one in the earlier folder is attached.</summary>
    private IEnumerable<string> Installed(SourceFile from) => paths.FoldersOf(SearchPaths.AttachedPacks, from)
        .Select(each => Path.TrimEndingDirectorySeparator(each))
        .Where(IsPack)
        .Concat(paths.FoldersOf(SearchPaths.PackFolders, from).SelectMany(PacksIn))
        .DistinctBy(each => Path.GetFileName(each));

    private List<string> PacksIn(string folder) => byFolder.TryGetValue(folder, out List<string>? known)
        ? known
        : byFolder[folder] = [.. store.List(folder).Select(name => Path.Combine(folder, name)).Where(IsPack)];

    private bool IsPack(string folder) => store.Get(Path.Combine(folder, Manifest)) is { Error: null, Outline.DeclaresModule: false };

    /// <summary>The names in the facts of a <c>pack.pl</c>: <c>p</c> for <c>requires(p)</c> and for <c>requires(p >= '1.2')</c>.</summary>
    private IEnumerable<string> Values(string pack, string key) => FactsOf(Path.Combine(pack, Manifest))
        .Select(fact => fact is Compound { Arguments: [var value] } named && named.Name == key ? value : null)
        .Select(value => (value is Compound { Arguments: [var left, _] } ? left : value) as Atom)
        .OfType<Atom>()
        .Select(atom => atom.Name);

    private List<Term> FactsOf(string path)
    {
        if (!facts.TryGetValue(path, out List<Term>? terms))
        {
            facts[path] = terms = [];
            TermReader? reader = store.Get(path) is { } source ? new(source.File, SyntaxProfile.Swi.NewReaderOptions()) : null;
            while (reader?.Next() is { } read)
            {
                terms.AddRange(read.Term is { } term ? [term] : []);
            }
        }

        return terms;
    }
}
