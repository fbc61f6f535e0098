using Hiord.Loading.Building;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Loading.Finding;

/// <summary>What a file specification means: a file of the project, a standard library, or neither.</summary>
/// <param name="Source">The file, if it is one.</param>
/// <param name="Library">The standard library, if it is one.</param>
/// <param name="IsGuess">No search path leads to the file, so the running program may get another one, or none.</param>
internal readonly record struct FoundSource(OpenedSource? Source, Module? Library, bool IsGuess = false)
{
    public bool Exists => Source is not null || Library is not null;
}

/// <summary>Finds the file that <c>util/text</c>, <c>library(lists)</c> or <c>alias(x)</c> names.</summary>
internal sealed class SourceFinder
{
    private static readonly string[] Endings = [".pl", "", ".prolog", ".pro", ".PL"];

    private readonly SourceStore store;
    private readonly HashSet<string> given;
    private readonly Namesakes namesakes;
    private readonly HashSet<(ModuleBuilder Builder, Term Specification)> guessed = [];

    public SourceFinder(SourceStore store, IReadOnlyList<string> given, LoadOptions options)
    {
        (this.store, this.given) = (store, [.. given]);
        Paths = new SearchPaths(options);
        Packs = new Packs(store, given, Paths);
        Stubs = new StubFiles(options.Stubs);
        namesakes = new Namesakes(given.Where(path => !Stubs.Contains(path)));
    }

    public SearchPaths Paths { get; }

    public Packs Packs { get; }

    public StubFiles Stubs { get; }

    public NativeSources Natives => field ??= new NativeSources(store);

    public static string FolderOf(SourceFile file) => Path.GetDirectoryName(file.Path) ?? file.Path;

    /// <summary>The text of <c>a/b</c>, <c>'a/b'</c> or <c>"a/b"</c>.</summary>
    public static string? RelativePath(Term term) => term switch
    {
        Atom { Name: var name } => Usable(name),
        StringTerm { Value: var text } => Usable(text),
        Compound { Name: "/", Arguments: [var left, var right] } when RelativePath(left) is { } folder && RelativePath(right) is { } rest =>
            $"{folder}/{rest}",
        _ => null,
    };

    /// <summary>The given files that the directives of a file seem to name. It only decides the order of loading.</summary>
    public IEnumerable<string> GuessLoads(FileOutline outline, SourceFile file) =>
        outline.LoadedFiles.Select(each => Foresee(each, file)).OfType<string>();

    /// <summary>Takes in a <c>file_search_path/2</c> fact.</summary>
    public void AddAlias(string alias, Term target, SourceFile writer, bool first = false) =>
        Paths.Add(alias, target, FolderOf(writer), first);

    /// <summary>Finds a file, and notes in <paramref name="builder"/> each path that was tried.</summary>
    public FoundSource Find(Term specification, SourceFile from, ModuleBuilder builder)
    {
        if (Split(specification) is not var (alias, rest))
        {
            return default;
        }

        FoundSource found = alias is null ? new FoundSource(Relative(rest, from, builder), null) : OnPath(alias, rest, from, builder);
        if (found.Exists)
        {
            return found;
        }

        if (FindStub(specification, builder) is { } stub)
        {
            return new FoundSource(stub, null);
        }

        if (Namesake(alias, rest, from, builder) is not { } namesake)
        {
            return default;
        }

        guessed.Add((builder, specification));
        return new FoundSource(namesake, null, IsGuess: true);
    }

    /// <summary>The stub that the configuration gives for a specification, whether or not the real code is there.</summary>
    public OpenedSource? FindStub(Term specification, ModuleBuilder builder) => Split(specification) is var (alias, rest)
        ? Stubs.PathsFor(alias, rest).Select(path => Note(path, builder)).FirstOrDefault(source => source is not null)
        : null;

    /// <summary>Whether a directive of a module got its file by a guess.</summary>
    public bool IsGuessed(ModuleBuilder builder, LoadDirective load) => guessed.Contains((builder, load.File));

    /// <summary>What to do about a specification that names nothing.</summary>
    public string Advice(Term specification, SourceFile from, ModuleBuilder builder) => Split(specification) switch
    {
        ("library", var rest) when Packs.Missing(from, builder) is [_, ..] packs =>
            $"pack.pl requires {Likeliest(packs, rest)}: "
                + "install what is missing with `pack_install/1`, or describe the library under `stubs` in hiord.yml",
        ("library", _) => "check the name, or add the folder that holds it to the library paths in hiord.yml; "
            + "if it is not installed, describe it under `stubs`",
        ({ } alias, _) => $"check the name, or give the folder of `{alias}` under `aliases` in hiord.yml",
        _ => "check the name; it is sought relative to this file",
    };

    private static string Likeliest(List<string> packs, string library) =>
        $"`{packs.Find(pack => Packs.Provides(pack, library)) ?? string.Join("`, `", packs)}`";

    private static string? Usable(string path) => path.Length == 0 || path.Contains('\0') ? null : path;

    private static (string? Alias, string Name)? Split(Term specification) => TermShapes.Unqualify(specification).Plain switch
    {
        var plain when RelativePath(plain) is { } relative => (null, relative),
        Compound { Arguments: [var inner] } alias when RelativePath(inner) is { } rest => (alias.Name, rest),
        _ => null,
    };

    private static Module? FindStandard(string alias, string rest, Dialect dialect)
    {
        StandardLibrary library = StandardLibrary.For(dialect);
        return alias switch
        {
            "library" => library.Find(rest),
            "engine" => library.Find("engine/" + rest) ?? library.Find(rest),
            _ => library.Find($"{alias}/{rest}"),
        };
    }

    private string? Foresee(Term specification, SourceFile from) => Split(specification) switch
    {
        (null, var relative) =>
            Endings.Select(ending => Path.GetFullPath(relative, FolderOf(from)) + ending).FirstOrDefault(given.Contains),
        var (alias, rest) => namesakes.Nearest(alias, rest, from)?.Path,
        _ => null,
    };

    /// <summary>An included file may count on its includer's folder, and a script on being started from a folder above.</summary>
    private OpenedSource? Relative(string relative, SourceFile from, ModuleBuilder builder) =>
        Probe(FolderOf(from), relative, builder)
        ?? Probe(FolderOf(builder.Module.Files[0]), relative, builder)
        ?? (relative.Contains('/') && namesakes.Nearest(null, relative, from) is { } above && above.IsAbove(from)
            ? Note(above.Path, builder)
            : null);

    private FoundSource OnPath(string alias, string rest, SourceFile from, ModuleBuilder builder)
    {
        OpenedSource? In(string folder) =>
            Probe(folder, rest, builder) is { } source && (source.File != from || builder.Profile.AliasMayNameLoadingFile) ? source : null;
        OpenedSource? First(IEnumerable<string> folders) => folders.Select(In).FirstOrDefault(source => source is not null);
        if (First(Paths.FoldersOf(alias, from)) is { } own)
        {
            return new FoundSource(own, null);
        }

        // As in SWI-Prolog, the folders of packs come after the standard libraries.
        return FindStandard(alias, rest, builder.Module.Dialect) is { } library
            ? new FoundSource(null, library)
            : new FoundSource(alias == "library" && builder.Profile.HasPacks ? First(Packs.LibraryFolders(from, rest)) : null, null);
    }

    private OpenedSource? Namesake(string? alias, string rest, SourceFile from, ModuleBuilder builder)
    {
        if ((alias is null && !rest.Contains('/')) || namesakes.Nearest(alias, rest, from) is not { } nearest
            || Note(nearest.Path, builder) is not { } source)
        {
            return null;
        }

        // An alias is the project's own word, but `library(x)` may as well name a pack that is not installed.
        if (alias != "library" || !builder.Profile.HasPacks)
        {
            return source;
        }

        bool fits = !Packs.Missing(from, builder).Exists(pack => Packs.Provides(pack, rest)) && nearest.IsLibraryOf(from, rest, source);

        // The text of a file that this module does not load has decided its meaning.
        builder.Parts.IsAmbient |= !fits;
        return fits ? source : null;
    }

    private OpenedSource? Probe(string folder, string relative, ModuleBuilder builder)
    {
        string path = Path.GetFullPath(relative, folder);
        foreach (string ending in Path.GetExtension(path) == ".pl" ? [""] : Endings)
        {
            if (Note(path + ending, builder) is { } source)
            {
                return source;
            }
        }

        return builder.Module.Profile.Libraries.FindsLibraryInItsOwnFolder
            ? Note(Path.Combine(path, Path.GetFileName(path) + ".pl"), builder)
            : null;
    }

    private OpenedSource? Note(string path, ModuleBuilder builder)
    {
        builder.Parts.ProbedPaths.Add(path);
        return store.Get(path);
    }
}
