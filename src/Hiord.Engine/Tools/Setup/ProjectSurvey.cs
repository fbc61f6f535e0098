using Hiord.Base;
using Hiord.Loading.Finding;
using Hiord.Program;
using Hiord.Rules.Reading;
using Hiord.Syntax;
using Hiord.Workspace;
using Hiord.Workspace.Files;

namespace Hiord.Tools.Setup;

/// <summary>A library that the project loads and that is nowhere to be found.</summary>
/// <param name="Library">What stands in <c>library(...)</c>.</param>
/// <param name="Advice">The help of its finding, which names the packs that <c>pack.pl</c> requires.</param>
/// <param name="Pack">A guess at the pack that has it; null where <c>pack.pl</c> says what is missing, or the dialect has no packs.</param>
internal sealed record AbsentLibrary(string Library, string? Advice, string? Pack);

/// <summary>What reading a project with no configuration shows that its configuration should say. Paths start from its root.</summary>
internal sealed record ProjectSurvey
{
    private const string LibraryAlias = "library";

    public IReadOnlyList<Exclusion> Exclusions { get; private init; } = [];

    public IReadOnlyList<ProposedFolder> Aliases { get; private init; } = [];

    /// <summary>The folders that hold a file named like a library that was not found for certain.</summary>
    public IReadOnlyList<ProposedFolder> LibraryFolders { get; private init; } = [];

    public IReadOnlyList<AbsentLibrary> AbsentLibraries { get; private init; } = [];

    /// <summary>The packs that <c>pack.pl</c> requires and that are not installed.</summary>
    public IReadOnlyList<string> RequiredPacks { get; private init; } = [];

    /// <summary>Loads the project, and verifies nothing.</summary>
    public static ProjectSurvey Of(Pipeline pipeline)
    {
        PathStyle paths = new(pipeline.Settings.Root);
        CheckResult read = pipeline.ReportProblems();
        List<Finding> findings = [.. read.Findings, .. read.Suppressed];
        HashSet<string> notProlog =
            [.. findings.Where(finding => finding.Rule == NotPrologRule.Declared).Select(finding => paths.Relative(finding.Location.File))];
        List<string> files = [.. pipeline.Sources.Files.Select(paths.Relative).Union(notProlog)];
        List<Exclusion> exclusions =
            ProposedExclusions.Of(files, notProlog, folder => Disk.IsRepositoryRoot(Path.Combine(paths.Root, folder)));

        List<UnsettledLoad> loads = [.. UnsettledLoads(pipeline.Project, findings)];
        List<ProposedFolder> folders = ProposedAliases.Of(loads.Select(load => load.File), files);
        return new ProjectSurvey
        {
            Exclusions = exclusions,
            Aliases = folders.FindAll(folder => folder.Alias != LibraryAlias),
            LibraryFolders = folders.FindAll(folder => folder.Alias == LibraryAlias),
            RequiredPacks = [.. loads.SelectMany(load => load.MissingPacks).Distinct().Order(StringComparer.Ordinal)],
            AbsentLibraries =
            [
                .. loads
                    .Where(load => load.File.Alias == LibraryAlias && load.Finding.Rule == UnresolvedModuleRule.Declared)
                    .Where(load => !ProposedExclusions.Covers(exclusions, paths.Relative(load.Finding.Location.File)))
                    .Select(load => new AbsentLibrary(load.File.Path, load.Finding.Help, PackOf(load)))
                    .DistinctBy(absent => absent.Library)
                    .OrderBy(absent => absent.Library, StringComparer.Ordinal),
            ],
        };
    }

    private static string? PackOf(UnsettledLoad load) =>
        load.Loader.Profile.Loading.HasPacks && load.MissingPacks.Count == 0 ? load.File.Path.Split('/')[0] : null;

    /// <summary>The loads whose file was not found, or was found by its name alone, which is a blind spot.</summary>
    private static IEnumerable<UnsettledLoad> UnsettledLoads(Project project, List<Finding> findings)
    {
        ILookup<Place, Finding> byPlace = findings
            .Where(finding => finding.Rule == UnresolvedModuleRule.Declared || finding.Rule == BlindSpotRule.Declared)
            .ToLookup(finding => finding.Location.Place);
        foreach (Module module in project.Modules)
        {
            foreach (LoadDirective load in module.Loads.Where(load => load.Module?.IsLibrary != true))
            {
                if (load.File is Compound { Arguments: [Term inner] } alias && SourceFinder.RelativePath(inner) is string path)
                {
                    foreach (Finding finding in byPlace[new Place(load.Place.File, load.File.Span)])
                    {
                        yield return new UnsettledLoad(new WantedFile(alias.Name, path), module, finding, load.MissingPacks);
                    }
                }
            }
        }
    }

    private sealed record UnsettledLoad(WantedFile File, Module Loader, Finding Finding, IReadOnlyList<string> MissingPacks);
}
