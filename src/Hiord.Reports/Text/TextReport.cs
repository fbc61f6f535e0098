using System.Globalization;
using Hiord.Base;
using Hiord.Gate;
using Hiord.Reports.Common;

namespace Hiord.Reports.Text;

/// <summary>Writes findings for people, in the manner of a compiler.</summary>
internal sealed class TextReport(TextWriter output, PathStyle paths, Palette palette)
{
    /// <summary>How many trusted assertions are listed unless everything is asked for.</summary>
    private const int ShortList = 8;

    private const int LongestEdit = 12;

    /// <summary>The blanks that stand for a line number in the finding being written.</summary>
    private string margin = " ";

    public void Write(CheckResult result, bool showNotes)
    {
        foreach (Finding finding in result.Findings)
        {
            if (showNotes || finding.Level != FindingLevel.Note)
            {
                Write(finding);
            }
        }

        int listed = showNotes ? result.Trusted.Count : Math.Min(ShortList, result.Trusted.Count);
        for (int i = 0; i < listed; i++)
        {
            LocatedText trusted = result.Trusted[i];
            output.WriteLine($"{palette.Frame("trusted")}: {Printable.Line($"{trusted.Text} at {paths.Show(trusted.Location)}")}");
        }

        if (listed < result.Trusted.Count)
        {
            output.WriteLine($"{palette.Frame("trusted")}: {result.Trusted.Count - listed} more, which --notes lists");
        }

        string word = Summary.Word(result);
        output.WriteLine(
            $"{(result.Passed ? palette.Good(word) : palette.Of(FindingLevel.Error, word))}: {Summary.Counts(result, showNotes)}"
        );
    }

    public void Write(Finding finding)
    {
        int lastLine = finding.Location.EndLine;
        foreach (LocatedText related in finding.Related)
        {
            lastLine = Math.Max(lastLine, related.Location.EndLine);
        }

        SetMargin(lastLine);
        Heading(finding.Level, $"[{finding.Rule.Code} {finding.Rule.Name}]", finding.Message);
        Source(finding.Location, '^', finding.Level, null);
        foreach (LocatedText related in finding.Related)
        {
            if (related.Location.IsOnDisk)
            {
                Source(related.Location, '-', FindingLevel.Note, related.Text);
            }
            else
            {
                Detail("note", related.Text);
            }
        }

        foreach ((string label, string text) in FindingDetails.Of(finding))
        {
            Detail(label, text);
        }

        if (finding.Fix is not null)
        {
            Edits(finding.Fix);
        }

        output.WriteLine();
    }

    public void Write(InvalidInputException error)
    {
        SetMargin(error.Location?.EndLine ?? 1);
        Heading(FindingLevel.Error, "", error.Message);
        if (error.Location is not null)
        {
            Source(error.Location, '^', FindingLevel.Error, null);
        }

        if (error.Help is not null)
        {
            Detail("help", error.Help);
        }
    }

    private static string Number(int line) => line.ToString(CultureInfo.InvariantCulture);

    private void SetMargin(int lastLine) => margin = new string(' ', Number(lastLine).Length);

    private void Heading(FindingLevel level, string rule, string message) =>
        output.WriteLine(palette.Of(level, OutputWords.Of(level) + rule) + palette.Strong($": {Printable.Line(message)}"));

    private void Source(SourceLocation location, char mark, FindingLevel level, string? label)
    {
        output.WriteLine($"{margin}{palette.Frame(label is null ? "-->" : ":::")} {Printable.Line(paths.Show(location))}");
        if (location.Place.File.Text.Length == 0)
        {
            return;
        }

        string bar = palette.Frame($"{margin} |");
        output.WriteLine(bar);
        List<ExcerptLine> lines = Excerpt.Of(location);
        for (int i = 0; i < lines.Count; i++)
        {
            ExcerptLine line = lines[i];
            if (i > 0 && line.Number > lines[i - 1].Number + 1)
            {
                output.WriteLine(palette.Frame("..."));
            }

            output.WriteLine($"{palette.Frame($"{Number(line.Number).PadLeft(margin.Length)} |")} {line.Text}".TrimEnd());
            string underline =
                new string(mark, line.Width) + (label is not null && i == lines.Count - 1 ? $" {Printable.Line(label)}" : "");
            if (underline.Length > 0)
            {
                output.WriteLine($"{bar} {new string(' ', line.Indent)}{palette.Of(level, underline)}");
            }
        }

        output.WriteLine(bar);
    }

    // A later line of the text keeps the bar, so that no line of the output starts with what a user wrote.
    private void Detail(string label, string text) =>
        output.WriteLine(
            $"{palette.Frame($"{margin} =")} {palette.Strong(label)}: "
                + Printable.Lines(text, $"\n{palette.Frame($"{margin} |")} {new string(' ', label.Length + 2)}")
        );

    private void Edits(SuggestedFix fix)
    {
        foreach (LocatedText edit in fix.Edits)
        {
            string[] lines = InContext(edit).Trim('\r', '\n').Split('\n');
            for (int i = 0; i < Math.Min(lines.Length, LongestEdit); i++)
            {
                output.WriteLine($"{margin} {palette.Good("+")} {Printable.Line(lines[i].TrimEnd('\r'), 200)}".TrimEnd());
            }

            if (lines.Length > LongestEdit)
            {
                output.WriteLine(palette.Frame("..."));
            }
        }
    }

    /// <summary>The line as it will read, for an edit within one line of ordinary length; else the new text alone.</summary>
    private static string InContext(LocatedText edit)
    {
        string text = edit.Location.Place.File.Text;
        (int start, int end) = edit.Location.Place.Span;
        int rest = text.AsSpan(end).IndexOfAny('\r', '\n');
        rest = rest < 0 ? text.Length - end : rest;
        int before = edit.Location.Column - 1;
        return edit.Text.Contains('\n') || before + rest > 140
            ? edit.Text
            : string.Concat(text.AsSpan(start - before, before), edit.Text, text.AsSpan(end, rest));
    }
}
