using Hiord.Base;

namespace Hiord.Loading.Building;

/// <summary>Collects what goes wrong while loading. Which modules are verified is known only at the end.</summary>
internal sealed class LoadDiagnostics
{
    private readonly List<(ModuleBuilder? Builder, Entry Entry)> reported = [];

    /// <summary>Notes a fault in a module, or with no module one of the project as a whole.</summary>
    public void Report(ModuleBuilder? builder, Diagnostic diagnostic, string? missingLibrary = null)
    {
        // A missing library is reported once for all that load it, so this module affects what others report.
        builder?.Parts.IsAmbient |= missingLibrary is not null;
        reported.Add((builder, new Entry(diagnostic, missingLibrary)));
    }

    /// <summary>The diagnostics of verified modules. Those of a file that is included twice are given once.</summary>
    public List<Diagnostic> OfVerifiedModules()
    {
        List<Entry> all = [.. reported.Where(each => each.Builder?.Module.IsVerified != false).Select(each => each.Entry).Distinct()];
        List<Diagnostic> kept = [.. all.Where(each => each.MissingLibrary is null).Select(each => each.Diagnostic)];

        // A missing library is one cause with one remedy, however many files load it.
        foreach (IGrouping<string?, Entry> loads in all.Where(each => each.MissingLibrary is not null).GroupBy(each => each.MissingLibrary))
        {
            Diagnostic first = loads.MinBy(each => each.Diagnostic.Place.File.Path, StringComparer.Ordinal)!.Diagnostic;
            int count = loads.Count();
            kept.Add(count == 1 ? first : first with { Help = $"{first.Help}; {count} directives load it" });
        }

        return UnreadableFiles.Fold(kept);
    }

    private sealed record Entry(Diagnostic Diagnostic, string? MissingLibrary);
}
