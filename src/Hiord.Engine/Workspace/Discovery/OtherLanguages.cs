namespace Hiord.Workspace.Discovery;

/// <summary>
/// Tells Prolog from what shares its extensions: Perl (<c>.pl</c>), qmake and ProGuard (<c>.pro</c>), and gnuplot
/// (<c>.plt</c>). In doubt a file is Prolog, so that broken Prolog is still reported.
/// </summary>
internal static class OtherLanguages
{
    public static bool IsForeign(string path)
    {
        try
        {
            // An empty file tells nothing, and a pipe, which also has no length, must be left unread.
            long length = new FileInfo(Disk.RealPath(path)).Length;

            // A sample may end within a comment or a string, so only the whole text convicts.
            return length > 0
                && StartIsForeign(path, Math.Min(length, WorkspaceLimits.LanguageSample))
                && StartIsForeign(path, Math.Min(length, WorkspaceLimits.LanguageSuspect));
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            // The loader reports it.
            return false;
        }
    }

    public static bool IsForeign(string extension, string text) =>
        extension.ToLowerInvariant() switch
        {
            ".pro" => Opens(text, "QT ", "TEMPLATE ", "TARGET ", "CONFIG ", "SOURCES ", "-keep", "-dont", "-optimiz"),
            ".plt" => Opens(text, "set ", "unset ", "plot ", "splot "),
            _ => SourceDecoder.LooksLikePerl(text),
        };

    private static bool StartIsForeign(string path, long length)
    {
        using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        byte[] start = new byte[length];
        stream.ReadExactly(start);
        return IsForeign(Path.GetExtension(path), SourceDecoder.Decode(path, start).Text);
    }

    /// <summary>Whether the first line of code starts in one of the ways, and is no clause.</summary>
    private static bool Opens(string text, params string[] openings)
    {
        bool hasComment = false;
        foreach (string line in text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            if (line[0] != '#')
            {
                return Array.Exists(openings, opening => line.StartsWith(opening, StringComparison.Ordinal))
                    && !line.EndsWith('.')
                    && line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is not [_, ":-" or "-->" or "=>" or ":=", ..];
            }

            hasComment |= !line.StartsWith("#!", StringComparison.Ordinal);
        }

        return hasComment;
    }
}
