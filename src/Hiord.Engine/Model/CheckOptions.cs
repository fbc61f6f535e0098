namespace Hiord;

/// <summary>What to verify, and how. An option that is set overrides the same key of <c>hiord.yml</c>.</summary>
public sealed class CheckOptions
{
    /// <summary>Files and folders. With none, the configuration's folder, or else the working directory.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>What relative paths in these options start from. By default the current directory.</summary>
    public string? WorkingDirectory { get; init; }

    /// <summary>The configuration. By default the nearest <c>hiord.yml</c> in or above the folders of <see cref="Paths"/>.</summary>
    public string? ConfigurationFile { get; init; }

    /// <summary>The Prolog system that the files are written for.</summary>
    public Dialect? Dialect { get; init; }

    /// <summary>The lowest level that fails the gate.</summary>
    public FailOn? FailOn { get; init; }

    /// <summary>Folders in which <c>library(Name)</c> is looked up, before those of the configuration.</summary>
    public IReadOnlyList<string> LibraryPaths { get; init; } = [];

    /// <summary>Predicates that replace the exports as entries, as <c>name/arity</c> or <c>module:name/arity</c>.</summary>
    public IReadOnlyList<string> Entries { get; init; } = [];

    /// <summary>A file of known findings, which do not count.</summary>
    public string? BaselineFile { get; init; }

    /// <summary>How many threads may work. By default one for each processor. The result does not depend on it.</summary>
    public int? Jobs { get; init; }

    /// <summary>The full path of the folder in which results are kept from run to run. With none, there is no cache.</summary>
    internal string? CacheDirectory { get; init; }
}
