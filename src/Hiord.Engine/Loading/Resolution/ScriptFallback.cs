using Hiord.Loading.Building;
using Hiord.Loading.Finding;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Resolution;

/// <summary>
/// Lets a file with no module see what may be loaded into <c>user</c> with it, though no directive says so: the other such files, and
/// the exports of the project's modules. That is how <c>swipl lib.pl tests.plt</c> and the top level are used.
/// </summary>
internal sealed class ScriptFallback(ProjectBuilder linking)
{
    private readonly LoadedProject project = linking.Project;
    private readonly Offers inScripts = new();
    private readonly Offers exported = new();

    /// <summary>The pairs of scripts of which one calls a predicate that only the other has. They must be loaded together.</summary>
    private readonly HashSet<(Module, Module)> partners = [];

    public void Fill()
    {
        List<ModuleBuilder> lenders = linking.Builders.FindAll(each => !linking.IsStub(each) && !Packs.IsMetadata(each.Module.Files[0]));
        foreach (ModuleBuilder script in lenders.Where(builder => builder.IsScript))
        {
            inScripts.Add(script, script.Module.Exports.Concat(script.AnnotationExports).Concat(script.Module.Imports));
        }

        foreach (Functor functor in inScripts.Functors)
        {
            if (inScripts.PredicatesOf(functor) is [var only])
            {
                project.Fallback.Add(functor, only);
            }
        }

        List<ModuleBuilder> plain = linking.Builders.FindAll(builder => builder.Profile.InheritsFromUser && ScriptOf(builder) is not null);
        foreach (ModuleBuilder library
            in plain.Count == 0 ? [] : lenders.Where(each => each.Module is { HasModuleDeclaration: true, IsVerified: true }))
        {
            exported.Add(library, library.Module.Exports);
        }

        plain.ForEach(FindPartners);
        plain.ForEach(SeeProject);
        ILookup<string, Functor> inUser = inScripts.Functors.Union(project.UserPredicates.Keys).ToLookup(functor => functor.Name);
        foreach (ModuleBuilder builder in inUser.Count == 0 ? [] : linking.Builders)
        {
            foreach (Functor functor in builder.Names.SelectMany(name => inUser[name]))
            {
                SeeScripts(builder, functor);
            }
        }
    }

    /// <summary>The script itself, or the one that holds a block of tests; null for a module and its tests.</summary>
    private ModuleBuilder? ScriptOf(ModuleBuilder builder) =>
        builder.Module.IsTestUnit ? ScriptOf(linking.BuilderOf[builder.Module.Parent!]) : builder.IsScript ? builder : null;

    private void FindPartners(ModuleBuilder builder)
    {
        Module script = ScriptOf(builder)!.Module;
        foreach (Functor functor in inScripts.NamedIn(builder))
        {
            if (project.ResolveInProject(builder.Module, functor) is null && LoadedProject.Standard(script.Dialect, functor) is null
                && project.Fallback.GetValueOrDefault(functor) is { } needed && linking.Calls(builder, functor))
            {
                partners.UnionWith([(script, needed.Module), (needed.Module, script)]);
            }
        }
    }

    private void SeeProject(ModuleBuilder builder)
    {
        (Module module, ModuleBuilder script) = (builder.Module, ScriptOf(builder)!);
        bool isProgram = ProjectBuilder.IsProgram(script);

        // A script that loads some of the project's modules says what it needs, so a missing import there is a fault.
        bool seesExports = script.Parts.BorrowedOperators.Count + builder.Parts.BorrowedOperators.Count > 0
            || (!isProgram && !script.Parts.Loads.Exists(load => load.Module is { HasModuleDeclaration: true, IsVerified: true }));
        foreach (Functor functor in inScripts.NamedIn(builder).Union(seesExports ? exported.NamedIn(builder) : []).ToList())
        {
            if (project.ResolveInProject(module, functor) is not null)
            {
                continue;
            }

            List<Predicate> exports = seesExports ? exported.PredicatesOf(functor) : [];
            List<Predicate> candidates = [.. inScripts.PredicatesOf(functor).Union(exports)];
            if (LoadedProject.Standard(module.Dialect, functor) is not { } standard)
            {
                Choose(builder, functor, exports.Count > 0 && project.SeesFallback(module) ? candidates : []);
                continue;
            }

            // The project's predicate hides the standard one only if its file is loaded too. With no sign of that, either may be meant.
            candidates.RemoveAll(each => each.Module.IsLibrary || each.Has(PredicateTraits.Annotation) || each.Has(PredicateTraits.Hook));
            List<Predicate> loaded = candidates.FindAll(each => partners.Contains((script.Module, each.Module)));
            bool isInDoubt = candidates.Count > 0 && !isProgram && (module.IsTestUnit || standard.Module.Name != "system");
            Choose(builder, functor, loaded.Count > 0 ? loaded : isInDoubt ? [standard, .. candidates] : []);
        }
    }

    private void Choose(ModuleBuilder builder, Functor functor, List<Predicate> meanings)
    {
        if (meanings is [var only])
        {
            builder.Module.Imports[functor] = only;
        }
        else if (meanings.Count > 0)
        {
            linking.MarkAmbiguous(builder, functor, meanings);
        }
    }

    private void SeeScripts(ModuleBuilder builder, Functor functor)
    {
        if (builder.Names.Contains("user") && project.Fallback.TryGetValue(functor, out Predicate? inUser))
        {
            builder.DependOn(inUser.Module);
        }

        if (project.Resolve(builder.Module, functor) is { } predicate)
        {
            builder.DependOn(predicate.Module);
        }
        else if (project.SeesFallback(builder.Module))
        {
            // Several scripts define it, and we cannot tell which one is loaded with this file.
            Choose(builder, functor, inScripts.PredicatesOf(functor));
        }
    }
}
