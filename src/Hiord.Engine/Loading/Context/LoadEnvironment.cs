using Hiord.Loading.Building;
using Hiord.Loading.Finding;
using Hiord.Loading.Running;

namespace Hiord.Loading.Context;

/// <summary>A term that could not be read, with the number of operators that <c>user</c> had by then.</summary>
internal sealed record UnreadTerm(Place Place, bool IsInPlainFile, int UserOperators);

/// <summary>What all files of one load share, as the global state of a Prolog system would hold it.</summary>
internal sealed class LoadEnvironment(IFileLoader loader, SourceFinder finder, LoadDiagnostics diagnostics)
{
    public IFileLoader Loader => loader;

    public SourceFinder Finder => finder;

    public LoadDiagnostics Diagnostics => diagnostics;

    /// <summary>Operators declared in <c>user</c>. Which files see them depends on an order of loading that we may not know.</summary>
    public HashSet<(int Priority, string Type, string Name)> UserOperators { get; } = [];

    /// <summary>Operators that the project's modules export. A file with no module may count on those modules being loaded first.</summary>
    public HashSet<(int Priority, string Type, string Name)> ExportedOperators { get; } = [];

    /// <summary>Some file sets <c>allow_variable_name_as_functor</c>, which holds for all that is loaded after it.</summary>
    public bool AllowsVariableFunctors { get; set; }

    public List<UnreadTerm> UnreadTerms { get; } = [];

    /// <summary>Runs goals against what has been read so far.</summary>
    public LoadTimeRunner Runner { get; } = new(finder);

    /// <summary>The clauses of <c>file_search_path/2</c> that the project has written or asserted.</summary>
    public LoadTimeSearchPaths SearchPaths => field ??= new LoadTimeSearchPaths(Runner, finder);
}
