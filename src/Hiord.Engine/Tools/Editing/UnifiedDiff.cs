using System.Text;
using Hiord.Workspace.Files;

namespace Hiord.Tools.Editing;

/// <summary>Writes a change as a unified diff. It works on bytes, as <c>patch</c> does, so any encoding and line end survives.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    /// <param name="name">The file's relative path, with forward slashes.</param>
    /// <param name="change">What becomes of it.</param>
    public static byte[] Of(string name, FileChange change)
    {
        List<(char Mark, string Line)> script = Script(Lines(change.Before), Lines(change.After));
        StringBuilder diff = new($"--- {Header("a/" + name)}\n+++ {Header("b/" + name)}\n");
        (int done, int oldLine, int newLine) = (0, 0, 0);
        while (script.FindIndex(done, step => step.Mark != ' ') is int first and >= 0)
        {
            int last = first;
            while (script.FindIndex(last + 1, step => step.Mark != ' ') is int next and >= 0 && next - last <= (2 * Context) + 1)
            {
                last = next;
            }

            (int start, int end) = (Math.Max(done, first - Context), Math.Min(script.Count, last + Context + 1));
            (oldLine, newLine) = (oldLine + start - done, newLine + start - done);
            List<(char Mark, string Line)> hunk = script[start..end];
            (int oldCount, int newCount) = (hunk.Count(step => step.Mark != '+'), hunk.Count(step => step.Mark != '-'));
            diff.Append("@@ -").Append(Range(oldLine, oldCount)).Append(" +").Append(Range(newLine, newCount)).Append(" @@\n");
            hunk.ForEach(step =>
                diff.Append(step.Mark).Append(step.Line).Append(step.Line.EndsWith('\n') ? "" : "\n\\ No newline at end of file\n")
            );
            (done, oldLine, newLine) = (end, oldLine + oldCount, newLine + newCount);
        }

        return Encoding.Latin1.GetBytes(diff.ToString());
    }

    private static string Range(int linesBefore, int count) => FormattableString.Invariant($"{linesBefore + (count == 0 ? 0 : 1)},{count}");

    /// <summary>A name with a blank or an unusual byte is quoted as in C, which <c>patch</c> and <c>git apply</c> both read.</summary>
    private static string Header(string name)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(name);
        return Array.TrueForAll(bytes, IsPlain) ? name : $"\"{string.Concat(bytes.Select(Escaped))}\"";

        static string Escaped(byte one) => IsPlain(one) || one == ' ' ? $"{(char)one}" : $"\\{Convert.ToString(one, 8).PadLeft(3, '0')}";

        static bool IsPlain(byte one) => one is > 0x20 and < 0x7F and not ((byte)'"' or (byte)'\\');
    }

    /// <summary>Each line with its line feed, one character a byte.</summary>
    private static List<string> Lines(byte[] bytes)
    {
        string[] parts = Encoding.Latin1.GetString(bytes).Split('\n');
        return [.. parts.Select((part, i) => i + 1 < parts.Length ? part + "\n" : part).Where(line => line.Length > 0)];
    }

    /// <summary>Myers's greedy algorithm. Row <c>d</c> holds, for each diagonal, how far <c>d</c> deletions and insertions reach.</summary>
    private static List<(char Mark, string Line)> Script(List<string> before, List<string> after)
    {
        List<int[]> rows = [];
        for (int d = 0; ; d++)
        {
            rows.Add(new int[d + 1]);
            for (int i = 0; i <= d; i++)
            {
                int x = Arrival(d, i),
                    y = x - ((2 * i) - d);
                while (x < before.Count && y < after.Count && before[x] == after[y])
                {
                    (x, y) = (x + 1, y + 1);
                }

                rows[d][i] = x;
                if (x == before.Count && y == after.Count)
                {
                    return Retrace(d, i);
                }
            }
        }

        bool IsInsertion(int d, int i) => i == 0 || (i < d && rows[d - 1][i - 1] < rows[d - 1][i]);

        int Arrival(int d, int i) =>
            d == 0 ? 0
            : IsInsertion(d, i) ? rows[d - 1][i]
            : rows[d - 1][i - 1] + 1;

        List<(char, string)> Retrace(int d, int i)
        {
            List<(char, string)> steps = [];
            for (; d >= 0; d--)
            {
                int arrival = Arrival(d, i);
                for (int x = rows[d][i]; x > arrival; x--)
                {
                    steps.Add((' ', before[x - 1]));
                }

                if (d > 0)
                {
                    steps.Add(IsInsertion(d, i) ? ('+', after[arrival - ((2 * i) - d) - 1]) : ('-', before[arrival - 1]));
                    i -= IsInsertion(d, i) ? 0 : 1;
                }
            }

            steps.Reverse();
            return steps;
        }
    }
}
