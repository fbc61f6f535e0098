namespace Hiord;

/// <summary>A span with the file that it lies in.</summary>
internal readonly record struct Place(SourceFile File, Span Span);
