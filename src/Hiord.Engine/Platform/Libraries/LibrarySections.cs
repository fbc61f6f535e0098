using System.Text;

namespace Hiord.Platform.Libraries;

/// <summary>
/// An index file that is searched and not parsed. It is opened when a library is first sought, and only the section of that library
/// is decoded: a run uses a handful of the thousand that SWI-Prolog ships.
/// </summary>
internal sealed class LibrarySections(string fileName)
{
    private byte[] Bytes => field ??= EmbeddedText.ReadBytes(fileName);

    /// <summary>The name of each library and of its module.</summary>
    public List<(string Library, string Module)> Headings => field ??= ReadHeadings();

    /// <summary>The heading of a library with the rows under it; null where there is none. The file starts with a comment.</summary>
    public string? Find(string library)
    {
        int start = Bytes.AsSpan().IndexOf(Encoding.UTF8.GetBytes($"\n{library}\t")) + 1;
        return start == 0 || library.Length == 0 || library.AsSpan().ContainsAny('\t', '\n')
            ? null
            : Encoding.UTF8.GetString(Bytes, start, NextHeading(start) - start).Replace("\r\n", "\n", StringComparison.Ordinal);
    }

    private int NextLine(int start) => Bytes.AsSpan(start).IndexOf((byte)'\n') is >= 0 and int length ? start + length + 1 : Bytes.Length;

    private int NextHeading(int start)
    {
        do
        {
            start = NextLine(start);
        } while (start < Bytes.Length && Bytes[start] == '\t');

        return start;
    }

    private List<(string, string)> ReadHeadings()
    {
        List<(string, string)> headings = [];
        for (int start = NextHeading(0); start < Bytes.Length; start = NextHeading(start))
        {
            string[] fields = Encoding.UTF8.GetString(Bytes, start, NextLine(start) - start).TrimEnd().Split('\t');
            headings.Add((fields[0], fields[1]));
        }

        return headings;
    }
}
