namespace Hiord.Loading.Discovery;

/// <summary>What a file specification means: a file of the project, a standard library, or neither.</summary>
internal readonly record struct FoundSource(OpenedSource? Source, Module? Library)
{
    public bool Exists => Source is not null || Library is not null;
}

/// <summary>Finds the file that <c>util/text</c>, <c>library(lists)</c> or <c>alias(x)</c> names.</summary>
internal sealed class SourceFinder
{
    private static readonly string[] Endings = [".pl", "", ".prolog", ".pro", ".PL"];

    private readonly SourceStore store;
    private readonly string[] libraryPaths;
    private readonly HashSet<string> givenPaths = [];
    private readonly Dictionary<string, List<string>> givenByStem = [];
    private readonly Dictionary<string, List<(Term Target, string Folder)>> aliases = [];

    public SourceFinder(SourceStore store, IEnumerable<string> given, IEnumerable<string> libraryPaths)
    {
        this.store = store;
        this.libraryPaths = [.. libraryPaths.Select(Path.GetFullPath)];
        foreach (string path in given)
        {
            givenPaths.Add(path);
            givenByStem.Append(Path.GetFileNameWithoutExtension(path), path);
        }
    }

    /// <summary>The given files that the directives of a file seem to name.</summary>
    public IEnumerable<string> GuessLoads(FileOutline outline, SourceFile file) =>
        outline.LoadedFiles.Select(each => Guess(each, file)).OfType<string>();

    public static string FolderOf(SourceFile file) => Path.GetDirectoryName(file.Path) ?? file.Path;

    /// <summary>Takes in a <c>file_search_path/2</c> fact.</summary>
    public void AddAlias(string alias, Term target, SourceFile writer) => aliases.Append(alias, (target, FolderOf(writer)));

    /// <summary>The given file that a specification probably means, with no file access. It only decides the order of loading.</summary>
    private string? Guess(Term specification, SourceFile from)
    {
        if (RelativePath(specification) is { } relative)
        {
            string path = Path.GetFullPath(relative, FolderOf(from));
            return Endings.Select(ending => path + ending).FirstOrDefault(givenPaths.Contains);
        }

        return specification is Compound { Arguments: [var inner] } && RelativePath(inner) is { } rest ? NearestGiven(rest, from) : null;
    }

    /// <summary>Finds a file, and notes in <paramref name="builder"/> each path that was tried.</summary>
    public FoundSource Find(Term specification, SourceFile from, ModuleBuilder builder)
    {
        specification = TermShapes.Unqualify(specification).Plain;
        if (RelativePath(specification) is { } relative)
        {
            // An included file may count on its includer's folder, and a script on being started from the folder above.
            string folder = FolderOf(from);
            OpenedSource? near = Probe(folder, relative, builder) ?? Probe(FolderOf(builder.Module.Files[0]), relative, builder)
                ?? (relative.Contains('/') && NearestGiven(relative, from) is { } given ? Note(given, builder) : null);
            return new FoundSource(near, null);
        }

        if (specification is not Compound { Arguments: [var inner] } alias || RelativePath(inner) is not { } rest)
        {
            return default;
        }

        foreach (string folder in FoldersOf(alias.Name, from, 0))
        {
            if (Probe(folder, rest, builder) is { } source && (source.File != from || builder.Profile.AliasMayNameLoadingFile))
            {
                return new FoundSource(source, null);
            }
        }

        if (FindStandard(alias.Name, rest, builder.Module.Dialect) is { } library)
        {
            return new FoundSource(null, library);
        }

        // Packs and bundles put their own folders on the search path in ways that only running them would show.
        return new FoundSource(NearestGiven(rest, from) is { } nearest ? Note(nearest, builder) : null, null);
    }

    /// <summary>The text of <c>a/b</c>, <c>'a/b'</c> or <c>"a/b"</c>.</summary>
    public static string? RelativePath(Term term) => term switch
    {
        Atom { Name: var name } => Usable(name),
        StringTerm { Value: var text } => Usable(text),
        Compound { Name: "/", Arguments: [var left, var right] } when RelativePath(left) is { } folder && RelativePath(right) is { } rest =>
            $"{folder}/{rest}",
        _ => null,
    };

    private static string? Usable(string path) => path.Length == 0 || path.Contains('\0') ? null : path;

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

    private IEnumerable<string> FoldersOf(string alias, SourceFile from, int depth)
    {
        List<string> folders = alias switch
        {
            "library" => [.. libraryPaths],
            "." => [FolderOf(from)],
            _ => [],
        };
        foreach ((Term target, string folder) in depth < LoadingLimits.AliasDepth ? aliases.GetValueOrDefault(alias) ?? [] : [])
        {
            if (RelativePath(target) is { } relative)
            {
                folders.Add(Path.GetFullPath(relative, folder));
            }
            else if (target is Compound { Arguments: [var inner] } outer && RelativePath(inner) is { } rest)
            {
                folders.AddRange(FoldersOf(outer.Name, from, depth + 1).Select(each => Path.GetFullPath(rest, each)));
            }
        }

        return folders.Distinct();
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

    /// <summary>Of the given files whose path ends as asked, the one nearest to the file that asks; null on a tie.</summary>
    private string? NearestGiven(string rest, SourceFile from)
    {
        string stem = Path.GetFileNameWithoutExtension(rest);
        string ending = "/" + (rest.EndsWith(".pl", StringComparison.Ordinal) ? rest[..^".pl".Length] : rest);
        (string? best, int bestShared) = (null, -1);
        foreach (string path in givenByStem.GetValueOrDefault(stem) ?? [])
        {
            string plain = Path.ChangeExtension(path, null).Replace('\\', '/');
            bool fits = plain.EndsWith(ending, StringComparison.Ordinal) || plain.EndsWith($"{ending}/{stem}", StringComparison.Ordinal);
            if (fits && path != from.Path && !path.EndsWith(".plt", StringComparison.OrdinalIgnoreCase))
            {
                int shared = path.AsSpan(0, path.AsSpan().CommonPrefixLength(from.Path)).Count(Path.DirectorySeparatorChar);
                (best, bestShared) = shared > bestShared ? (path, shared) : (shared == bestShared ? null : best, bestShared);
            }
        }

        return best;
    }
}
