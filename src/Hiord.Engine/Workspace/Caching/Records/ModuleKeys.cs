using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Workspace.Caching.Records;

/// <summary>Names the modules of a project in a way that holds from run to run, whichever of them are loaded.</summary>
internal sealed class ModuleKeys
{
    private readonly Dictionary<Module, string> keys = [];
    private readonly Dictionary<string, Module> modules = [];

    public ModuleKeys(Project project)
    {
        foreach (Module module in project.Modules)
        {
            string key = module.IsTestUnit ? $"{keys[module.Parent!]}\0{module.Files[0].Path}\0{module.Name}" : module.Files[0].Path;
            while (!modules.TryAdd(key, module))
            {
                key += '\0';
            }

            keys[module] = key;
        }
    }

    /// <summary>False for a library, and for <c>user</c> where the project has no such module.</summary>
    public bool Contains(Module module) => keys.ContainsKey(module);

    public string Of(Module module) => keys.GetValueOrDefault(module) ?? module.Name;

    /// <summary>Null where it is not loaded.</summary>
    public Module? Find(string key) => modules.GetValueOrDefault(key);

    public Predicate? Find(string key, Functor functor) => Find(key) is { } module ? Find(module, functor) : null;

    public static Predicate? Find(Module module, Functor functor) =>
        module.Predicates.GetValueOrDefault(functor) ?? module.Predicates.Values.FirstOrDefault(hook => hook.Functor == functor);
}
