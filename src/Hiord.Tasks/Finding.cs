using System.Globalization;
using System.Text;

namespace Hiord.Tasks;

/// <summary>One line of <c>hiord check --format msbuild</c>: tab-separated fields, with tabs, line ends and backslashes escaped.</summary>
internal sealed class Finding
{
    private readonly string[] fields;

    private Finding(string[] fields) => this.fields = fields;

    public string Level => fields[1];

    public string Code => fields[2];

    public string File => fields[3];

    public int Line => Number(4);

    public int Column => Number(5);

    public int EndLine => Number(6);

    public int EndColumn => Number(7);

    public string? HelpLink => fields[8].Length > 0 ? fields[8] : null;

    public string Message => fields[9];

    /// <summary>The finding on this line, or null if the line holds something else.</summary>
    public static Finding? Parse(string line) => Fields(line) is { Length: >= 10 } fields && fields[0] == "finding" ? new(fields) : null;

    public static string[] Fields(string line) => [.. line.Split('\t').Select(Unescape)];

    private static string Unescape(string field)
    {
        var text = new StringBuilder(field.Length);
        for (int i = 0; i < field.Length; i++)
        {
            bool isEscape = field[i] == '\\' && i + 1 < field.Length;
            text.Append(
                !isEscape
                    ? field[i]
                    : field[++i] switch
                    {
                        't' => '\t',
                        'n' => '\n',
                        'r' => '\r',
                        var other => other,
                    }
            );
        }

        return text.ToString();
    }

    private int Number(int index) =>
        int.TryParse(fields[index], NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : 0;
}
