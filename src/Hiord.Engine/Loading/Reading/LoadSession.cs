namespace Hiord.Loading.Reading;

/// <summary>Reads the files of a project depth first, as a Prolog system would, and gives each its namespace.</summary>
internal sealed class LoadSession : IFileLoader
{
    private readonly LoadOptions options;
    private readonly List<string> given;
    private readonly SourceStore store;
    private readonly Dictionary<SourceFile, LoadedFile> loaded = [];
    private readonly HashSet<SourceFile> included = [];
    private readonly List<ModuleBuilder> begun = [];
    private readonly List<ModuleBuilder> finished = [];
    private readonly ExpansionChain expansions = new();
    private readonly LoadEnvironment environment;
    private ModuleBuilder? currentScript;

    public LoadSession(IReadOnlyList<string> files, LoadOptions options, IFileSystem fileSystem)
    {
        this.options = options;
        given = [.. files.Select(Path.GetFullPath).Distinct()];
        store = new SourceStore(fileSystem, options.Jobs);
        environment = new LoadEnvironment(this, new SourceFinder(store, given, options.LibraryPaths), new LoadDiagnostics());
    }

    public LoadTimeSearchPaths SearchPaths => environment.SearchPaths;

    public ProjectBuilder ReadAll()
    {
        List<string> wanted = given.FindAll(path => options.Part?.Files.Contains(path) != false);
        store.Prefetch(wanted);
        List<OpenedSource> sources = ReadableSources(wanted);
        IEnumerable<OpenedSource> roots =
            options.Part?.Roots.Select(store.Get).OfType<OpenedSource>() ?? LoadOrder.Of(sources, environment.Finder);
        foreach (OpenedSource source in roots)
        {
            if (!loaded.ContainsKey(source.File) && !included.Contains(source.File))
            {
                currentScript = null;
                LoadRoot(source);
            }
        }

        HashSet<string> verified = [.. given];
        foreach (ModuleBuilder builder in begun)
        {
            DirectiveEffects.Apply(builder);
            Module module = builder.Module;
            builder.Parts.IsVerified = module.IsTestUnit
                ? module.Parent!.IsVerified
                : module.Files.Exists(file => verified.Contains(file.Path));
        }

        return new ProjectBuilder(begun, finished, environment.Diagnostics);
    }

    public LoadedFile Load(OpenedSource source, ModuleBuilder loader, bool isConditional)
    {
        if (loaded.TryGetValue(source.File, out LoadedFile? known))
        {
            return known;
        }

        Dialect own = loader.Module.Dialect;
        Dialect dialect = DialectDetection.OfLoaded(source.Outline, options.Dialect, own);
        bool joins = !source.Outline.DeclaresModule && dialect == own && (loader.Profile.LoadsPlainFilesIntoLoader || loader.IsScript);
        return joins ? Read(source, loader, isConditional) : ReadNew(source, NewModule(source, dialect, currentScript));
    }

    public void Include(OpenFile file, ModuleBuilder builder, Branch? branch)
    {
        included.Add(file.Source.File);
        new FileReader(new LoadContext(environment, file, builder, branch), expansions).Read();
    }

    public ModuleBuilder NewTestUnit(string name, ModuleBuilder parent, SourceFile file)
    {
        ModuleBuilder unit = ModuleFactory.ForTestUnit(name, parent, file);
        begun.Add(unit);
        environment.Runner.Program.Add(unit);
        finished.Add(unit);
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
                environment.UserOperators.UnionWith(source.Outline.DeclaresModule ? [] : source.Outline.Operators);
                continue;
            }

            Place place = new(source?.File ?? new SourceFile(path, ""), default);
            string message = $"cannot read this file: {source?.Error ?? "it does not exist"}";
            environment.Diagnostics.Report(null, new Diagnostic(Cause.UnreadableFile, place, message));
        }

        return sources;
    }

    private void LoadRoot(OpenedSource source)
    {
        // The tests in x.plt are loaded into the module of x.pl.
        ModuleBuilder? tested = null;
        string sibling = Path.ChangeExtension(source.File.Path, ".pl");
        if (LoadOrder.IsTestFile(source) && !source.Outline.DeclaresModule && store.Get(sibling) is { Error: null } subject)
        {
            tested = (loaded.GetValueOrDefault(subject.File) ?? ReadNew(subject, NewModule(subject, DialectOf(subject), null))).Builder;
        }

        ModuleBuilder builder = NewModule(source, DialectOf(source), tested);
        if (LoadOrder.IsTestFile(source))
        {
            builder.Parts.ProbedPaths.Add(sibling);
        }

        currentScript = builder.IsScript && tested is null ? builder : null;
        ReadNew(source, builder);
    }

    private Dialect DialectOf(OpenedSource source) => DialectDetection.Of(source.Outline, options.Dialect);

    private ModuleBuilder NewModule(OpenedSource source, Dialect dialect, ModuleBuilder? parent)
    {
        begun.Add(ModuleFactory.ForFile(source, dialect, parent));
        environment.Runner.Program.Add(begun[^1]);
        return begun[^1];
    }

    private LoadedFile ReadNew(OpenedSource source, ModuleBuilder builder)
    {
        LoadedFile file = Read(source, builder, isConditional: false);
        finished.Add(builder);
        return file;
    }

    private LoadedFile Read(OpenedSource source, ModuleBuilder builder, bool isConditional)
    {
        LoadedFile file = new(builder, Extent.Of(builder));
        loaded.Add(source.File, file);
        Branch? branch = isConditional ? new Branch(null, new object()) : null;
        environment.Runner.BeginFile(source.File, builder);
        new FileReader(new LoadContext(environment, new OpenFile(source, null), builder, branch), expansions).Read();
        environment.Runner.EndFile();
        file.End = Extent.Of(builder);
        return file;
    }
}
