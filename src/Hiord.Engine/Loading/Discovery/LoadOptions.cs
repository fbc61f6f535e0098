using Hiord.Base;
using Hiord.Platform.Dialects;

namespace Hiord.Loading.Discovery;

/// <summary>How a project is loaded.</summary>
internal sealed record LoadOptions
{
    public Dialect Dialect { get; init; }

    /// <summary>The versions of SWI-Prolog that the project may run on.</summary>
    public VersionRange Versions { get; init; } = VersionRange.Supported;

    /// <summary>The folders in which <c>library(Name)</c> is sought before the standard libraries.</summary>
    public IReadOnlyList<string> LibraryPaths { get; init; } = [];

    /// <summary>The folders of path aliases, which are searched before those that the program defines.</summary>
    public IReadOnlyList<AliasFolder> Aliases { get; init; } = [];

    /// <summary>The files that stand for code which is not found.</summary>
    public IReadOnlyList<StubLocation> Stubs { get; init; } = [];

    /// <summary>The folders that hold installed packs.</summary>
    public IReadOnlyList<string> PackFolders { get; init; } = [];

    /// <summary>How many files are read at once. The result does not depend on it.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>Where it is set, only this much of the project is loaded. Names of files are still sought among all.</summary>
    public ProjectPart? Part { get; init; }
}

/// <summary>Some modules of a project that was loaded before, with all that they load.</summary>
/// <param name="Roots">Their first files, in the order in which reading began in the whole project.</param>
/// <param name="Files">All their files.</param>
internal sealed record ProjectPart(List<string> Roots, HashSet<string> Files);
