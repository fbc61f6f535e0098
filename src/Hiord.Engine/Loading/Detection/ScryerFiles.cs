using Hiord.Base.Budgets.Input;
using Hiord.Loading.Discovery;
using Hiord.Loading.Finding;

namespace Hiord.Loading.Detection;

/// <summary>
/// Tells which files are written for Scryer Prolog or Trealla. A file shows it by the libraries that it loads. One that shows nothing
/// goes with the files that load it, or else with the nearest folder in which some file shows something.
/// </summary>
internal sealed class ScryerFiles
{
    private readonly ImportLookup imports;
    private readonly bool isSystemSource;
    private readonly Dictionary<OpenedSource, int> leanings = [];
    private readonly HashSet<OpenedSource> loadedByScryer = [];
    private readonly Dictionary<string, (int Files, int For, int Against)> folders = [];

    public ScryerFiles(IReadOnlyList<OpenedSource> sources, ImportLookup imports)
    {
        this.imports = imports;

        // The system's own library supplies the very libraries by which the system is known.
        isSystemSource = sources.Any(source => Path.GetFileName(source.File.Path) == "iso_ext.pl"
            && sources.Any(other => other.File.Path == Path.Combine(SourceFinder.FolderOf(source.File), "builtins.pl")));
        List<OpenedSource> shown = [.. sources.Where(source => MayBeFor(source) && LeaningOf(source) > 0)];
        Exist = shown.Count > 0;
        if (!Exist)
        {
            return;
        }

        for (int i = 0; i < shown.Count; i++)
        {
            shown.AddRange(imports.LoadedBy(shown[i]).Where(loaded => LeaningOf(loaded) == 0 && loadedByScryer.Add(loaded)).ToList());
        }

        foreach (OpenedSource source in sources)
        {
            int leaning = LeaningOf(source);
            foreach (string folder in FoldersAbove(source))
            {
                (int files, int pro, int against) = folders.GetValueOrDefault(folder);
                folders[folder] = (files + 1, pro + (leaning > 0 ? 1 : 0), against + (leaning < 0 ? 1 : 0));
            }
        }
    }

    /// <summary>Whether any of the project's files shows by itself that it is for Scryer.</summary>
    public bool Exist { get; }

    public bool Contains(OpenedSource source)
    {
        if (!Exist && !MayBeFor(source))
        {
            return false;
        }

        if (LeaningOf(source) is not 0 and var leaning)
        {
            return leaning > 0;
        }

        // One example for Scryer does not decide for a large project whose files rely on SWI-Prolog's autoloading.
        (int files, int pro, int against) =
            FoldersAbove(source).Select(folders.GetValueOrDefault).FirstOrDefault(count => count.For + count.Against > 0);
        return loadedByScryer.Contains(source) || (pro > against && pro * LoadingLimits.FilesPerDialectSign >= files);
    }

    /// <summary>Whether a file shows by itself that it is for another system.</summary>
    public bool IsAgainst(OpenedSource source) => LeaningOf(source) < 0;

    // `lambda` and `reif` are missing here, since SWI-Prolog has packs of these names.
    private static bool IsOnlyInScryer(string library) =>
        library is "dcgs" or "clpz" or "iso_ext" or "si" or "cont" or "diag" or "tls" or "wasm" or "builtins"
            or "serialization/json" or "serialization/abnf" or "numerics/special_functions";

    /// <summary>SWI-Prolog lacks these, but SICStus or Ciao has one of the name.</summary>
    private static bool IsNotInSwi(string library) =>
        library is "atts" or "between" or "format" or "freeze" or "os" or "queues" or "sockets";

    private static bool MayBeFor(OpenedSource source) =>
        source.Outline.Signs.NamedSystem == Dialect.Scryer
        || source.Outline.Signs.Libraries.Select(ImportLookup.NameOf).Any(name => IsOnlyInScryer(name) || IsNotInSwi(name));

    private static IEnumerable<string> FoldersAbove(OpenedSource source)
    {
        for (string? folder = Path.GetDirectoryName(source.File.Path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }

    /// <summary>Positive for Scryer, negative for another system, and zero for a file that shows nothing.</summary>
    private int LeaningOf(OpenedSource source) => leanings.TryGetValue(source, out int known) ? known : leanings[source] = Weigh(source);

    private int Weigh(OpenedSource source)
    {
        DialectSigns signs = source.Outline.Signs;
        if (signs.HasCiaoHeader || signs.NamedSystem is not null || Path.GetFileName(source.File.Path) == "pack.pl")
        {
            return signs.NamedSystem == Dialect.Scryer ? 1 : -1;
        }

        List<string> names =
            [.. signs.Libraries.Where(each => isSystemSource || !imports.IsSupplied(each, source)).Select(ImportLookup.NameOf)];
        List<string> lacking = names.FindAll(name => !ImportLookup.IsStandard(name, Dialect.Scryer));
        return names.Count(name => IsOnlyInScryer(name) || (lacking.Count == 0 && IsNotInSwi(name)))
            - lacking.Count(name => ImportLookup.IsStandard(name, Dialect.Swi));
    }
}
