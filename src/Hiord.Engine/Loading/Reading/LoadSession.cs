using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Detection;
using Hiord.Loading.Directives.Computed;
using Hiord.Loading.Discovery;
using Hiord.Loading.Expansion;
using Hiord.Loading.Finding;
using Hiord.Loading.Resolution;
using Hiord.Loading.Running;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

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
    private readonly DialectDetection dialects;
    private ModuleBuilder? currentScript;

    private LoadSession(List<string> given, LoadOptions options, SourceStore store, Foreknowledge known)
    {
        (this.given, this.options, this.store) = (given, options, store);
        environment = new LoadEnvironment(this, new SourceFinder(store, given, options), new LoadDiagnostics());
        known.Aliases.ForEach(environment.SearchPaths.Define);
        environment.UserOperators.UnionWith(known.UserOperators);
        environment.ExportedOperators.UnionWith(known.ExportedOperators);
        IEnumerable<string> wanted = given.Where(path => options.Part?.Files.Contains(path) != false);
        dialects = new DialectDetection(options.Dialect, wanted.Select(store.Get).OfType<OpenedSource>(), environment.Finder);
    }

    /// <summary>Reads the project, a second time where one file turns out to set up what an earlier one needed.</summary>
    public static ProjectBuilder Read(IReadOnlyList<string> files, LoadOptions options, IFileSystem fileSystem)
    {
        List<string> given = [.. files.Select(Path.GetFullPath).Distinct()];
        List<string> wanted = given.FindAll(path => options.Part?.Files.Contains(path) != false);
        SourceStore store = new(fileSystem, options.Jobs);
        store.Prefetch(wanted);
        LoadSession first = new(given, options, store, Foreknowledge.None);
        ProjectBuilder read = first.ReadAll(wanted);
        LoadTimeSearchPaths paths = first.environment.SearchPaths;
        if (StartUpFiles.Above(paths.FilesLackingAliases, store).Except(given).ToList() is [_, ..] startUp)
        {
            // Only their search paths are kept. They are no part of what is checked.
            LoadSession apart = new(startUp, options with { Part = null }, store, Foreknowledge.None);
            apart.ReadAll(startUp);
            apart.environment.SearchPaths.Definitions.ForEach(paths.Define);
        }

        return Foreknowledge.After(first.environment, read.Builders) is { } learnt
            ? new LoadSession(given, options, store, learnt).ReadAll(wanted)
            : read;
    }

    private ProjectBuilder ReadAll(List<string> wanted)
    {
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

        Dictionary<Functor, ModuleBuilder> autoloaded = AutoloadFromPacks();
        expansions.Complete(begun, environment.Runner);
        HashSet<string> verified = [.. given];
        foreach (ModuleBuilder builder in begun)
        {
            builder.RefusedHeads.ForEach(refused => environment.Diagnostics.Report(builder, refused.Error));
            DirectiveEffects.Apply(builder, environment.Runner.Program);
            Module module = builder.Module;
            builder.Parts.IsAmbient |= dialects.SpansTheProject;
            builder.Parts.IsVerified = module.IsTestUnit
                ? module.Parent!.IsVerified
                : module.Files.Exists(file => verified.Contains(file.Path));
        }

        Foreknowledge.MarkLenders(environment, begun);
        return new ProjectBuilder(begun, finished, environment.Diagnostics, environment.Finder) { Autoloaded = autoloaded };
    }

    public LoadedFile Load(OpenedSource source, ModuleBuilder loader, bool isConditional, bool ignoresHeader = false)
    {
        if (loaded.TryGetValue(source.File, out LoadedFile? known))
        {
            return known;
        }

        Dialect own = loader.Module.Dialect;
        Dialect dialect = dialects.OfLoaded(source, loader);
        bool joins = (ignoresHeader || !source.Outline.DeclaresModule) && dialect == own
            && (loader.Profile.LoadsPlainFilesIntoLoader || loader.IsScript);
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

    /// <summary>Loads the files of packs whose indexed predicates some module names, as the autoloader would when it calls them.</summary>
    private Dictionary<Functor, ModuleBuilder> AutoloadFromPacks()
    {
        Dictionary<Functor, ModuleBuilder> autoloaded = [];
        Dictionary<Functor, string> index = begun.Find(builder => builder.Profile.HasPacks) is { } asker
            ? environment.Finder.Packs.Autoloadable(asker.Module.Files[0])
            : [];
        currentScript = null;
        for (int i = 0; i < begun.Count && index.Count > 0; i++)
        {
            ModuleBuilder builder = begun[i];
            HashSet<string> names = [];
            IEnumerable<Clause> clauses = builder.Mentions.Select(each => each.Clause).OfType<Clause>().Concat(builder.Parts.Directives);
            foreach (Clause clause in builder.Profile.HasPacks ? clauses : [])
            {
                ClauseEdits.WalkClause(clause, part => names.Add(TermShapes.NameOf(part) ?? Atom.EmptyList));
            }

            foreach ((Functor functor, string path) in index.Where(each => names.Contains(each.Key.Name)))
            {
                builder.Parts.ProbedPaths.Add(path);
                if (store.Get(path) is { Error: null, Outline.DeclaresModule: true } source)
                {
                    autoloaded[functor] = Load(source, builder, isConditional: false).Builder;
                    builder.DependOn(autoloaded[functor].Module);
                }
            }
        }

        return autoloaded;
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
                environment.AllowsVariableFunctors |= source.Outline.AllowsVariableFunctors;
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
            tested = (loaded.GetValueOrDefault(subject.File) ?? ReadNew(subject, NewModule(subject, dialects.Of(subject), null))).Builder;
        }

        ModuleBuilder builder = NewModule(source, dialects.Of(source), tested);
        if (LoadOrder.IsTestFile(source))
        {
            builder.Parts.ProbedPaths.Add(sibling);
        }

        currentScript = builder.IsScript && tested is null ? builder : null;
        ReadNew(source, builder);
    }

    private ModuleBuilder NewModule(OpenedSource source, Dialect dialect, ModuleBuilder? parent)
    {
        begun.Add(ModuleFactory.ForFile(source, dialect, options.Versions, parent));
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
