using Hiord.Loading.Building;
using Hiord.Loading.Resolution;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.BlindSpots;

/// <summary>
/// Marks a property in an annotation comment that has the name of a real predicate. The running program does not see the property, so
/// its goal calls the real predicate. The property is therefore marked incomplete, and the real one may be called with anything.
/// <code>
/// last(_, _).              % in an annotation
/// p(X) :- last([a], X).    % calls lists:last/2
/// </code>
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
                IEnumerable<Module> named = builder.Module.Dependencies.Where(each => builder.Names.Contains(each.Name));
                foreach (Module scope in named.Append(builder.Module))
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

    /// <summary>Whether code outside annotations may call the name: as a goal, or as a closure in a body or a head.</summary>
    private static bool MayCall(ModuleBuilder builder, Functor property)
    {
        bool Names(Term term) =>
            Contains(term, part => Functor.Of(part) is { } functor && functor.Name == property.Name && functor.Arity <= property.Arity);
        return builder.Mentions.Select(mention => mention.Clause).Concat(builder.Parts.Directives)
            .Any(clause => clause is { IsAnnotation: false } && (Names(clause.Body) || Array.Exists(clause.Arguments, Names)));
    }
}
