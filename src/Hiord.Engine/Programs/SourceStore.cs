using Hiord.Syntax;

namespace Hiord.Programs;

/// <summary>A file that exists: its text and outline, or why it could not be read.</summary>
internal sealed record Source(SourceFile File, FileOutline Outline, string? Error = null);

/// <summary>Reads each path at most once.</summary>
internal sealed class SourceStore(LoadOptions options)
{
    private readonly Dictionary<string, Source?> sources = [];

    /// <summary>Reads, decodes and skims many files at once.</summary>
    public void Prefetch(IReadOnlyList<string> paths)
    {
        Source?[] read = new Source?[paths.Count];
        LargeStack.ForEach(paths.Count, options.Jobs, i => read[i] = Read(paths[i]));
        for (int i = 0; i < paths.Count; i++)
        {
            sources[paths[i]] = read[i];
        }
    }

    /// <summary>Null where there is no such file.</summary>
    public Source? Get(string path) => sources.TryGetValue(path, out Source? known) ? known : sources[path] = Read(path);

    private Source? Read(string path)
    {
        try
        {
            if (options.ReadFile(path) is not { } bytes)
            {
                return null;
            }

            SourceFile file = SourceDecoder.Decode(path, bytes);
            return new Source(file, FileOutline.Of(file));
        }
        catch (PathTooLongException)
        {
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            return new Source(new SourceFile(path, ""), new FileOutline(), error.Message);
        }
    }
}
