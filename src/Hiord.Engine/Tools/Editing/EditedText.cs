using System.Text;
using Hiord.Base;

namespace Hiord.Tools.Editing;

/// <summary>A file's text with some edits made, and the way between offsets before and after them.</summary>
internal sealed class EditedText
{
    /// <summary>Each edit with the span that its text has afterwards, in the order of the file.</summary>
    private readonly List<(Label Edit, Span After)> made = [];

    /// <param name="file">The file.</param>
    /// <param name="edits">Edits that do not overlap. Insertions at one offset keep their order.</param>
    public EditedText(SourceFile file, IEnumerable<Label> edits)
    {
        StringBuilder text = new();
        int copied = 0;
        foreach (Label edit in edits.OrderBy(edit => edit.Place.Span.Start).ThenBy(edit => edit.Place.Span.End))
        {
            int start = text.Append(file.Text, copied, edit.Place.Span.Start - copied).Length;
            text.Append(edit.Text.Replace("\n", file.LineEnd, StringComparison.Ordinal));
            made.Add((edit, new Span(start, text.Length)));
            copied = edit.Place.Span.End;
        }

        Text = text.Append(file.Text, copied, file.Text.Length - copied).ToString();
    }

    public string Text { get; }

    /// <summary>Whether two edits cannot both be made. Two insertions at one offset can.</summary>
    public static bool Overlap(Place one, Place other) =>
        one.File.Path == other.File.Path && one.Span.Start < other.Span.End && other.Span.Start < one.Span.End;

    /// <summary>The edit whose text holds an offset of the new text.</summary>
    public Label? EditAt(int offset) => made.Find(one => one.After.Start <= offset && offset < one.After.End).Edit;

    public Span SpanOf(Label edit) => made.Find(one => ReferenceEquals(one.Edit, edit)).After;

    /// <summary>Where a character of the old text is now. One that was replaced goes to the start of its replacement.</summary>
    public int Forward(int offset) => made.FindLast(one => one.Edit.Place.Span.Start <= offset) switch
    {
        (null, _) => offset,
        var (edit, after) when offset < edit.Place.Span.End => after.Start,
        var (edit, after) => after.End + offset - edit.Place.Span.End,
    };
}
