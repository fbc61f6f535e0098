namespace Hiord;

/// <summary>The characters of a file's text from <paramref name="Start"/> up to, but without, <paramref name="End"/>.</summary>
internal readonly record struct Span(int Start, int End);
