using Hiord.Loading.Building;
using Hiord.Program;

namespace Hiord.Loading.Expansion.Hooks.Finding;

/// <summary>
/// Which module loads which, and so which hooks have been loaded when a file is read. A <i>start</i> is a file that the project does
/// not load at any fixed time: one that nothing loads, or one that is autoloaded. Each start sees only the hooks that it loads itself.
/// </summary>
internal sealed class LoadGraph
{
    private readonly Stack<(ModuleBuilder Builder, ModuleBuilder Start)> open = [];
    private readonly Dictionary<ModuleBuilder, ModuleBuilder> startOf = [];
    private readonly Dictionary<Module, ModuleBuilder> builderOf = [];
    private readonly HashSet<Import> lazy = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<ExpansionHook, HashSet<ModuleBuilder>> loadedBefore = [];
    private readonly Dictionary<ModuleBuilder, (int Imports, HashSet<ModuleBuilder> Loaded)> loadedBy = [];
    private readonly Dictionary<ModuleBuilder, HashSet<ModuleBuilder>> loadersOf = [];
    private readonly Dictionary<ModuleBuilder, ModuleBuilder?> onlyStartOf = [];
    private ILookup<ModuleBuilder, ModuleBuilder>? directLoaders;
    private bool isAutoloading;

    /// <summary>Grows whenever a file is begun or ended.</summary>
    public int Version { get; private set; }

    public void BeginFile(ModuleBuilder builder)
    {
        ModuleBuilder start = open.Count == 0 || isAutoloading ? builder : open.Peek().Start;
        open.Push((builder, start));
        startOf.TryAdd(builder, start);
        builderOf.TryAdd(builder.Module, builder);
        isAutoloading = false;
        Version++;
    }

    public void EndFile()
    {
        (ModuleBuilder builder, ModuleBuilder start) = open.Pop();
        isAutoloading = open.Count > 0 && builder == start && open.Peek().Start != start;
        Version++;
    }

    /// <summary>Obeys an <c>autoload</c> directive, whose files are loaded only when one of their predicates is first called.</summary>
    public void Autoload(ModuleBuilder builder, Action obey)
    {
        int before = builder.Imports.Count;
        isAutoloading = true;
        obey();
        isAutoloading = false;
        lazy.UnionWith(builder.Imports.Skip(before));
    }

    public bool IsLazy(Import import) => lazy.Contains(import);

    public void NoteHook(ExpansionHook hook) => loadedBefore[hook] = LoadedBy(hook.Definer);

    /// <summary>The modules that the present start has loaded, or is loading.</summary>
    public HashSet<ModuleBuilder> LoadedSoFar(ModuleBuilder current)
    {
        ModuleBuilder start = open.Peek().Start;
        return Reachable.From([current, .. open.Where(each => each.Start == start).Select(each => each.Builder)],
            each => Loads(each, surely: false));
    }

    /// <summary>The modules that one is sure to have loaded by now, itself included.</summary>
    public HashSet<ModuleBuilder> LoadedBy(ModuleBuilder builder)
    {
        if (!loadedBy.TryGetValue(builder, out (int Imports, HashSet<ModuleBuilder> Loaded) known)
            || known.Imports != builder.Imports.Count)
        {
            loadedBy[builder] = known = (builder.Imports.Count, Reachable.From([builder], each => Loads(each, surely: true)));
        }

        return known.Loaded;
    }

    /// <summary>Called once all files are read, before the questions below.</summary>
    public void Complete(List<ModuleBuilder> builders)
    {
        loadedBy.Clear();
        directLoaders = builders
            .SelectMany(loader => Loads(loader, surely: false).Select(loaded => (loaded, loader)))
            .ToLookup(each => each.loaded, each => each.loader);
    }

    /// <summary>The modules that may load one, directly or not, and itself.</summary>
    public HashSet<ModuleBuilder> LoadersOf(ModuleBuilder builder) => loadersOf.TryGetValue(builder, out HashSet<ModuleBuilder>? known)
        ? known
        : loadersOf[builder] = Reachable.From([builder], each => directLoaders![each]);

    /// <summary>Whether a hook that was in force in a module is so however the project is loaded.</summary>
    /// <param name="hook">The hook.</param>
    /// <param name="builder">The module.</param>
    /// <param name="loadsItself">Whether the module had itself loaded the hook by then.</param>
    public bool IsAlwaysAfter(ExpansionHook hook, ModuleBuilder builder, bool loadsItself)
    {
        builder = Outer(builder);

        // In a cycle of imports the order depends on which module is loaded first.
        return builder == Outer(hook.Definer)
            || (loadsItself && !loadedBefore[hook].Contains(builder))
            || (OnlyStartOf(builder) is { } start && LoadedBy(start).Contains(hook.Definer));
    }

    /// <summary>Whether text that was read without a hook is so however the project is loaded.</summary>
    public bool IsAlwaysBefore(ExpansionHook hook, ModuleBuilder builder)
    {
        builder = Outer(builder);
        return !hook.IsAssertedLater
            && (builder == Outer(hook.Definer)
                || (loadedBefore[hook].Contains(builder) && !LoadersOf(hook.Definer).Contains(builder))
                || (OnlyStartOf(hook.Definer) is { } start && startOf.GetValueOrDefault(builder) == start));
    }

    private ModuleBuilder Outer(ModuleBuilder builder) =>
        builder.Module.IsTestUnit && builderOf.TryGetValue(Outermost(builder.Module), out ModuleBuilder? outer) ? outer : builder;

    private static Module Outermost(Module module) => module.IsTestUnit ? Outermost(module.Parent!) : module;

    private ModuleBuilder? OnlyStartOf(ModuleBuilder builder)
    {
        if (!onlyStartOf.TryGetValue(builder, out ModuleBuilder? start))
        {
            List<ModuleBuilder> starts = [.. LoadersOf(builder).Where(each => startOf.GetValueOrDefault(each) == each)];
            onlyStartOf[builder] = start = starts is [var only] ? only : null;
        }

        return start;
    }

    private IEnumerable<ModuleBuilder> Loads(ModuleBuilder builder, bool surely)
    {
        IEnumerable<ModuleBuilder> imported = builder.Imports
            .Where(each => !lazy.Contains(each) && !(surely && each.IsConditional))
            .Select(each => each.Builder)
            .OfType<ModuleBuilder>();

        // Tests, in a block or in a file of their own, are loaded after the module that they test.
        bool isTest = builder.Module.IsTestUnit || (builder.IsScript && startOf.GetValueOrDefault(builder) == builder);
        return isTest && builder.Module.Parent is { } parent && builderOf.TryGetValue(Outermost(parent), out ModuleBuilder? tested)
            ? imported.Append(tested)
            : imported;
    }
}
