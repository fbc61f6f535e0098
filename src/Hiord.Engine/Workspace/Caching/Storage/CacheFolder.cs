using System.Buffers.Binary;
using System.Globalization;
using Hiord.Workspace.Files;

namespace Hiord.Workspace.Caching.Storage;

/// <summary>
/// The entries on disk, one file each. An entry is a row of sections, each with its length and checksum. It is written by
/// rename, so a reader sees one run's entry whole. No failure here is an error: the run merely has no cache.
/// </summary>
internal sealed class CacheFolder(string folder)
{
    public const string Extension = ".hiordcache";

    private const int HeaderBytes = sizeof(int) + sizeof(ulong);

    public long MostBytes { get; init; } = 256L << 20;

    public int MostEntries { get; init; } = 200;

    /// <summary>The user's cache folder for Hiord, or null where the system names none.</summary>
    public static string? Default()
    {
        if (Environment.GetEnvironmentVariable("HIORD_CACHE_DIR") is { Length: > 0 } chosen)
        {
            return Path.GetFullPath(chosen);
        }

        string? home = Environment.GetEnvironmentVariable("HOME");
        string? caches =
            OperatingSystem.IsWindows() ? Environment.GetEnvironmentVariable("LOCALAPPDATA")
            : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is ['/', ..] named ? named
            : string.IsNullOrEmpty(home) ? null
            : Path.Combine(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
        return caches is not null && Path.IsPathFullyQualified(caches) ? Path.Combine(caches, "hiord") : null;
    }

    /// <summary>The first sections of an entry; null if any of them is missing or damaged.</summary>
    public byte[][]? Read(ulong key, int count)
    {
        try
        {
            if (new FileInfo(PathOf(key)) is not { Exists: true, Length: > 0 })
            {
                return null;
            }

            using FileStream stream = new(
                PathOf(key),
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
            byte[][] sections = new byte[count][];
            byte[] header = new byte[HeaderBytes];
            for (int i = 0; i < count; i++)
            {
                stream.ReadExactly(header);
                int length = BinaryPrimitives.ReadInt32LittleEndian(header);
                if (length < 0 || length > Math.Min(MostBytes, stream.Length))
                {
                    return null;
                }

                stream.ReadExactly(sections[i] = new byte[length]);
                if (Checksum(key, i, sections[i]) != BinaryPrimitives.ReadUInt64LittleEndian(header.AsSpan(sizeof(int))))
                {
                    return null;
                }
            }

            return sections;
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            return null;
        }
    }

    public void Write(ulong key, params ReadOnlyMemory<byte>[] sections)
    {
        if (sections.Sum(section => (long)section.Length + HeaderBytes) > MostBytes)
        {
            return;
        }

        try
        {
            Disk.Replace(PathOf(key), stream =>
            {
                byte[] header = new byte[HeaderBytes];
                for (int i = 0; i < sections.Length; i++)
                {
                    BinaryPrimitives.WriteInt32LittleEndian(header, sections[i].Length);
                    BinaryPrimitives.WriteUInt64LittleEndian(header.AsSpan(sizeof(int)), Checksum(key, i, sections[i].Span));
                    stream.Write(header);
                    stream.Write(sections[i].Span);
                }
            });
            Trim();
        }
        catch (Exception error) when (error is InvalidInputException || Disk.IsFailure(error))
        {
            // The next run does the work again.
        }
    }

    private static ulong Checksum(ulong key, int index, ReadOnlySpan<byte> section) =>
        new Digest().Add(key).Add(index).Add(Digest.Of(section)).Value;

    private string PathOf(ulong key) => Path.Combine(folder, key.ToString("x16", CultureInfo.InvariantCulture) + Extension);

    /// <summary>Removes the entries that were written longest ago, and what killed runs left. Other files are not ours.</summary>
    private void Trim()
    {
        FileInfo[] files = new DirectoryInfo(folder).GetFiles();
        Array.Sort(files, (left, right) => right.LastWriteTimeUtc.CompareTo(left.LastWriteTimeUtc));
        (long bytes, int entries) = (0, 0);
        foreach (FileInfo file in files)
        {
            if (
                file.Extension == Extension
                    ? (bytes += file.Length) > MostBytes || ++entries > MostEntries
                    : file.Name.StartsWith(Disk.TemporaryPrefix, StringComparison.Ordinal)
                        && file.Extension.Length == 4
                        && file.LastWriteTimeUtc < DateTime.UtcNow.AddHours(-1)
            )
            {
                file.Delete();
            }
        }
    }
}
