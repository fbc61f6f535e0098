namespace Hiord.Loading.Expansion.Hooks;

/// <summary>Finds the modules in which a hook of <c>user</c> or <c>system</c> may be in force.</summary>
internal sealed class HookScope
{
    private readonly ProjectBuilder linking;
    private readonly Dictionary<ModuleBuilder, List<ModuleBuilder>> loadersOf = [];

    public HookScope(ProjectBuilder linking)
    {
        this.linking = linking;
        foreach (ModuleBuilder builder in linking.Builders)
        {
            foreach (ModuleBuilder loaded in LoadsOf(builder))
            {
                loadersOf.Append(loaded, builder);
            }
        }
    }

    /// <summary>The modules that may be compiled while a global expansion is in force: its loaders, and what they load later.</summary>
    public HashSet<ModuleBuilder> LoadedAfter(ModuleBuilder definer)
    {
        HashSet<ModuleBuilder> loaders = Reachable.From([definer], builder => loadersOf.GetValueOrDefault(builder) ?? []);
        IEnumerable<ModuleBuilder> later = loaders.SelectMany(loader => loader == definer
            ? definer.IsScript ? LoadsOf(definer) : []
            : LoadsOf(loader).SkipWhile(each => !loaders.Contains(each)).Where(each => !loaders.Contains(each)));
        loaders.UnionWith(Reachable.From([.. later], builder => LoadsOf(builder).Where(each => !loaders.Contains(each))));
        loaders.UnionWith(
            linking.Builders.FindAll(each => each.Module.IsTestUnit && loaders.Contains(linking.BuilderOf[each.Module.Parent!]))
        );
        return loaders;
    }

    private static IEnumerable<ModuleBuilder> LoadsOf(ModuleBuilder builder) =>
        builder.Imports.Select(each => each.Builder).OfType<ModuleBuilder>();
}
