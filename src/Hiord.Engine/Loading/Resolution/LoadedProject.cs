using System.Collections.Concurrent;
using Hiord.Base;
using Hiord.Loading.Detection;
using Hiord.Loading.Finding;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Loading.Resolution;

/// <summary>The modules of a project, and the rules by which a name is looked up in them.</summary>
internal sealed class LoadedProject : Project
{
    private readonly Dictionary<string, List<Module>> byName = [];
    private readonly ConcurrentDictionary<string, bool> soughtByName = new();
    private readonly Lazy<Dictionary<Functor, List<Module>>> byFunctor;

    // What `user:Goal` means outside any script. Whoever starts the program may have put anything there.
    private readonly Module user = new("user", DialectDetection.Default) { IsOpenEnded = true };

    public LoadedProject(List<Module> modules, StubFiles stubs)
    {
        Modules = modules;
        byFunctor = new(IndexFunctors);
        foreach (Module module in modules.Where(module => module.HasModuleDeclaration || module.IsTestUnit))
        {
            byName.Append(module.Name, module);
        }

        // A stub gives way to the real module.
        bool IsStub(Module module) => stubs.Contains(module.Files[0].Path);
        foreach (List<Module> named in byName.Values.Where(named => !named.TrueForAll(IsStub)))
        {
            named.RemoveAll(IsStub);
        }
    }

    public override IReadOnlyList<Module> Modules { get; }

    public override IReadOnlyList<Diagnostic> Problems => ProblemList;

    public override IEnumerable<Module> ActingWhenLoaded => Modules.Where(module => module.ActsWhenLoaded);

    public List<Diagnostic> ProblemList { get; } = [];

    /// <summary>The multifile predicates of <c>user</c>, which every module inherits.</summary>
    public Dictionary<Functor, Predicate> UserPredicates { get; } = [];

    /// <summary>The predicates that the indexes of packs make autoloadable, of those that the project names.</summary>
    public Dictionary<Functor, Predicate> Autoloaded { get; } = [];

    /// <summary>The predicates that exactly one script has. Scripts may be loaded together, so a name is sought here last.</summary>
    public Dictionary<Functor, Predicate> Fallback { get; } = [];

    public override Predicate? Resolve(Module module, Functor functor) => ResolveInProject(module, functor)
        ?? Standard(module.Dialect, functor)
        ?? (SeesPacks(module) ? Autoloaded.GetValueOrDefault(functor) : null)
        ?? (SeesFallback(module) ? Fallback.GetValueOrDefault(functor) : null);

    /// <summary>The predicate that a module defines, imports or inherits. It loads no library.</summary>
    public Predicate? ResolveInProject(Module module, Functor functor)
    {
        for (Module? scope = module; scope is not null; scope = scope.Parent)
        {
            if (scope.Predicates.TryGetValue(functor, out Predicate? found) || scope.Imports.TryGetValue(functor, out found))
            {
                return found;
            }
        }

        return InheritsFromUser(module) ? UserPredicates.GetValueOrDefault(functor) : null;
    }

    public static Predicate? Standard(Dialect dialect, Functor functor)
    {
        StandardLibrary library = StandardLibrary.For(dialect);
        return library.Builtin(functor) ?? library.Autoload(functor)
            ?? (DialectProfile.Of(dialect).Assertions.PropertiesAreCallable
                ? library.Properties.Predicates.GetValueOrDefault(functor) : null);
    }

    /// <summary>Whether a module looks in <see cref="Fallback"/>. One with unseen code does not: that code may define the name.</summary>
    public bool SeesFallback(Module module) => module == user
        || (!module.IsLibrary && !module.MayDefineMore && (module.Profile.Loading.InheritsFromUser || !module.HasModuleDeclaration));

    public override Module? FindModule(Module from, string name)
    {
        for (Module? scope = from; scope is not null; scope = scope.Parent)
        {
            if (scope.Name == name)
            {
                return scope;
            }
        }

        if (name == "user")
        {
            return user;
        }

        if (from.Dependencies.FirstOrDefault(each => each.Name == name) is { } loaded)
        {
            return loaded;
        }

        soughtByName.TryAdd(name, true);
        if (from.IsLibrary || IsAbsent(from, name) || !byName.TryGetValue(name, out List<Module>? named))
        {
            return StandardLibrary.For(from.Dialect).FindByName(name);
        }

        if (named.Count > 1 && from.Files is [var asker, ..])
        {
            named = named.FindAll(each => SourceFinder.FolderOf(each.Files[0]) == SourceFinder.FolderOf(asker));
        }

        return named is [var only] ? only : null;
    }

    public override IReadOnlyList<Module> Having(Functor functor) => byFunctor.Value.GetValueOrDefault(functor) ?? [];

    public override IReadOnlyList<Module> Named(string name)
    {
        soughtByName.TryAdd(name, true);
        return name == user.Name ? [.. Modules.Where(module => module.Name == name)] : byName.GetValueOrDefault(name) ?? [];
    }

    /// <summary>Whether a module has been sought by this name alone, so that any module so named might have been found.</summary>
    public bool HasSoughtModule(string name) => soughtByName.ContainsKey(name);

    public override IEnumerable<Functor> VisibleIn(Module module)
    {
        IEnumerable<Functor> names = [];
        for (Module? scope = module; scope is not null; scope = scope.Parent)
        {
            names = names.Concat(scope.Predicates.Where(each => each.Key == each.Value.Functor).Select(each => each.Key))
                .Concat(scope.Imports.Keys);
        }

        return names.Concat(InheritsFromUser(module) ? UserPredicates.Keys : [])
            .Concat(StandardLibrary.For(module.Dialect).Names)
            .Concat(module.Profile.Assertions.PropertiesAreCallable ? StandardProperties(module.Dialect).Predicates.Keys : [])
            .Concat(SeesFallback(module) ? Fallback.Keys : [])
            .Distinct();
    }

    public override Module StandardProperties(Dialect dialect) => StandardLibrary.For(dialect).Properties;

    private static bool SeesPacks(Module module) => !module.IsLibrary && module.Profile.Loading.HasPacks;

    /// <summary>After <c>use_module(library(m))</c> has found nothing, <c>m:Goal</c> does not mean the project's <c>m</c>.</summary>
    private static bool IsAbsent(Module from, string name) =>
        from.Loads.Any(load =>
            load is { Module: null, File: Compound { Name: "library", Arguments: [Atom library] } } && library.Name == name);

    private static bool InheritsFromUser(Module module) => !module.IsLibrary && module.Profile.Loading.InheritsFromUser;

    private Dictionary<Functor, List<Module>> IndexFunctors()
    {
        Dictionary<Functor, List<Module>> index = [];
        foreach (Module module in Modules)
        {
            foreach (Functor functor in module.Predicates.Keys.Union(module.Exports.Keys))
            {
                index.Append(functor, module);
            }
        }

        return index;
    }
}
