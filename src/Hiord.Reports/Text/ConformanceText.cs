using Hiord.Base;

namespace Hiord.Reports.Text;

/// <summary>Writes the conformance table for people: one block for each predicate property.</summary>
internal static class ConformanceText
{
    public static void Write(TextWriter output, IReadOnlyList<ConformanceRow> rows, Palette palette)
    {
        var blocks = rows.GroupBy(row => $"{row.PropertyModule}:{row.Property}").ToList();
        foreach (IGrouping<string, ConformanceRow> block in blocks)
        {
            output.WriteLine($"property {palette.Strong(Printable.Line(block.Key))}");
            output.WriteLine(palette.Frame("  verdict  calls    success  predicate"));
            foreach (ConformanceRow row in block)
            {
                string name = row.Module == row.PropertyModule ? row.Predicate : $"{row.Module}:{row.Predicate}";
                output.WriteLine($"  {Cell(row.Verdict)}{Cell(row.Calls)}{Cell(row.Success)}{Printable.Line(name)}");
            }

            output.WriteLine();
        }

        output.WriteLine(rows.Count == 0
            ? "No predicate has the arity of a predicate property that it can see."
            : $"{OutputWords.Counted(rows.Count, "pair")}: {Count(Verdict.Yes)} yes, {Count(Verdict.Maybe)} maybe, {Count(Verdict.No)} no");

        int Count(Verdict verdict) => rows.Count(row => row.Verdict == verdict);

        string Cell(Verdict verdict)
        {
            string text = OutputWords.Of(verdict).PadRight(9);
            return verdict == Verdict.Yes ? palette.Good(text)
                : palette.Of(verdict == Verdict.No ? FindingLevel.Error : FindingLevel.Warning, text);
        }
    }
}
