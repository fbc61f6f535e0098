using System.Text;
using Hiord.Base.Budgets.Input;
using Hiord.Gate.Configuration;
using Hiord.Platform.Text;

namespace Hiord.Workspace.Files;

/// <summary>Reads and writes the files around a run. A failure is an <see cref="InvalidInputException"/> that names the file.</summary>
internal static class Disk
{
    /// <summary>Begins the name of a file that is still being written.</summary>
    public const string TemporaryPrefix = ".hiord-";

    public static PathProbe Probe => new(Path.Exists, Directory.Exists);

    public static string FullPath(string path, string directory) =>
        path.Length == 0 || path.Contains('\0')
            ? throw new InvalidInputException($"`{path}` is not a path")
            : Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, directory));

    public static bool IsFailure(Exception error) => error is IOException or UnauthorizedAccessException;

    public static bool IsRepositoryRoot(string folder) => Path.Exists(Path.Combine(folder, ".git"));

    public static string? RepositoryRoot(string? folder)
    {
        while (folder is not null && !IsRepositoryRoot(folder))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    /// <param name="path">The full path of a text file in any encoding.</param>
    /// <param name="role">What the file is, for the message.</param>
    public static SourceFile ReadText(string path, string role)
    {
        try
        {
            return !File.Exists(path) ? throw new InvalidInputException($"there is no {role} at `{path}`")
                : new FileInfo(path).Length > WorkspaceLimits.TextBytes
                    ? throw new InvalidInputException($"the {role} `{path}` is over {WorkspaceLimits.TextBytes >> 20} MB")
                : SourceDecoder.Decode(path, File.ReadAllBytes(path));
        }
        catch (Exception error) when (IsFailure(error))
        {
            throw new InvalidInputException($"cannot read the {role} `{path}`: {error.Message}");
        }
    }

    /// <summary>Writes UTF-8 with no byte-order mark, as <see cref="Replace(string, Action{Stream})"/> does.</summary>
    public static void Replace(string path, string text) => Replace(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Writes a file by renaming a finished one over it, so that no reader and no killed run sees half of it.</summary>
    public static void Replace(string path, Action<Stream> write) => Writing(path, () =>
        {
            // Renaming over a device, such as standard output, would replace the device.
            if (path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal))
            {
                using FileStream device = new(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
                write(device);
                return;
            }

            string target = RealPath(path);
            string temporary = Path.Combine(Path.GetDirectoryName(target)!, TemporaryPrefix + Path.GetRandomFileName());
            try
            {
                using (FileStream stream = new(temporary, FileMode.CreateNew, FileAccess.Write))
                {
                    write(stream);
                }

                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
                }

                File.Move(temporary, target, overwrite: true);
            }
            finally
            {
                File.Delete(temporary);
            }
        });

    /// <summary>Adds to a file that others write too, in one write. A rename would lose what they add meanwhile.</summary>
    public static void Append(string path, string text) => Writing(path, () =>
        {
            using FileStream stream = new(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            stream.Write(Encoding.UTF8.GetBytes(text));
        });

    /// <summary>The path with every symbolic link in it followed.</summary>
    /// <exception cref="IOException">The links form a loop.</exception>
    public static string RealPath(string path)
    {
        int links = 0;
        return Follow(path);

        string Follow(string path)
        {
            if (Path.GetDirectoryName(path) is not string parent)
            {
                return path;
            }

            string folder = Follow(parent);
            string direct = Path.Combine(folder, Path.GetFileName(path));
            return new FileInfo(direct).LinkTarget is not string target ? direct
                : ++links > WorkspaceLimits.Links ? throw new IOException("its symbolic links form a loop")
                : Follow(Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, folder)));
        }
    }

    private static void Writing(string path, Action write)
    {
        try
        {
            Directory.CreateDirectory(Directory.Exists(path) ? throw new IOException("it is a folder") : Path.GetDirectoryName(path)!);
            write();
        }
        catch (Exception error) when (IsFailure(error))
        {
            throw new InvalidInputException($"cannot write `{path}`: {error.Message}");
        }
    }
}
