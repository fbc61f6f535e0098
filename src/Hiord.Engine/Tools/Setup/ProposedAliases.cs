namespace Hiord.Tools.Setup;

/// <summary>A file that is loaded as <c>Alias(Path)</c>, and that the loader did not find for certain.</summary>
internal sealed record WantedFile(string Alias, string Path)
{
    public override string ToString() => $"{Alias}({Path})";
}

/// <summary>A folder, from the project's root, that holds files which are loaded under an alias.</summary>
internal sealed record ProposedFolder(string Alias, string Folder, IReadOnlyList<WantedFile> Supplies);

/// <summary>Finds the folders that the project's undefined path aliases most likely stand for.</summary>
internal static class ProposedAliases
{
    /// <summary>
    /// For each alias, the folder that holds the most of its files, then the same for those that are left. Two folders that hold the
    /// same files tell nothing, so neither is proposed for them.
    /// </summary>
    /// <param name="wanted">What was not found.</param>
    /// <param name="files">The project's files, from its root.</param>
    public static List<ProposedFolder> Of(IEnumerable<WantedFile> wanted, IReadOnlyList<string> files)
    {
        List<ProposedFolder> proposed = [];
        foreach (IGrouping<string, WantedFile> alias in wanted.Distinct().GroupBy(file => file.Alias))
        {
            List<WantedFile> left = [.. alias];
            while (Candidates(left, files) is [ProposedFolder best, .. var others])
            {
                if (!others.Exists(other => other.Supplies.SequenceEqual(best.Supplies)))
                {
                    proposed.Add(best);
                }

                left.RemoveAll(best.Supplies.Contains);
            }
        }

        return [.. proposed.OrderBy(folder => folder.Alias, StringComparer.Ordinal)];
    }

    private static List<ProposedFolder> Candidates(List<WantedFile> wanted, IReadOnlyList<string> files) =>
        [
            .. wanted
                .SelectMany(
                    file => files.Select(path => FolderHolding(file, path)).OfType<string>().Distinct(),
                    (file, folder) => (file, folder)
                )
                .GroupBy(each => each.folder, each => each.file)
                .Select(folder => new ProposedFolder(wanted[0].Alias, folder.Key, [.. folder]))
                .OrderByDescending(folder => folder.Supplies.Count)
                .ThenBy(folder => folder.Folder, StringComparer.Ordinal),
        ];

    private static string? FolderHolding(WantedFile wanted, string path)
    {
        string rooted =
            $"./{(wanted.Path.EndsWith(Path.GetExtension(path), StringComparison.Ordinal) ? path : Path.ChangeExtension(path, null))}";
        string? folder = rooted.EndsWith($"/{wanted.Path}", StringComparison.Ordinal) ? rooted[..^(wanted.Path.Length + 1)] : null;
        return folder is null or "." ? folder : folder["./".Length..];
    }
}
