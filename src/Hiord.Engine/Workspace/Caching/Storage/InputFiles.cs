using System.Text;
using Hiord.Loading.Discovery;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Workspace.Files;

namespace Hiord.Workspace.Caching.Storage;

/// <summary>
/// The files as one run sees them. Each path is read once, so what is hashed is what is parsed, even while an editor saves.
/// </summary>
internal sealed class InputFiles : IFileSystem
{
    /// <summary>The hash of a path at which there is no file.</summary>
    public const ulong Absent = 0;

    /// <summary>No path holds this character. It ends the key of a listing, and separates the names in one.</summary>
    private const char Mark = '\0';

    private readonly Dictionary<string, Content> contents = [];
    private readonly Dictionary<string, SourceFile> decoded = [];

    /// <summary>The text of each embedded library file that a stored place lies in.</summary>
    public Dictionary<string, string> Embedded { get; } = [];

    public byte[]? Read(string path) => ContentOf(path) is var content && content.Failure is null ? content.Bytes : throw content.Failure;

    /// <summary>The path under which the listing of a folder is an input, like a file that holds the names.</summary>
    public static string ListingOf(string folder) => folder + Mark;

    public IReadOnlyList<string> List(string folder) =>
        Encoding.UTF8.GetString(Read(ListingOf(folder))!).Split(Mark, StringSplitOptions.RemoveEmptyEntries);

    public ulong HashOf(string path) => ContentOf(path).Hash;

    /// <summary>Makes stored places lie in the very files of a loaded project, so that they equal that project's places.</summary>
    public void Adopt(Project project)
    {
        foreach (SourceFile file in project.Modules.SelectMany(module => module.Files))
        {
            decoded[file.Path] = file;
        }
    }

    public SourceFile FileAt(string path)
    {
        if (!decoded.TryGetValue(path, out SourceFile? file))
        {
            decoded[path] = file = Embedded.TryGetValue(path, out string? text) ? new(path, text) : new(path, () => Decode(path));
        }

        return file;
    }

    private SourceFile Decode(string path)
    {
        try
        {
            return ContentOf(path).Bytes is { } bytes ? SourceDecoder.Decode(path, bytes) : new SourceFile(path, "");
        }
        catch (InvalidDataException)
        {
            return new SourceFile(path, "");
        }
    }

    private Content ContentOf(string path)
    {
        lock (contents)
        {
            if (contents.TryGetValue(path, out Content? known))
            {
                return known;
            }
        }

        Content content;
        try
        {
            byte[]? bytes = path.EndsWith(Mark)
                ? Encoding.UTF8.GetBytes(string.Join(Mark, DiskFileSystem.Instance.List(path[..^1])))
                : DiskFileSystem.Instance.Read(path);
            content = new Content(bytes, bytes is null ? Absent : Digest.Of(bytes), null);
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            content = new Content(null, Digest.Of(error.Message), error);
        }

        lock (contents)
        {
            return contents.TryAdd(path, content) ? content : contents[path];
        }
    }

    private sealed record Content(byte[]? Bytes, ulong Hash, Exception? Failure);
}
