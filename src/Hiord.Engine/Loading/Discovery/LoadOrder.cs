namespace Hiord.Loading.Discovery;

/// <summary>The order in which the given files are loaded, where no directive decides it.</summary>
internal static class LoadOrder
{
    /// <summary>Files that nothing loads come first, scripts before modules, since they set up what the others need.</summary>
    public static IEnumerable<OpenedSource> Of(List<OpenedSource> sources, SourceFinder finder)
    {
        HashSet<string> named = [.. sources.SelectMany(source => finder.GuessLoads(source.Outline, source.File))];
        return sources.OrderBy(source =>
            (source.Outline.DeclaresModule, named.Contains(source.File.Path)) switch
            {
                (false, false) => source.Outline.DeclaresPackage || IsTestFile(source) ? 3 : 0,
                (true, false) => 1,
                (true, true) => 2,
                (false, true) => 4,
            }
        );
    }

    public static bool IsTestFile(OpenedSource source) => source.File.Path.EndsWith(".plt", StringComparison.OrdinalIgnoreCase);
}
