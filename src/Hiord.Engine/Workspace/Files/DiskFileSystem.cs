using Hiord.Loading.Discovery;

namespace Hiord.Workspace.Files;

/// <summary>Gives the loader the files on the disk.</summary>
internal sealed class DiskFileSystem : IFileSystem
{
    public static DiskFileSystem Instance { get; } = new();

    public byte[]? Read(string path)
    {
        FileInfo file = new(path);
        if (!file.Exists)
        {
            return null;
        }

        // Devices and pipes have no length, and reading one may never end.
        bool isLink = file.Attributes.HasFlag(FileAttributes.ReparsePoint);
        FileSystemInfo target = (isLink ? file.ResolveLinkTarget(returnFinalTarget: true) : null) ?? file;
        return target is FileInfo { Length: > 0 } ? File.ReadAllBytes(path) : [];
    }

    public IReadOnlyList<string> List(string folder)
    {
        try
        {
            // A cache or an editor's swap file comes and goes, and would make each listing out of date.
            return Directory.Exists(folder)
                ? FolderEntry.ListOf(folder).ConvertAll(entry => entry.Name)
                    .FindAll(name => !name.StartsWith('.') || name.StartsWith(".git", StringComparison.Ordinal))
                : [];
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            return [];
        }
    }
}
