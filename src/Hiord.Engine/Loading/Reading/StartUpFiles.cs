using Hiord.Base.Budgets.Input;
using Hiord.Loading.Discovery;
using Hiord.Loading.Finding;

namespace Hiord.Loading.Reading;

/// <summary>
/// Finds the files that set up search paths for a file that is checked by itself. No import leads to them: the user starts the
/// program from one, which stands beside the file or in a folder above it.
/// </summary>
internal static class StartUpFiles
{
    public static IEnumerable<string> Above(IEnumerable<SourceFile> files, SourceStore store) => files
        .Select(SourceFinder.FolderOf)
        .Distinct()
        .SelectMany(folder => UpToProject(folder, store))
        .Distinct()
        .SelectMany(folder => store.List(folder)
            .Where(name => name.EndsWith(".pl", StringComparison.Ordinal))
            .Take(LoadingLimits.StartUpCandidates)
            .Select(name => Path.Combine(folder, name)))
        .Where(path =>
            store.Get(path) is { Error: null } source && source.File.Text.Contains("file_search_path(", StringComparison.Ordinal))
        .Order(StringComparer.Ordinal);

    /// <summary>
    /// A folder and those above it in its project. Where nothing marks a project, the folders above are not the user's to read.
    /// </summary>
    private static List<string> UpToProject(string start, SourceStore store)
    {
        List<string> folders = [];
        for (string? folder = start; folder is not null && folders.Count < LoadingLimits.StartUpDepth;
            folder = Path.GetDirectoryName(folder))
        {
            folders.Add(folder);
            if (store.List(folder).Any(name => name is ".git" or "pack.pl" or "hiord.yml"))
            {
                return folders;
            }
        }

        // A copy of a repository has no `.git`, but keeps these.
        return folders[..(1 + Math.Max(0, folders.FindLastIndex(each => store.List(each).Any(name => name is ".gitignore" or ".github"))))];
    }
}
