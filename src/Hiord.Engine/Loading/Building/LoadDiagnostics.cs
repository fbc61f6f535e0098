namespace Hiord.Loading.Building;

/// <summary>Collects what goes wrong while loading. Which modules are verified is known only at the end.</summary>
internal sealed class LoadDiagnostics
{
    private readonly List<(ModuleBuilder? Builder, Diagnostic Diagnostic)> reported = [];

    /// <summary>The diagnostics of verified modules. Those of a file that is included twice are given once.</summary>
    public List<Diagnostic> OfVerifiedModules() =>
        OnceForEachLibrary(
            [.. reported.Where(each => each.Builder?.Module.IsVerified != false).Select(each => each.Diagnostic).Distinct()]
        );

    public void Report(ModuleBuilder? builder, Diagnostic diagnostic)
    {
        // A missing library is reported once for all that load it, so this module affects what others report.
        builder?.Parts.IsAmbient |= diagnostic.MissingLibrary is not null;
        reported.Add((builder, diagnostic));
    }

    /// <summary>A library that is missing is one cause with one remedy, however many files load it.</summary>
    private static List<Diagnostic> OnceForEachLibrary(List<Diagnostic> all)
    {
        List<Diagnostic> kept = all.FindAll(diagnostic => diagnostic.MissingLibrary is null);
        foreach (
            IGrouping<string?, Diagnostic> loads in all.Where(diagnostic => diagnostic.MissingLibrary is not null)
                .GroupBy(diagnostic => diagnostic.MissingLibrary)
        )
        {
            Diagnostic first = loads.MinBy(diagnostic => diagnostic.Place.File.Path, StringComparer.Ordinal)!;
            int count = loads.Count();
            kept.Add(count == 1 ? first : first with { Help = $"{first.Help}; {count} directives load it" });
        }

        return kept;
    }
}
