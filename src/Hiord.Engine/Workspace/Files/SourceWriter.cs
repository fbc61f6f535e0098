namespace Hiord.Workspace.Files;

/// <summary>The one way in which a source file is written.</summary>
internal static class SourceWriter
{
    /// <summary>Every file is examined before the first is written, since the edits were verified together.</summary>
    /// <exception cref="InvalidInputException">A file is read-only, has changed since it was read, or cannot be written.</exception>
    public static void Save(IReadOnlyList<FileChange> changes)
    {
        foreach (FileChange change in changes)
        {
            RequireUntouched(change, "nothing was written");
        }

        foreach (FileChange change in changes)
        {
            Disk.Replace(change.Path, stream =>
            {
                stream.Write(change.After);
                (stream as FileStream)?.Flush(flushToDisk: true);

                // The rename comes next, so this leaves another writer the least time.
                RequireUntouched(change, "it was not written");
            });
        }
    }

    private static void RequireUntouched(FileChange change, string consequence)
    {
        try
        {
            if (!File.Exists(change.Path) || !File.ReadAllBytes(change.Path).AsSpan().SequenceEqual(change.Before))
            {
                throw new InvalidInputException(
                    $"`{change.Path}` has changed since it was read, so {consequence}",
                    help: "run the command again"
                );
            }

            // A rename needs only the folder's permission, and would pass over the file's own.
            if (new FileInfo(change.Path).IsReadOnly)
            {
                throw new InvalidInputException(
                    $"`{change.Path}` is read-only, so {consequence}",
                    help: "make it writable, or leave it out"
                );
            }
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            throw new InvalidInputException($"cannot read `{change.Path}`, so {consequence}: {error.Message}");
        }
    }
}
