namespace Hiord.Loading.Context;

/// <summary>What all files of one load share, as the global state of a Prolog system would hold it.</summary>
internal sealed class LoadEnvironment(IFileLoader loader, SourceFinder finder, LoadDiagnostics diagnostics)
{
    private readonly Dictionary<string, LibraryIndex> indexes = [];

    public IFileLoader Loader => loader;

    public SourceFinder Finder => finder;

    public LoadDiagnostics Diagnostics => diagnostics;

    /// <summary>Operators declared in <c>user</c>. Which files see them depends on an order of loading that we may not know.</summary>
    public HashSet<(int Priority, string Type, string Name)> UserOperators { get; } = [];

    /// <summary>What every build of a system offers, on any platform and in any version; null where that is not known.</summary>
    public LibraryIndex? InEveryBuild(LoadingProfile profile) =>
        profile.IndexOfEveryBuild is not { } name ? null
        : indexes.TryGetValue(name, out LibraryIndex? known) ? known
        : indexes[name] = new LibraryIndex(EmbeddedText.Read(name));
}
