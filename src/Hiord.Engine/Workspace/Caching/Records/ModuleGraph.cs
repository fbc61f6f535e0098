namespace Hiord.Workspace.Caching.Records;

/// <summary>The summaries of all modules of a project, in the order of loading, with the links between them.</summary>
internal sealed class ModuleGraph
{
    private readonly Dictionary<string, ModuleSummary> byKey;
    private readonly ILookup<string, string> dependents;
    private readonly ILookup<string, string> importers;
    private readonly ILookup<string, string> owners;

    public ModuleGraph(List<ModuleSummary> modules)
    {
        Modules = modules;
        byKey = modules.ToDictionary(module => module.Key);
        dependents = Inverse(module => module.Dependencies.Concat(module.Asserters));
        importers = Inverse(module => module.Dependencies);
        owners = Inverse(module => module.Files);
    }

    public List<ModuleSummary> Modules { get; }

    /// <summary>For each module, the first of those that imports link it to in either direction.</summary>
    public Dictionary<string, string> Neighbourhoods => field ??= FindNeighbourhoods();

    public ModuleSummary this[string key] => byKey[key];

    public ModuleSummary? Find(string key) => byKey.GetValueOrDefault(key);

    public bool IsImported(string key) => importers.Contains(key);

    public IEnumerable<string> OwnersOf(string file) => owners[file];

    public IEnumerable<string> Needs(string key) => Find(key) is { } module ? module.Dependencies.Concat(module.Asserters) : [];

    public IEnumerable<string> Having(ModuleTraits traits) => Modules.Where(module => module.Has(traits)).Select(module => module.Key);

    /// <summary>The modules, and all that depend on them.</summary>
    public HashSet<string> Above(IEnumerable<string> keys) => Closure(keys, key => dependents[key]);

    public static HashSet<string> Closure(IEnumerable<string> start, Func<string, IEnumerable<string>> next)
    {
        HashSet<string> reached = [.. start];
        Stack<string> pending = new(reached);
        while (pending.TryPop(out string? key))
        {
            foreach (string other in next(key))
            {
                if (reached.Add(other))
                {
                    pending.Push(other);
                }
            }
        }

        return reached;
    }

    private ILookup<string, string> Inverse(Func<ModuleSummary, IEnumerable<string>> targets) =>
        Modules.SelectMany(targets, (module, target) => new[] { target, module.Key }).ToLookup(link => link[0], link => link[1]);

    private Dictionary<string, string> FindNeighbourhoods()
    {
        Dictionary<string, string> firsts = [];
        foreach (ModuleSummary first in Modules.Where(module => !firsts.ContainsKey(module.Key)))
        {
            foreach (string member in Closure([first.Key], key => byKey[key].Dependencies.Concat(importers[key])))
            {
                firsts[member] = first.Key;
            }
        }

        return firsts;
    }
}
