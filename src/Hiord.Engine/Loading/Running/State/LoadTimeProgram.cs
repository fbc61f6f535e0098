using Hiord.Base;
using Hiord.Interpreter.Runtime;
using Hiord.Loading.Building;
using Hiord.Loading.Detection;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Loading.Running.State;

/// <summary>
/// The predicates of a half-loaded project, and what names mean in it. They are not the predicates that linking makes later: these
/// hold only the clauses read so far, and are made only once a goal runs.
/// </summary>
internal sealed class LoadTimeProgram
{
    private readonly Dictionary<Module, Namespace> namespaces = [];
    private readonly Dictionary<string, List<Module>> byName = [];
    private readonly Dictionary<string, Module> outside = [];
    private readonly HashSet<ModuleBuilder> growing = [];

    /// <summary>Told of each clause that is taken in, and with no clause of each other change to what names mean.</summary>
    public Action<Predicate?, Clause?>? Changed { get; set; }

    /// <summary>The clauses that runs have left in a dynamic predicate.</summary>
    public Func<Predicate, ClauseCode[]> Asserted { get; set; } = _ => [];

    /// <summary>The part of <c>user</c> that all files share: its hooks, and the clauses that are qualified with it.</summary>
    public Module User => Outside("user");

    public static bool IsHookOfUser(Functor functor) =>
        functor is ("file_search_path", 2) or ("library_directory", 1) or ("term_expansion" or "goal_expansion", 2 or 4);

    public void Add(ModuleBuilder builder)
    {
        namespaces.Add(builder.Module, new Namespace(builder));
        byName.Append(builder.Module.Name, builder.Module);
    }

    /// <summary>Null for a library, and for a module that no file declares.</summary>
    public ModuleBuilder? BuilderOf(Module module) => namespaces.GetValueOrDefault(module)?.Builder;

    public IEnumerable<ModuleBuilder> BuildersNamed(string name) => (byName.GetValueOrDefault(name) ?? []).Select(each => BuilderOf(each)!);

    /// <summary>Notes that a module may have gained clauses, declarations or imports.</summary>
    public void Touch(ModuleBuilder builder) => growing.Add(builder);

    /// <summary>Takes in what the touched modules have gained.</summary>
    public void CatchUp()
    {
        foreach (ModuleBuilder builder in growing)
        {
            Namespace space = namespaces[builder.Module];
            for (; space.MentionsSeen < builder.Mentions.Count; space.MentionsSeen++)
            {
                TakeIn(builder, builder.Mentions[space.MentionsSeen]);
            }

            if (space.LinksSeen != (builder.Imports.Count, builder.ExportList.Count))
            {
                space.Exports.UnionWith(builder.ExportList.Skip(space.LinksSeen.Exports));
                space.LinksSeen = (builder.Imports.Count, builder.ExportList.Count);
                Changed?.Invoke(null, null);
            }
        }

        growing.Clear();
    }

    /// <summary>The predicate that a module itself has so far, without its imports.</summary>
    public Predicate? Own(Module module, Functor functor) => namespaces.GetValueOrDefault(module)?.Predicates.GetValueOrDefault(functor);

    /// <summary>The predicates that a module itself has so far.</summary>
    public IEnumerable<Predicate> PredicatesOf(Module module) =>
        namespaces.GetValueOrDefault(module)?.Predicates.Values ?? Enumerable.Empty<Predicate>();

    /// <summary>What a goal means in a module so far.</summary>
    public Predicate? Resolve(Module module, Functor functor) =>
        ResolveWithoutAutoload(module, functor) ?? StandardLibrary.For(module.Dialect).Autoload(functor);

    public Predicate? ResolveWithoutAutoload(Module module, Functor functor)
    {
        for (Module? scope = module; scope is not null; scope = scope.Parent)
        {
            if (Visible(scope, functor, null) is { } found)
            {
                return found;
            }
        }

        if (!module.IsLibrary && module.Profile.Loading.InheritsFromUser)
        {
            if ((IsHookOfUser(functor) ? Define(User, functor, User) : Own(User, functor)) is { } inherited)
            {
                return inherited;
            }
        }

        return StandardLibrary.For(module.Dialect).Builtin(functor);
    }

    /// <summary>The module that <c>Name:Goal</c> means. As in Prolog, a new name makes a new module.</summary>
    public Module FindModule(Module from, string name)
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
            return User;
        }

        if (BuilderOf(from)?.Imports.Find(each => (each.Builder?.Module ?? each.Library)?.Name == name) is { } import)
        {
            return import.Builder?.Module ?? import.Library!;
        }

        if (!from.IsLibrary && byName.GetValueOrDefault(name) is [var only])
        {
            // No import leads to it, so a partial load would not have it otherwise.
            BuilderOf(only)!.Parts.IsAmbient = true;
            return only;
        }

        return StandardLibrary.For(from.Dialect).FindByName(name) ?? Outside(name);
    }

    /// <summary>The predicate that a module defines under a name, made if need be. <paramref name="writer"/> holds its text.</summary>
    public Predicate Define(Module owner, Functor functor, Module writer)
    {
        owner = owner.Name == "user" && (IsHookOfUser(functor) || Own(User, functor) is not null) ? User : owner;
        if (!namespaces.TryGetValue(owner, out Namespace? space))
        {
            namespaces.Add(owner, space = new Namespace(null));
        }

        if (!space.Predicates.TryGetValue(functor, out Predicate? predicate))
        {
            space.Predicates.Add(functor, predicate = new Predicate(owner.IsLibrary ? writer : owner, functor)
            {
                Traits = owner == User && IsHookOfUser(functor) ? PredicateTraits.Dynamic | PredicateTraits.Multifile : 0,
            });
        }

        return predicate;
    }

    private Module Outside(string name) =>
        outside.TryGetValue(name, out Module? known) ? known : outside[name] = new Module(name, DialectDetection.Default);

    private void TakeIn(ModuleBuilder builder, Mention mention)
    {
        if (mention.Clause is { IsAnnotation: true } || mention.Traits.HasFlag(PredicateTraits.Annotation))
        {
            return;
        }

        Module owner = mention.Qualifier is { } name ? FindModule(builder.Module, name) : builder.Module;
        bool isShared = owner.Name == "user" && mention.Traits.HasFlag(PredicateTraits.Multifile) && Own(owner, mention.Functor) is null;
        Predicate predicate = Define(isShared ? User : owner, mention.Functor, builder.Module);
        predicate.Traits |= mention.Traits | (mention.Clause is { IsConditional: true } ? PredicateTraits.Conditional : 0);
        predicate.MetaArguments = mention.MetaArguments ?? predicate.MetaArguments;
        if (mention.Clause is { } clause)
        {
            predicate.Clauses.Add(clause);
        }

        Changed?.Invoke(predicate, mention.Clause);
    }

    private Predicate? Visible(Module module, Functor functor, HashSet<Module>? visited)
    {
        if (Own(module, functor) is { } own)
        {
            return own;
        }

        if (module.IsLibrary)
        {
            return module.Predicates.GetValueOrDefault(functor) ?? module.Imports.GetValueOrDefault(functor);
        }

        return Imported(BuilderOf(module), functor, reexportsOnly: false, visited);
    }

    private Predicate? Imported(ModuleBuilder? builder, Functor functor, bool reexportsOnly, HashSet<Module>? visited)
    {
        foreach (Import import in builder?.Imports ?? [])
        {
            if ((import.IsReexport || !reexportsOnly) && NameThere(import, functor) is { } there
                && (import.Builder is { } other ? Exported(other, there, visited) : import.Library?.Exports.GetValueOrDefault(there))
                    is { } found)
            {
                // Whether the import is there at all is not known, so a call of the name cannot be run.
                return import.IsConditional && import.Builder is not null
                    ? new Predicate(found.Module, functor) { Traits = PredicateTraits.Incomplete }
                    : found;
            }
        }

        return null;
    }

    private Predicate? Exported(ModuleBuilder builder, Functor functor, HashSet<Module>? visited)
    {
        bool isListed = builder.ExportsAll || namespaces[builder.Module].Exports.Contains(functor);
        if (isListed && Own(builder.Module, functor) is { } own)
        {
            return own;
        }

        return (isListed || builder.Imports.Exists(each => each.IsReexport)) && (visited ??= []).Add(builder.Module)
            ? Imported(builder, functor, reexportsOnly: !isListed, visited)
            : null;
    }

    /// <summary>The name in the imported module of what is called <paramref name="here"/> in the importer.</summary>
    private static Functor? NameThere(Import import, Functor here)
    {
        foreach ((Functor there, Functor listed) in import.Only ?? [])
        {
            if (listed == here)
            {
                return there;
            }
        }

        foreach ((Functor there, Functor? renamed) in import.Except)
        {
            if (renamed == here)
            {
                return there;
            }
        }

        return import.Only is null && !import.Except.ContainsKey(here) ? here : null;
    }

    private sealed class Namespace(ModuleBuilder? builder)
    {
        public ModuleBuilder? Builder => builder;

        public OrderedDictionary<Functor, Predicate> Predicates { get; } = [];

        public HashSet<Functor> Exports { get; } = [];

        public int MentionsSeen { get; set; }

        public (int Imports, int Exports) LinksSeen { get; set; }
    }
}
