using Hiord.Base;
using Hiord.Platform.Text;

namespace Hiord.Loading.Discovery;

/// <summary>A file that exists: its text and outline, or why it could not be read.</summary>
internal sealed record OpenedSource(SourceFile File, FileOutline Outline, string? Error = null);

/// <summary>Reads each path at most once.</summary>
internal sealed class SourceStore(IFileSystem fileSystem, int jobs)
{
    private readonly Dictionary<string, OpenedSource?> sources = [];

    /// <summary>Reads, decodes and skims many files at once.</summary>
    public void Prefetch(IReadOnlyList<string> paths)
    {
        OpenedSource?[] read = new OpenedSource?[paths.Count];
        LargeStack.ForEach(paths.Count, jobs, i => read[i] = Read(paths[i]));
        for (int i = 0; i < paths.Count; i++)
        {
            sources[paths[i]] = read[i];
        }
    }

    /// <summary>Null where there is no such file.</summary>
    public OpenedSource? Get(string path) => sources.TryGetValue(path, out OpenedSource? known) ? known : sources[path] = Read(path);

    /// <inheritdoc cref="IFileSystem.List"/>
    public IReadOnlyList<string> List(string folder) => fileSystem.List(folder);

    /// <summary>The bytes of a file that is not Prolog; none where it cannot be read.</summary>
    public byte[] BytesOf(string path)
    {
        try
        {
            return fileSystem.Read(path) ?? [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private OpenedSource? Read(string path)
    {
        try
        {
            if (fileSystem.Read(path) is not { } bytes)
            {
                return null;
            }

            SourceFile file = SourceDecoder.Decode(path, bytes);
            return new OpenedSource(file, FileOutline.Of(file));
        }
        catch (PathTooLongException)
        {
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            return new OpenedSource(new SourceFile(path, ""), new FileOutline(), error.Message);
        }
    }
}
