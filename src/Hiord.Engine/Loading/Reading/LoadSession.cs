namespace Hiord.Loading.Reading;

/// <summary>Where the text of a file went: its namespace, and how much that had before and after.</summary>
internal sealed record LoadedFile(ModuleBuilder Draft, Extent Start)
{
    /// <summary>Null while the file is being read.</summary>
    public Extent? End { get; set; }
}

/// <summary>How many mentions, imports and operators a namespace has.</summary>
internal readonly record struct Extent(int Mentions, int Imports, int Operators)
{
    public static Extent Of(ModuleBuilder draft) => new(draft.Mentions.Count, draft.Imports.Count, draft.Module.Operators.Count);
}

/// <summary>Reads the files of a project depth first, as a Prolog system would, and gives each its namespace.</summary>
internal sealed class LoadSession
{
    private readonly LoadOptions options;
    private readonly List<string> given;
    private readonly SourceStore store;
    private readonly Dictionary<SourceFile, LoadedFile> loaded = [];
    private readonly HashSet<SourceFile> included = [];
    private readonly List<(ModuleBuilder? Draft, Diagnostic Problem)> problems = [];
    private ModuleBuilder? currentScript;
    private LibraryIndex? plainSwi;

    public LoadSession(IReadOnlyList<string> files, LoadOptions options)
    {
        this.options = options;
        given = [.. files.Select(Path.GetFullPath).Distinct()];
        store = new SourceStore(options);
        Finder = new SourceFinder(store, given, options.LibraryPaths);
    }

    public SourceFinder Finder { get; }

    /// <summary>What SWI-Prolog offers without the additions of other platforms and later versions.</summary>
    public LibraryIndex PlainSwi => plainSwi ??= new LibraryIndex(EmbeddedText.Read("swi.tsv"));

    /// <summary>The modules in the order in which reading began.</summary>
    public List<ModuleBuilder> Drafts { get; } = [];

    /// <summary>The modules in the order in which reading ended: each after what it loads, cycles aside.</summary>
    public List<ModuleBuilder> Finished { get; } = [];

    /// <summary>Operators declared in <c>user</c>. Which files see them depends on an order of loading that we may not know.</summary>
    public HashSet<(int Priority, string Type, string Name)> UserOperators { get; } = [];

    /// <summary>The problems of verified modules. Those of a file that is included twice are given once.</summary>
    public List<Diagnostic> Problems =>
        OnceForEachLibrary([.. problems.Where(each => each.Draft?.Module.IsVerified != false).Select(each => each.Problem).Distinct()]);

    public void Report(ModuleBuilder? draft, Diagnostic problem)
    {
        // A missing library is reported once for all that load it.
        draft?.Module.IsAmbient |= problem.MissingLibrary is not null;
        problems.Add((draft, problem));
    }

    public void ReadAll()
    {
        List<string> wanted = given.FindAll(path => options.Part?.Files.Contains(path) != false);
        store.Prefetch(wanted);
        List<OpenedSource> sources = ReadableSources(wanted);
        foreach (OpenedSource source in options.Part?.Roots.Select(store.Get).OfType<OpenedSource>() ?? InLoadingOrder(sources))
        {
            if (!loaded.ContainsKey(source.File) && !included.Contains(source.File))
            {
                currentScript = null;
                LoadRoot(source);
            }
        }

        HashSet<string> verified = [.. given];
        foreach (Module module in Drafts.Select(draft => draft.Module))
        {
            module.IsVerified = module.IsTestUnit ? module.Parent!.IsVerified : module.Files.Exists(file => verified.Contains(file.Path));
        }
    }

    /// <summary>Loads a file for a directive in <paramref name="loader"/>, unless it is loaded already.</summary>
    public LoadedFile Load(OpenedSource source, ModuleBuilder loader, bool isConditional)
    {
        if (loaded.TryGetValue(source.File, out LoadedFile? known))
        {
            return known;
        }

        Dialect own = loader.Module.Dialect;
        bool declaresModule = source.Outline.DeclaresModule;
        Dialect dialect = declaresModule || source.Outline.LooksLikeCiao ? DialectOf(source) : own;

        // Ciao puts a file with no module in user, where SWI-Prolog puts it in the module that loads it.
        bool joins = !declaresModule && dialect == own && (own != Dialect.Ciao || loader.IsScript);
        return joins ? Read(source, loader, isConditional) : ReadNew(source, NewDraft(source, dialect, currentScript));
    }

    /// <summary>The given files that the directives of a file seem to name.</summary>
    public IEnumerable<string> Foreseen(OpenedSource source) =>
        source.Outline.LoadedFiles.Select(each => Finder.Guess(each, source.File)).OfType<string>();

    public void NoteIncluded(SourceFile file) => included.Add(file);

    public ModuleBuilder NewTestUnit(string name, ModuleBuilder parent, SourceFile file)
    {
        Module module = new("plunit_" + name, parent.Module.Dialect) { IsTestUnit = true, Parent = parent.Module };
        module.Files.Add(file);
        module.ProbedPaths.Add(file.Path);
        module.Operators.AddRange(parent.Module.Operators);
        ModuleBuilder unit = new(module, parent.Options) { MayLackOperators = parent.MayLackOperators, UsesChr = parent.UsesChr };
        unit.DependOn(parent.Module);
        Drafts.Add(unit);
        Finished.Add(unit);
        return unit;
    }

    private List<OpenedSource> ReadableSources(List<string> paths)
    {
        List<OpenedSource> sources = [];
        foreach (string path in paths)
        {
            OpenedSource? source = store.Get(path);
            if (source is { Error: null })
            {
                sources.Add(source);
                UserOperators.UnionWith(source.Outline.DeclaresModule ? [] : source.Outline.Operators);
                continue;
            }

            Place place = new(source?.File ?? new SourceFile(path, ""), default);
            Report(null, new Diagnostic(Cause.UnreadableFile, place, $"cannot read this file: {source?.Error ?? "it does not exist"}"));
        }

        return sources;
    }

    /// <summary>Files that nothing loads come first, scripts before modules, since they set up what the others need.</summary>
    private IEnumerable<OpenedSource> InLoadingOrder(List<OpenedSource> sources)
    {
        HashSet<string> named = [.. sources.SelectMany(Foreseen)];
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

    private static bool IsTestFile(OpenedSource source) => source.File.Path.EndsWith(".plt", StringComparison.OrdinalIgnoreCase);

    private void LoadRoot(OpenedSource source)
    {
        // The tests in x.plt are loaded into the module of x.pl.
        ModuleBuilder? tested = null;
        string sibling = Path.ChangeExtension(source.File.Path, ".pl");
        if (IsTestFile(source) && !source.Outline.DeclaresModule && store.Get(sibling) is { Error: null } subject)
        {
            tested = (loaded.GetValueOrDefault(subject.File) ?? ReadNew(subject, NewDraft(subject, DialectOf(subject), null))).Draft;
        }

        ModuleBuilder draft = NewDraft(source, DialectOf(source), tested);
        if (IsTestFile(source))
        {
            draft.Module.ProbedPaths.Add(sibling);
        }

        currentScript = draft.IsScript && tested is null ? draft : null;
        ReadNew(source, draft);
    }

    private Dialect DialectOf(OpenedSource source) =>
        options.Dialect != Dialect.Auto ? options.Dialect
        : source.Outline.LooksLikeCiao ? Dialect.Ciao
        : Dialect.Swi;

    private ModuleBuilder NewDraft(OpenedSource source, Dialect dialect, ModuleBuilder? parent)
    {
        FileOutline outline = source.Outline;
        string name = outline.DeclaresModule ? outline.ModuleName ?? Path.GetFileNameWithoutExtension(source.File.Path) : "user";
        Module module = new(name, dialect) { HasModuleDeclaration = outline.DeclaresModule };
        ModuleBuilder draft = new(module, ReaderOptions.For(dialect)) { ExportsAll = !outline.DeclaresModule };
        if (dialect == Dialect.Ciao)
        {
            CiaoPackages.Begin(draft);
        }
        else if (parent?.Module.Dialect == dialect)
        {
            module.Parent = parent.Module;
            parent.Module.Operators.ForEach(draft.Define);
            draft.MayLackOperators = parent.MayLackOperators;
            draft.DependOn(parent.Module);
        }

        Drafts.Add(draft);
        return draft;
    }

    private LoadedFile ReadNew(OpenedSource source, ModuleBuilder draft)
    {
        LoadedFile file = Read(source, draft, isConditional: false);
        Finished.Add(draft);
        return file;
    }

    private LoadedFile Read(OpenedSource source, ModuleBuilder draft, bool isConditional)
    {
        LoadedFile file = new(draft, Extent.Of(draft));
        loaded.Add(source.File, file);
        new FileReader(this, draft, source, includer: null, isConditional).Read();
        file.End = Extent.Of(draft);
        return file;
    }

    /// <summary>A library that is missing is one cause with one remedy, however many files load it.</summary>
    private static List<Diagnostic> OnceForEachLibrary(List<Diagnostic> all)
    {
        List<Diagnostic> kept = all.FindAll(problem => problem.MissingLibrary is null);
        foreach (
            IGrouping<string?, Diagnostic> loads in all.Where(problem => problem.MissingLibrary is not null)
                .GroupBy(problem => problem.MissingLibrary)
        )
        {
            Diagnostic first = loads.MinBy(problem => problem.Place.File.Path, StringComparer.Ordinal)!;
            int count = loads.Count();
            kept.Add(count == 1 ? first : first with { Help = $"{first.Help}; {count} directives load it" });
        }

        return kept;
    }
}
