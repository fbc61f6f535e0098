namespace Hiord.Loading.Discovery;

/// <summary>How a project is loaded. All access to files goes through <see cref="ReadFile"/>.</summary>
internal sealed record LoadOptions
{
    public Dialect Dialect { get; init; }

    /// <summary>The folders in which <c>library(Name)</c> is sought before the standard libraries.</summary>
    public IReadOnlyList<string> LibraryPaths { get; init; } = [];

    /// <summary>How many files are read at once. The result does not depend on it.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// The bytes of the file at a full path, or null where there is no such file. Any thread may call it. It may throw
    /// <see cref="IOException"/> or <see cref="UnauthorizedAccessException"/> for a file that cannot be read.
    /// </summary>
    public Func<string, byte[]?> ReadFile { get; init; } = ReadFromDisk;

    /// <summary>Where it is set, only this much of the project is loaded. Names of files are still sought among all.</summary>
    public ProjectPart? Part { get; init; }

    public static byte[]? ReadFromDisk(string path)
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
}

/// <summary>Some modules of a project that was loaded before, with all that they load.</summary>
/// <param name="Roots">Their first files, in the order in which reading began in the whole project.</param>
/// <param name="Files">All their files.</param>
internal sealed record ProjectPart(List<string> Roots, HashSet<string> Files);
