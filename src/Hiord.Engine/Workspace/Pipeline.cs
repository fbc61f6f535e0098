using Hiord.Base;
using Hiord.Gate;
using Hiord.Gate.Configuration;
using Hiord.Loading;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Rules;
using Hiord.Specs;
using Hiord.Specs.Assertions;
using Hiord.Verification.Results;
using Hiord.Verification.Scheduling;
using Hiord.Workspace.Caching;
using Hiord.Workspace.Caching.Storage;
using Hiord.Workspace.Discovery;
using Hiord.Workspace.Files;

namespace Hiord.Workspace;

/// <summary>
/// One run, in stages: configure, discover, load, read the specification, verify, report. Each stage runs when it
/// is first needed, so a verb takes the ones that it wants. Use it from one thread, on a large stack.
/// </summary>
internal sealed class Pipeline
{
    private readonly List<string> paths;
    private readonly List<string> packFolders = PackFolders.OfThisMachine();

    /// <exception cref="InvalidInputException">A path does not exist, or the configuration is wrong.</exception>
    public Pipeline(CheckOptions options)
    {
        Options = options;
        WorkingDirectory = Path.GetFullPath(options.WorkingDirectory ?? ".");
        paths = [.. options.Paths.Select(Existing)];
        Settings = ConfigurationFinder.Settle(options, paths, WorkingDirectory);
        Jobs = options.Jobs is int jobs and < 1
            ? throw new InvalidInputException($"the number of jobs must be at least 1, not {jobs}")
            : options.Jobs ?? Environment.ProcessorCount;
    }

    public CheckOptions Options { get; }

    public string WorkingDirectory { get; }

    public ProjectSettings Settings { get; }

    public int Jobs { get; }

    /// <summary>Told how many modules are done, and of how many. Any thread may call it.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <summary>Whether what is inferred of each predicate is wanted.</summary>
    public bool DescribePredicates { get; init; }

    /// <summary>How the Prolog files are read. Edits are tried out by giving other bytes than the disk holds.</summary>
    public IFileSystem? FileSystem { get; init; }

    /// <summary>Whether the paths name only a part of the configured project.</summary>
    public bool IsPartial => paths.Count > 0 && !paths.Exists(path => new PathStyle(path).Beneath(Settings.Root) is not null);

    public SourceSet Sources => field ??= SourceSet.Discover(paths, Settings, Cache is null ? null : Cache.IsKnownSource);

    public Project Project => field ??= ProjectLoader.Load(Sources.Files, LoadOptions, FileSystem ?? DiskFileSystem.Instance);

    public Specification Specification => field ??= SpecificationReader.Read(Project);

    public VerifierSettings VerifierSettings => field ??= SettingsFor(Project);

    public Outcome Outcome => field ??= ProjectVerifier.Verify(Specification, VerifierSettings);

    /// <summary>What the cache left to do, where there is one.</summary>
    public CacheWork? CacheWork => Cache?.Work;

    /// <summary>What is inferred is not kept, and the cache knows only the files on disk.</summary>
    private ResultCache? Cache =>
        field ??=
            Options.CacheDirectory is { } folder && !DescribePredicates && FileSystem is null
                ? new ResultCache(new CacheFolder(folder), CacheKey(), Jobs)
                : null;

    private LoadOptions LoadOptions =>
        new()
        {
            Dialect = Settings.Dialect,
            Versions = Settings.SwiVersions,
            LibraryPaths = Settings.LibraryPaths,
            Aliases = Settings.Aliases,
            Stubs = Settings.Stubs,
            PackFolders = packFolders,
            Jobs = Jobs,
        };

    /// <summary>All the stages.</summary>
    public CheckResult Check()
    {
        // Read first, so that a damaged baseline does not cost a whole analysis.
        Baseline? baseline = ReadBaseline();
        return Report(Observe(), baseline);
    }

    /// <summary>The stages up to verification. If the engine fails as a whole, that is the one observation.</summary>
    public Observations Observe()
    {
        List<string> files = Sources.Files;
        try
        {
            Job NewJob() => new(files, LoadOptions, SettingsFor, Observe) { VouchedFor = Sources.VouchedFor };
            return WithDiscovery(Cache?.Observe(NewJob()) ?? Observe(Specification, Outcome));
        }
        catch (Exception error) when (error is not InvalidInputException && files.Count > 0)
        {
            Diagnostic failure = new(
                Cause.InternalError,
                new Place(new SourceFile(files[0], ""), default),
                $"the run failed: {error.Message}"
            )
            {
                Help = $"report this, with the files:\n{error}",
            };
            return new Observations([], Sources.Problems, new Outcome([], [failure], []), []);
        }
    }

    public CheckResult Report(Observations observed, Baseline? baseline) =>
        new ReportBuilder(Settings)
        {
            Baseline = baseline,
            IsJudged = Judges(observed),
            ForeignFiles = Sources.Foreign,
        }.Build(observed);

    /// <summary>What is wrong with the files as they are read, for a verb that does not verify them.</summary>
    public CheckResult ReportProblems() =>
        new ReportBuilder(Settings) { Baseline = ReadBaseline(), IsVerified = false }.Build(
            WithDiscovery(Observe(Specification, new Outcome([], [], [])))
        );

    public IReadOnlyList<ConformanceRow> Conformance() =>
        [
            .. ProjectVerifier
                .ConformanceTable(Specification, VerifierSettings)
                .Select(conformity => conformity.ToRow())
                .OrderBy(row => $"{row.PropertyModule}\0{row.Property}\0{row.Module}\0{row.Predicate}", StringComparer.Ordinal),
        ];

    /// <summary>Whether this run speaks for a file: it verified the file, or the file is gone.</summary>
    public static Func<string, bool> Judges(Observations observed)
    {
        HashSet<string> verified = [.. observed.Files.Select(file => file.Path)];
        return path => verified.Contains(path) || !Path.Exists(path);
    }

    private Baseline? ReadBaseline() =>
        Settings.Baseline switch
        {
            null => null,
            string path when File.Exists(path) => Baseline.Read(Disk.ReadText(path, "baseline")),
            string path => throw new InvalidInputException($"there is no baseline at `{path}`", help: "run `hiord baseline` to write it"),
        };

    private VerifierSettings SettingsFor(Project project) =>
        new()
        {
            Entries = Entries(project),
            Limits = Settings.Limits,
            Checks = RuleCatalogue.Checks,
            Jobs = Jobs,
            DescribePredicates = DescribePredicates,
            Progress = Progress,
        };

    /// <summary>Several paths are a list of files that may grow, as MSBuild's does, and still name the same project.</summary>
    private ulong CacheKey() =>
        new Digest()
            .Add(Settings.Root)
            .Add(paths is [var only] ? only : null)
            .Add(IsPartial)
            .Add((int)Settings.Dialect)
            .Add(Settings.SwiVersions.Lowest)
            .Add(Settings.SwiVersions.Highest)
            .AddAll(Settings.LibraryPaths)
            .AddAll(Settings.Aliases.SelectMany(alias => new[] { alias.Name, alias.Folder }))
            .AddAll(Settings.Stubs.Select(stub => $"{stub.Alias}\0{stub.Name}\0{stub.Path}"))
            .AddAll(packFolders)
            .AddAll(Settings.Entries.Select(entry => $"{entry.Indicator} {entry.Location is null}"))
            .Add(Settings.Limits.ToString())
            .Value;

    private Observations WithDiscovery(Observations observed) => observed with { Problems = [.. Sources.Problems, .. observed.Problems] };

    private static Observations Observe(Specification specification, Outcome outcome)
    {
        Dictionary<string, SourceFile> verified = [];
        HashSet<string> imported = [];
        List<Label> trusted = [];
        foreach (Module module in specification.Project.Modules)
        {
            foreach (SourceFile file in module.Files)
            {
                _ = module.IsVerified ? verified.TryAdd(file.Path, file) : imported.Add(file.Path);
            }

            foreach (Predicate predicate in module.Predicates.Values)
            {
                foreach (Assertion assertion in specification.AssertionsOf(predicate))
                {
                    if (assertion.IsTrusted && assertion.Origin == AssertionOrigin.Written)
                    {
                        trusted.Add(new Label(assertion.Place, predicate.ToString()));
                    }
                }
            }
        }

        // A file that was only imported is not this run's to judge. What it lost shows as open conditions in the others.
        List<Diagnostic> problems = [.. specification.Project.Problems, .. specification.Problems];
        problems.RemoveAll(problem => imported.Contains(problem.Place.File.Path) && !verified.ContainsKey(problem.Place.File.Path));
        List<SourceFile> files = [.. verified.Values];
        files.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
        return new Observations(files, problems, outcome, trusted) { Blind = BlindSpotNotes.Gather(specification.Project.Modules) };
    }

    /// <summary>A misspelt entry would reach nothing, and everything would be proved.</summary>
    private List<string> Entries(Project project)
    {
        if (Settings.Entries.Count == 0)
        {
            return [];
        }

        HashSet<string> defined =
        [
            .. project.Modules.SelectMany(module =>
                module.Predicates.Keys.SelectMany(functor => new[] { $"{functor}", $"{module}:{functor}" })
            ),
        ];
        if (Settings.Entries.FirstOrDefault(entry => !defined.Contains(entry.Indicator)) is not NamedEntry missing)
        {
            return [.. Settings.Entries.Select(entry => entry.Indicator)];
        }

        // A part of the project need not hold the configuration's entries. Its exports stand in, which admit more calls.
        return IsPartial && missing.Location is not null
            ? []
            : throw new InvalidInputException(
                $"the entry `{missing.Indicator}` is not defined",
                missing.Location,
                Spelling.Suggestion(missing.Indicator, defined)
            );
    }

    private string Existing(string path)
    {
        string full = Disk.FullPath(path, WorkingDirectory);
        return Path.Exists(full) ? full : throw new InvalidInputException($"there is no file or folder `{path}`");
    }
}
