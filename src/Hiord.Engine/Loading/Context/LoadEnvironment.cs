namespace Hiord.Loading.Context;

/// <summary>What all files of one load share, as the global state of a Prolog system would hold it.</summary>
internal sealed class LoadEnvironment(IFileLoader loader, SourceFinder finder, LoadDiagnostics diagnostics)
{
    public IFileLoader Loader => loader;

    public SourceFinder Finder => finder;

    public LoadDiagnostics Diagnostics => diagnostics;

    /// <summary>Operators declared in <c>user</c>. Which files see them depends on an order of loading that we may not know.</summary>
    public HashSet<(int Priority, string Type, string Name)> UserOperators { get; } = [];

    /// <summary>Runs goals against what has been read so far.</summary>
    public LoadTimeRunner Runner { get; } = new(finder);

    /// <summary>The clauses of <c>file_search_path/2</c> that the project has written or asserted.</summary>
    public LoadTimeSearchPaths SearchPaths => field ??= new LoadTimeSearchPaths(Runner, finder);
}
