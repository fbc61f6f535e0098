namespace Hiord.Base;

/// <summary>The characters of a file's text from <paramref name="Start"/> up to, but without, <paramref name="End"/>.</summary>
internal readonly record struct Span(int Start, int End);

/// <summary>A span with the file that it lies in.</summary>
internal readonly record struct Place(SourceFile File, Span Span);
