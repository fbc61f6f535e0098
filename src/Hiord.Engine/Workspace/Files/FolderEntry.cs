using System.IO.Enumeration;

namespace Hiord.Workspace.Files;

/// <summary>A name in a folder. For a link, <paramref name="IsFolder"/> speaks of what it leads to.</summary>
internal sealed record FolderEntry(string Name, bool IsFolder, bool IsLink)
{
    /// <summary>The entries of a folder, sorted.</summary>
    public static List<FolderEntry> ListOf(string folder)
    {
        // Asking an entry for its attributes costs a system call. Skipping by them does not, so links are what a second listing lacks.
        HashSet<string> plain =
        [
            .. new FileSystemEnumerable<string>(folder, (ref entry) => entry.FileName.ToString(), Skipping(FileAttributes.ReparsePoint)),
        ];
        List<FolderEntry> entries = [.. new FileSystemEnumerable<FolderEntry>(folder, Describe, Skipping(FileAttributes.None))];
        entries.Sort((left, right) => string.CompareOrdinal(left.Name, right.Name));
        return entries;

        FolderEntry Describe(ref FileSystemEntry entry)
        {
            string name = entry.FileName.ToString();
            return new(name, entry.IsDirectory, !plain.Contains(name) && entry.ToFileSystemInfo().LinkTarget is not null);
        }
    }

    private static EnumerationOptions Skipping(FileAttributes attributes) =>
        new() { AttributesToSkip = attributes, IgnoreInaccessible = false };
}
