using System.Text;

namespace Hiord;

/// <summary>The decoded text of one file, with its line ends as they were saved and no byte-order mark.</summary>
internal sealed class SourceFile
{
    private readonly Func<SourceFile>? decode;
    private SourceFile? decoded;
    private int[]? lineStarts;

    public SourceFile(string path, string text) => (Path, Text, Encoding) = (path, text, Encoding.UTF8);

    /// <summary>A file that is decoded only if more than its path is asked for.</summary>
    public SourceFile(string path, Func<SourceFile> decode) => (Path, this.decode) = (path, decode);

    /// <summary>The full path, or the resource name of an embedded library file.</summary>
    public string Path { get; }

    public string Text { get => field ??= Decoded.Text; }

    /// <summary>The encoding that the file was saved in.</summary>
    public Encoding Encoding { get => field ?? Decoded.Encoding; init; }

    public bool HasByteOrderMark { get => decode is null ? field : Decoded.HasByteOrderMark; init; }

    /// <summary>The file's first line end, or LF if it has none.</summary>
    public string LineEnd => Text.AsSpan().IndexOfAny('\r', '\n') switch
    {
        < 0 => "\n",
        int i when Text[i] == '\n' => "\n",
        int i => i + 1 < Text.Length && Text[i + 1] == '\n' ? "\r\n" : "\r",
    };

    private SourceFile Decoded => decoded ??= decode!();

    private int[] LineStarts => lineStarts ??= FindLineStarts(Text);

    /// <summary>The line and column of an offset, both counted from 1.</summary>
    public (int Line, int Column) Position(int offset)
    {
        int found = Array.BinarySearch(LineStarts, offset);
        int line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - LineStarts[line] + 1);
    }

    /// <summary>The span of a line, counted from 1, without its line end.</summary>
    public Span LineSpan(int line)
    {
        int start = LineStarts[line - 1];
        int end = line < LineStarts.Length ? LineStarts[line] : Text.Length;
        return new Span(start, start + Text.AsSpan(start, end - start).TrimEnd("\r\n").Length);
    }

    /// <summary>The text of a line, counted from 1, without its line end.</summary>
    public string Line(int line) => Slice(LineSpan(line));

    public string Slice(Span span) => Text[span.Start..span.End];

    /// <summary>The bytes of a text in this file's encoding, with its byte-order mark. Line ends stay as the text has them.</summary>
    public byte[] Encode(string text) => Encoding.GetBytes(HasByteOrderMark ? "\uFEFF" + text : text);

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
