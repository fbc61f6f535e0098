namespace Hiord.Loading.Resolution;

/// <summary>Lets files with no module see each other's predicates, where a name means nothing else.</summary>
internal static class ScriptFallback
{
    public static void Fill(ProjectBuilder linking)
    {
        LoadedProject project = linking.Project;
        List<ModuleBuilder> scripts = linking.Builders.FindAll(builder => builder.IsScript);
        Dictionary<Functor, List<Predicate>> candidates = [];
        foreach (ModuleBuilder script in scripts)
        {
            IEnumerable<KeyValuePair<Functor, Predicate>> visible =
                script.Module.Exports.Concat(script.AnnotationExports).Concat(script.Module.Imports);
            foreach ((Functor functor, Predicate predicate) in visible)
            {
                candidates.Append(functor, predicate);
            }
        }

        Dictionary<string, List<Functor>> byName = [];
        foreach (Functor functor in candidates.Keys.Union(project.UserPredicates.Keys))
        {
            byName.Append(functor.Name, functor);
            if (candidates.TryGetValue(functor, out List<Predicate>? found) && found.TrueForAll(each => each == found[0]))
            {
                project.Fallback.Add(functor, found[0]);
            }
        }

        HashSet<Functor> ambiguous = [];
        foreach (ModuleBuilder builder in byName.Count == 0 ? [] : linking.Builders)
        {
            foreach (Functor functor in builder.Names.SelectMany(name => byName.GetValueOrDefault(name) ?? []))
            {
                if (builder.Names.Contains("user") && project.Fallback.TryGetValue(functor, out Predicate? inUser))
                {
                    builder.DependOn(inUser.Module);
                }

                if (project.Resolve(builder.Module, functor) is { } predicate)
                {
                    builder.DependOn(predicate.Module);
                }
                else if (project.SeesFallback(builder.Module) && candidates.ContainsKey(functor))
                {
                    // Several scripts define it, and we cannot tell which one is loaded with this file.
                    Place start = new(builder.Module.Files[0], default);
                    builder.AddPlaceholder(functor, PredicateTraits.Incomplete, StandardBlindSpots.Ambiguous(start, functor));
                    ambiguous.Add(functor);
                }
            }
        }

        foreach (Predicate candidate in ambiguous.SelectMany(functor => candidates[functor]))
        {
            linking.MarkCalledUnseen(candidate);
        }
    }
}
