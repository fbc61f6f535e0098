namespace Hiord.Syntax;

/// <summary>The decoded text of one file, with its line ends as they were saved and no byte-order mark.</summary>
internal sealed class SourceFile(string path, string text)
{
    private int[]? lineStarts;

    /// <summary>The full path, or the resource name of an embedded library file.</summary>
    public string Path { get; } = path;

    public string Text { get; } = text;

    private int[] LineStarts => lineStarts ??= FindLineStarts(Text);

    /// <summary>The line and column of an offset, both counted from 1.</summary>
    public (int Line, int Column) Position(int offset)
    {
        int found = Array.BinarySearch(LineStarts, offset);
        int line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - LineStarts[line] + 1);
    }

    private static int[] FindLineStarts(string text)
    {
        List<int> starts = [0];
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
            {
                starts.Add(i + 1);
            }
        }

        return [.. starts];
    }
}
