using Hiord.Base;

namespace Hiord.Tools.Instrumentation;

/// <summary>The copy of one source file, to be saved as UTF-8.</summary>
internal sealed record InstrumentedFile(string SourcePath, string Text);

/// <summary>An instrumented program. With any error it has no files.</summary>
/// <param name="Files">The copies. They load each other by the relative paths of their sources.</param>
/// <param name="Errors">What the target cannot express, or the source does not say.</param>
/// <param name="Warnings">Where the copy differs from the source in a way that a user may meet.</param>
internal sealed record InstrumentedProgram(
    IReadOnlyList<InstrumentedFile> Files,
    IReadOnlyList<Label> Errors,
    IReadOnlyList<Label> Warnings
);
