using Hiord.Loading.Discovery;

namespace Hiord.Loading.Context;

/// <summary>A file that is being read, with the files that include it.</summary>
internal sealed class OpenFile(OpenedSource source, OpenFile? includer)
{
    public OpenedSource Source => source;

    /// <summary>The file that was loaded: this one, or the outermost that includes it.</summary>
    public SourceFile Outermost { get; } = includer?.Outermost ?? source.File;

    /// <summary>What is to be done once the outermost file has been read.</summary>
    public Queue<Action> AfterLoad { get; } = includer?.AfterLoad ?? [];

    public StyleSettings Style { get; } = includer?.Style ?? new();

    public bool IsWithin(SourceFile file) => source.File == file || includer?.IsWithin(file) == true;
}
