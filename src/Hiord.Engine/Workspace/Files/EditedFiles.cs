using System.Collections.Concurrent;
using Hiord.Loading.Discovery;

namespace Hiord.Workspace.Files;

/// <summary>A source file as it was read and as it is to be.</summary>
internal sealed record FileChange(string Path, byte[] Before, byte[] After);

/// <summary>The files on the disk, with some of them replaced in memory. A file that has several paths is one file.</summary>
internal sealed class EditedFiles : IFileSystem
{
    /// <summary>Each file is read once, by its real path, so every copy starts from the same bytes.</summary>
    private readonly ConcurrentDictionary<string, byte[]?> disk;
    private readonly Dictionary<string, byte[]> edited;

    public EditedFiles()
        : this(new(), []) { }

    private EditedFiles(ConcurrentDictionary<string, byte[]?> disk, Dictionary<string, byte[]> edited) =>
        (this.disk, this.edited) = (disk, edited);

    /// <summary>What <see cref="SourceWriter"/> has to write for the disk to be the same.</summary>
    public List<FileChange> Changes =>
        [
            .. edited
                .Select(file => new FileChange(file.Key, disk[file.Key]!, file.Value))
                .OrderBy(change => change.Path, StringComparer.Ordinal),
        ];

    /// <summary>The same files, to be edited further without changing these.</summary>
    public EditedFiles Copy() => new(disk, new(edited));

    /// <summary>Gives new bytes to a file that has been read.</summary>
    public void Replace(string path, byte[] bytes) => edited[Disk.RealPath(path)] = bytes;

    public IReadOnlyList<string> List(string folder) => DiskFileSystem.Instance.List(folder);

    public byte[]? Read(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        string real = Disk.RealPath(path);
        return edited.GetValueOrDefault(real) ?? disk.GetOrAdd(real, DiskFileSystem.Instance.Read);
    }
}
