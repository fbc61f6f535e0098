namespace Hiord;

/// <summary>A range of a file. Lines and columns count from 1, and columns count UTF-16 code units.</summary>
public sealed class SourceLocation
{
    internal SourceLocation(Place place)
    {
        int start = Math.Clamp(place.Span.Start, 0, place.File.Text.Length);
        int end = Math.Clamp(place.Span.End, start, place.File.Text.Length);
        Place = new Place(place.File, new Span(start, end));
        (Line, Column) = place.File.Position(start);
        (EndLine, EndColumn) = place.File.Position(end);
    }

    /// <summary>The full path.</summary>
    public string File => Place.File.Path;

    /// <summary>The line of the first character.</summary>
    public int Line { get; }

    /// <summary>The column of the first character.</summary>
    public int Column { get; }

    /// <summary>The line of the position after the last character.</summary>
    public int EndLine { get; }

    /// <summary>The column after the last character.</summary>
    public int EndColumn { get; }

    internal Place Place { get; }

    /// <summary>False for a place in an embedded library description, which users cannot open.</summary>
    internal bool IsOnDisk => Path.IsPathRooted(File);

    /// <summary>As <c>file:line:column</c>.</summary>
    public override string ToString() => $"{File}:{Line}:{Column}";

    internal static int Compare(SourceLocation left, SourceLocation right)
    {
        int order = string.CompareOrdinal(left.File, right.File);
        order = order != 0 ? order : left.Place.Span.Start - right.Place.Span.Start;
        return order != 0 ? order : left.Place.Span.End - right.Place.Span.End;
    }
}
