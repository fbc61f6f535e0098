namespace Hiord.Tools.Setup;

/// <summary>A file or folder that a first configuration leaves out, from the project's root, and why.</summary>
internal sealed record Exclusion(string Path, string Reason);

/// <summary>Finds the files under a project's root that are not its authors' to mend. What is excluded can still be imported.</summary>
internal static class ProposedExclusions
{
    private static readonly string[] Borrowed = ["vendor", "third_party", "third-party", "thirdparty", "3rdparty", "deps"];

    /// <param name="files">Every file that would be verified, from the root.</param>
    /// <param name="notProlog">Those of them that are mostly in another language.</param>
    /// <param name="isRepository">Whether a folder, from the root, is a repository of its own.</param>
    public static List<Exclusion> Of(IReadOnlyList<string> files, IReadOnlySet<string> notProlog, Func<string, bool> isRepository)
    {
        List<Exclusion> excluded = [];
        ILookup<string, string> contents = files
            .SelectMany(FoldersOf, (file, folder) => (folder, file))
            .ToLookup(each => each.folder, each => each.file);
        foreach (string path in contents.Select(folder => folder.Key).Concat(notProlog).Order(StringComparer.Ordinal))
        {
            string? reason =
                Covers(excluded, path) ? null
                : notProlog.Contains(path) || contents[path].All(notProlog.Contains) ? "mostly not Prolog"
                : isRepository(path) ? "a repository of its own"
                : Borrowed.Contains(Path.GetFileName(path)) ? "other people's code, by its name"
                : null;
            if (reason is not null)
            {
                excluded.Add(new Exclusion(path, reason));
            }
        }

        // A gate over no file at all could never fail.
        return files.All(file => Covers(excluded, file)) ? [] : excluded;
    }

    public static bool Covers(IEnumerable<Exclusion> exclusions, string path) =>
        exclusions.Any(exclusion => $"{path}/".StartsWith($"{exclusion.Path}/", StringComparison.Ordinal));

    private static IEnumerable<string> FoldersOf(string file) =>
        Enumerable.Range(0, file.Length).Where(at => file[at] == '/').Select(at => file[..at]);
}
