using System.Text;

namespace Hiord.Differential.Generation;

/// <summary>
/// Clauses are built as text in which each goal is bracketed by control characters. One such text gives both the plain
/// clause, with each goal on a line of its own, and its twin, in which the goal on line N runs as <c>at(N,Goal)</c>.
/// </summary>
internal static class Marks
{
    private const char Open = '\u0001';
    private const char OpenCaught = '\u0002';
    private const char Close = '\u0003';

    public static string Site(string goal) => $"{Open}{goal}{Close}";

    /// <summary>Goals whose errors a <c>catch/3</c> of the same clause catches.</summary>
    public static string Caught(string goals) => goals.Replace(Open, OpenCaught);

    /// <summary>Adds the plain clause to the lines, and returns its twin.</summary>
    public static string LayOut(string clause, List<string> lines)
    {
        StringBuilder line = new();
        StringBuilder twin = new();
        int depth = 0;
        foreach (char next in clause)
        {
            if (next is Open or OpenCaught)
            {
                lines.Add(line.ToString().TrimEnd());
                line.Clear().Append(' ', 4 * ++depth);
                twin.Append(next == Open ? $"at({lines.Count + 1},(" : $"at(caught({lines.Count + 1}),(");
            }
            else if (next == Close)
            {
                depth--;
                twin.Append("))");
            }
            else
            {
                line.Append(next);
                twin.Append(next);
            }
        }

        lines.Add(line.Append('.').ToString());
        return twin.ToString();
    }
}
