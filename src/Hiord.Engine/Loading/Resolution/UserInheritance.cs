using Hiord.Loading.Building;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Resolution;

/// <summary>
/// A module looks in <c>user</c> before it asks the autoloader, and what is in <c>user</c> depends on the file that was loaded first.
/// Any file that loads the module may be that one. Where they give a name different meanings, the name is unknown.
/// <code>
/// :- module(main, [last/2]).   % after `swipl main.pl`, last/2 in module b is this one
/// :- use_module(b).
/// </code>
/// </summary>
internal sealed class UserInheritance(ProjectBuilder linking)
{
    private readonly LoadedProject project = linking.Project;
    private readonly Offers offers = new();
    private readonly List<ModuleBuilder> scripts = linking.Builders.FindAll(builder => builder.IsScript);
    private readonly Dictionary<ModuleBuilder, HashSet<Module>> reached = [];

    public void Mark()
    {
        List<ModuleBuilder> builders = linking.Builders.FindAll(builder => builder.Profile.InheritsFromUser);
        foreach (ModuleBuilder builder in builders.Where(builder => !builder.Module.IsTestUnit))
        {
            Module module = builder.Module;
            offers.Add(builder, builder.IsScript
                ? module.Exports.Concat(module.Imports.Where(each => !module.Exports.ContainsKey(each.Key)))
                : module.Exports);
        }

        foreach (ModuleBuilder builder in builders)
        {
            Module home = builder.Module;
            while (home.IsTestUnit)
            {
                home = home.Parent!;
            }

            foreach (Functor functor in home.HasModuleDeclaration ? offers.NamedIn(builder) : [])
            {
                if (!Has(builder, functor) && !Has(linking.BuilderOf[home], functor))
                {
                    Mark(builder, home, functor);
                }
            }
        }
    }

    /// <summary><c>autoload/1</c> is tried only for a name that <c>user</c> lacks.</summary>
    private static bool Has(ModuleBuilder builder, Functor functor) => builder.Module.Predicates.ContainsKey(functor)
        || (builder.Module.Imports.ContainsKey(functor) && !builder.LazyImports.Contains(functor));

    private void Mark(ModuleBuilder builder, Module home, Functor functor)
    {
        Predicate? otherwise = builder.Module.Imports.GetValueOrDefault(functor) ?? home.Imports.GetValueOrDefault(functor)
            ?? LoadedProject.Standard(home.Dialect, functor) ?? project.Autoloaded.GetValueOrDefault(functor);

        // A library whose parts count on its exports being in `user` fails in any module that imports it, so that stays a finding.
        List<(ModuleBuilder From, Predicate Predicate)> offered = offers.Of(functor).FindAll(each =>
            each.Predicate != otherwise && !each.Predicate.Has(PredicateTraits.Annotation)
            && (otherwise is not null || each.From.IsScript || ProjectBuilder.IsProgram(each.From))
            && Reach(each.From).Contains(home));
        if (offered.Count == 0)
        {
            return;
        }

        List<Predicate> meanings = [.. offered.Select(each => each.Predicate).Distinct()];
        bool isAlwaysInUser = offered.Exists(each => each.From.IsScript)
            && scripts.TrueForAll(script => offered.Exists(each => each.From == script) || !Reach(script).Contains(home));
        meanings.AddRange(otherwise is null || isAlwaysInUser ? [] : [otherwise]);
        if (meanings.Count > 1)
        {
            linking.MarkAmbiguous(builder, functor, meanings);
        }
        else if (project.Resolve(builder.Module, functor) != meanings[0])
        {
            builder.Module.Imports[functor] = meanings[0];
        }
    }

    /// <summary>The modules that loading a file loads, by any number of steps.</summary>
    private HashSet<Module> Reach(ModuleBuilder start)
    {
        if (!reached.TryGetValue(start, out HashSet<Module>? modules))
        {
            reached[start] = modules = [];
            Stack<ModuleBuilder> pending = new([start]);
            while (pending.TryPop(out ModuleBuilder? loader))
            {
                // A file with no module that went into another script brings its imports, but not all that the script loads.
                foreach (Import import in loader.Imports)
                {
                    if (import is { Builder: { } loaded, SharedMentions: null } && modules.Add(loaded.Module))
                    {
                        pending.Push(loaded);
                    }
                }
            }
        }

        return modules;
    }
}
