using static Hiord.Program.TermShapes;

namespace Hiord.Loading.BlindSpots;

/// <summary>
/// The running program does not see a property that is defined in a comment, so its goal of that name means whatever else has the name.
/// Such a property is made unknown, and what it hides may be called with anything.
/// </summary>
internal static class AnnotationShadowing
{
    public static void Mark(ProjectBuilder linking)
    {
        ILookup<string, Predicate> properties = linking.Builders
            .SelectMany(builder => builder.Module.Predicates.Values)
            .Where(predicate => predicate.Has(PredicateTraits.Annotation))
            .ToLookup(predicate => predicate.Functor.Name);
        List<Module> scripts = [.. linking.Builders.Where(builder => builder.IsScript).Select(builder => builder.Module)];
        foreach (ModuleBuilder builder in properties.Count == 0 ? [] : linking.Builders)
        {
            foreach (Predicate property in builder.Names.SelectMany(name => properties[name]))
            {
                // A qualified goal is resolved in the module that it names.
                foreach (Module scope in builder.Module.Dependencies.Where(each => builder.Names.Contains(each.Name)).Append(builder.Module))
                {
                    if (linking.Project.ResolveInProject(scope, property.Functor) != property)
                    {
                        continue;
                    }

                    List<Predicate> hidden = Hidden(linking.Project, scope, property.Functor, scripts);
                    if ((hidden.Count > 0 || scope.MayDefineMore) && MayCall(builder, property.Functor))
                    {
                        property.Traits |= PredicateTraits.Incomplete;
                        foreach (Predicate real in hidden)
                        {
                            linking.MarkCalledUnseen(real);
                        }
                    }
                }
            }
        }
    }

    /// <summary>The real predicates that a name may mean in a module.</summary>
    private static List<Predicate> Hidden(LoadedProject project, Module module, Functor functor, List<Module> scripts)
    {
        List<Predicate?> found = [LoadedProject.Standard(module.Dialect, functor), project.UserPredicates.GetValueOrDefault(functor)];
        List<Module> scopes = project.SeesFallback(module) ? [.. scripts] : [];
        for (Module? scope = module; scope is not null; scope = scope.Parent)
        {
            scopes.Add(scope);
        }

        found.AddRange(scopes.Select(scope => scope.Predicates.GetValueOrDefault(functor)));
        found.AddRange(scopes.Select(scope => scope.Imports.GetValueOrDefault(functor)));
        return [.. found.OfType<Predicate>().Where(predicate => !predicate.Has(PredicateTraits.Annotation))];
    }

    /// <summary>Whether real code holds the name as a goal, or as a closure, which may also come out of a head.</summary>
    private static bool MayCall(ModuleBuilder builder, Functor property)
    {
        bool Names(Term term) =>
            Contains(term, part => Functor.Of(part) is { } functor && functor.Name == property.Name && functor.Arity <= property.Arity);
        return builder.Mentions.Select(mention => mention.Clause).Concat(builder.Parts.Directives)
            .Any(clause => clause is { IsAnnotation: false } && (Names(clause.Body) || Array.Exists(clause.Arguments, Names)));
    }
}
