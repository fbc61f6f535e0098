using Hiord.Base.Budgets.Input;
using Hiord.Loading.Discovery;
using Hiord.Syntax;

namespace Hiord.Loading.Finding;

/// <summary>The folders that each alias stands for: those of the configuration, then those that the program defines.</summary>
internal sealed class SearchPaths(LoadOptions options)
{
    /// <summary>The alias of the folders that hold packs, as in SWI-Prolog. <c>attach_packs/1</c> adds to it.</summary>
    public const string PackFolders = "pack";

    /// <summary>Our alias for single packs. <c>pack_attach/2</c> adds to it.</summary>
    public const string AttachedPacks = "$attached_pack";

    private readonly Dictionary<string, List<(Term Target, string Folder)>> byAlias = [];

    /// <summary>How many leading folders two paths have in common.</summary>
    public static int Nearness(string folder, SourceFile from) =>
        from.Path.AsSpan(0, from.Path.AsSpan().CommonPrefixLength(folder + Path.DirectorySeparatorChar)).Count(Path.DirectorySeparatorChar);

    public void Add(string alias, Term target, string folder, bool first)
    {
        byAlias.TryAdd(alias, []);
        byAlias[alias].Insert(first ? 0 : byAlias[alias].Count, (target, folder));
    }

    public IEnumerable<string> FoldersOf(string alias, SourceFile from) => FoldersOf(alias, from, 0);

    private IEnumerable<string> FoldersOf(string alias, SourceFile from, int depth)
    {
        List<string> folders = alias switch
        {
            "library" => [.. options.LibraryPaths.Select(Path.GetFullPath)],
            "." => [SourceFinder.FolderOf(from)],
            _ => [],
        };
        folders.AddRange(options.Aliases.Where(each => each.Name == alias).Select(each => each.Folder));

        // Two programs in one repository may give an alias different folders. A file belongs to the program that is nearest.
        List<(Term Target, string Folder)> defined = depth < LoadingLimits.AliasDepth ? byAlias.GetValueOrDefault(alias) ?? [] : [];
        foreach ((Term target, string folder) in defined.OrderByDescending(each => Nearness(each.Folder, from)))
        {
            if (SourceFinder.RelativePath(target) is { } relative)
            {
                folders.Add(Path.GetFullPath(relative, folder));
            }
            else if (target is Compound { Arguments: [var inner] } outer && SourceFinder.RelativePath(inner) is { } rest)
            {
                folders.AddRange(FoldersOf(outer.Name, from, depth + 1).Select(each => Path.GetFullPath(rest, each)));
            }
        }

        return folders.Concat(alias == PackFolders ? options.PackFolders : []).Distinct();
    }
}
