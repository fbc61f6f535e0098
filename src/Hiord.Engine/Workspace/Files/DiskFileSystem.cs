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
            return Directory.Exists(folder) ? FolderEntry.ListOf(folder).ConvertAll(entry => entry.Name) : [];
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            return [];
        }
    }
}
