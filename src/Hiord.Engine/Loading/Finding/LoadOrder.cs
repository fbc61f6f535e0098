using Hiord.Loading.Discovery;

namespace Hiord.Loading.Finding;

/// <summary>
/// The order in which the given files are loaded, where no directive decides it. It follows from what the files hold, so that
/// renaming one changes no result.
/// </summary>
internal static class LoadOrder
{
    /// <summary>
    /// Files that nothing loads come first, scripts before modules, since they set up what the others need. Of the scripts, the one
    /// that loads most is the likeliest start of the program. A module's place does not depend on its clauses, so an edit of them
    /// leaves the order that the cache recorded.
    /// </summary>
    public static IEnumerable<OpenedSource> Of(List<OpenedSource> sources, SourceFinder finder)
    {
        Dictionary<string, List<string>> loads =
            sources.ToDictionary(source => source.File.Path, source => finder.GuessLoads(source.Outline, source.File).ToList());
        HashSet<string> named = [.. loads.Values.SelectMany(each => each)];
        return sources
            .OrderBy(source => (source.Outline.DeclaresModule, named.Contains(source.File.Path)) switch
            {
                (false, false) => source.Outline.DeclaresPackage || IsTestFile(source) ? 3 : 0,
                (true, false) => 1,
                (true, true) => 2,
                (false, true) => 4,
            })
            .ThenByDescending(source => source.Outline.DeclaresModule ? 0 : CountReached(source.File.Path, loads))
            .ThenBy(source => source.Outline.ModuleName, StringComparer.Ordinal)
            .ThenBy(source => source.Outline.DeclaresModule ? 0 : source.Outline.ClauseHash);
    }

    public static bool IsTestFile(OpenedSource source) => source.File.Path.EndsWith(".plt", StringComparison.OrdinalIgnoreCase);

    private static int CountReached(string start, Dictionary<string, List<string>> loads)
    {
        HashSet<string> reached = [start];
        Stack<string> pending = new(reached);
        while (pending.TryPop(out string? path))
        {
            foreach (string next in (loads.GetValueOrDefault(path) ?? []).Where(reached.Add))
            {
                pending.Push(next);
            }
        }

        return reached.Count;
    }
}
