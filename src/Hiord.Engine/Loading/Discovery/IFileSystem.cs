namespace Hiord.Loading.Discovery;

/// <summary>The loader's only way to files. The workspace gives it the disk, a cache's view of it, or edits held in memory.</summary>
internal interface IFileSystem
{
    /// <summary>The bytes of the file at a full path, or null where there is no such file. Any thread may call it.</summary>
    /// <exception cref="IOException">The file exists and cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">Reading the file is not allowed.</exception>
    byte[]? Read(string path);

    /// <summary>
    /// The names in a folder, sorted, without hidden ones other than Git's; none where it does not exist or cannot be read. Any thread may
    /// call it.
    /// </summary>
    IReadOnlyList<string> List(string folder);
}
