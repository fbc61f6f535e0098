using Hiord.Loading.Building;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Loading.Resolution;

/// <summary>Fills each module's imports and exports. It may be run again once more predicates are known.</summary>
internal static class ImportLinker
{
    public static void Link(ProjectBuilder linking)
    {
        // In this order only a cycle of imports needs more than one round.
        List<ModuleBuilder> builders = linking.InDependencyOrder;
        builders.ForEach(builder => FillExports(builder, []));
        bool changed = true;
        while (changed)
        {
            changed = false;
            foreach (ModuleBuilder builder in builders)
            {
                (int, int, int) Size() => (builder.Module.Exports.Count, builder.AnnotationExports.Count, builder.UnseenExports.Count);
                (int, int, int) before = Size();
                FillExports(builder, FillImports(linking, builder));
                changed |= Size() != before;
            }
        }

        foreach ((Functor name, ModuleBuilder pack) in linking.Autoloaded)
        {
            if (pack.Module.Exports.TryGetValue(name, out Predicate? predicate))
            {
                linking.Project.Autoloaded[name] = predicate;
            }
        }
    }

    /// <summary>
    /// A predicate that an import lists cannot be defined afterwards: SWI-Prolog refuses the clauses, and calls go to the import.
    /// </summary>
    public static void MarkRefusedDefinitions(ProjectBuilder linking)
    {
        foreach (ModuleBuilder builder in linking.Builders.Where(builder => builder.Profile.ProtectsListedImports))
        {
            foreach (Import import in builder.Imports.Where(each => each is { Only: not null, IsImplicit: false }))
            {
                foreach ((_, Functor name) in import.Only!.Where(each => builder.Module.Predicates.ContainsKey(each.Here)))
                {
                    Predicate own = builder.Module.Predicates[name];
                    Predicate? imported = builder.Module.Imports.GetValueOrDefault(name);
                    if (imported != own && !own.Has(PredicateTraits.Annotation)
                        && builder.Mentions.FindIndex(each => each.Defines && each.Predicate == own) >= import.MentionsBefore)
                    {
                        builder.MarkIncomplete(own, new BlindSpot(
                            BlindSpotKind.Ambiguity,
                            import.Place,
                            $"`{name}` is imported here by name, so SWI-Prolog refuses its definition further on",
                            "drop it from the import list, or rename the predicate"));
                        linking.MarkCalledUnseen(imported ?? own);
                    }
                }
            }
        }
    }

    /// <summary>
    /// False where <c>p/1 as q</c> is refused, as a clause for <c>q/1</c> would be. Later stages know control constructs and built-ins by
    /// their names, so a library predicate that takes or gives up such a name is unknown.
    /// </summary>
    private static bool AcceptsRenamed(ProjectBuilder linking, ModuleBuilder builder, Import import, Functor name, Predicate predicate)
    {
        if (SystemPredicates.IsProtected(name, builder))
        {
            return false;
        }

        if (predicate.Module.IsLibrary
            && (predicate.Module.Name == "system" || LoadedProject.Standard(builder.Module.Dialect, name) is not null))
        {
            linking.MarkUnsure(builder, name, new BlindSpot(
                BlindSpotKind.Ambiguity, import.Place, $"`{predicate}` is not followed under the name `{name}`",
                    "import it under another name"));
        }

        return true;
    }

    private static List<(Functor, Predicate)> FillImports(ProjectBuilder linking, ModuleBuilder builder)
    {
        Module module = builder.Module;
        module.Imports.Clear();
        builder.LazyImports.Clear();
        foreach ((Functor functor, Predicate predicate) in builder.Shared)
        {
            module.Imports.Add(functor, predicate);
        }

        // Written imports win over a package's. `autoload` imports only at the first call, and a listed name before the others.
        IEnumerable<Import> imports = builder.Profile.LastImportWins
            ? Enumerable.Reverse(builder.Imports).OrderBy(each => each.IsImplicit)
            : builder.Imports.OrderBy(each => each.IsImplicit ? 3 : !each.IsAutoload ? 0 : each.Only is null ? 2 : 1);
        List<(Functor, Predicate)> reexported = [];
        HashSet<Functor> conditional = [];
        foreach (Import import in imports)
        {
            foreach ((Functor name, Predicate predicate) in Offered(builder, import))
            {
                if (name != predicate.Functor && !AcceptsRenamed(linking, builder, import, name, predicate))
                {
                    continue;
                }

                // The autoloader is asked only for a name that is undefined, which that of a built-in never is.
                if (import is { IsAutoload: true, Only: null, Library: null }
                    && StandardLibrary.For(module.Dialect).Builtin(name) is not null)
                {
                    linking.MarkUnsure(builder, name, StandardBlindSpots.Ambiguous(import.Place, name), predicate);
                }

                if (module.Imports.TryAdd(name, predicate))
                {
                    builder.LazyImports.UnionWith(import is { IsAutoload: true, Only: null } ? [name] : []);
                    conditional.UnionWith(import.IsConditional ? [name] : []);
                }
                else if (module.Imports[name] != predicate
                    && (import.IsConditional || conditional.Contains(name) || IsMissingInSomeVersion(module.Imports[name], module)))
                {
                    // Which of the two the name means depends on a condition that we cannot decide.
                    linking.MarkUnsure(builder, name, StandardBlindSpots.Ambiguous(import.Place, name), module.Imports[name], predicate);
                }

                if (import.IsReexport)
                {
                    reexported.Add((name, module.Imports[name]));
                }
            }

            IReadOnlyList<BlindSpot> unseen = import.Only is null ? import.UnseenExports : [];
            builder.MayDefineAnything(import.SharedMentions is null ? unseen : import.Builder!.Module.UnseenDefinitions);
            builder.MayExportAnything(import.IsReexport ? unseen : []);
        }

        foreach (Import import in builder.Imports)
        {
            foreach ((Functor name, Predicate property) in import.Builder?.AnnotationExports ?? [])
            {
                module.Imports.TryAdd(name, property);
                if (import.IsReexport)
                {
                    builder.AnnotationExports.TryAdd(name, property);
                }
            }
        }

        return reexported;
    }

    /// <summary>Where the library does not export the name yet, a later import of that name is the one that counts.</summary>
    public static bool IsMissingInSomeVersion(Predicate imported, Module module) =>
        imported.Module.IsLibrary
        && StandardLibrary.For(imported.Module.Dialect).PresenceOf(imported.Module, imported.Functor) is { } presence
        && module.Versions.Offer(presence.Versions) != Availability.All;

    /// <summary>What an import brings, by the names that it has in the importer.</summary>
    public static IEnumerable<(Functor Name, Predicate Predicate)> Offered(ModuleBuilder builder, Import import)
    {
        Module? from = import.Builder?.Module ?? import.Library;
        if (import.SharedMentions is { } range)
        {
            return import.Builder!.Mentions[range]
                .Where(each => each is { Qualifier: null, Predicate: not null })
                .Select(each => (each.Functor, each.Predicate!))
                .Distinct();
        }

        List<(Functor, Predicate)> offered = [];
        if (import.Only is null)
        {
            foreach ((Functor there, Predicate predicate) in from?.Exports ?? [])
            {
                if (import.Except.GetValueOrDefault(there, there) is { } here)
                {
                    offered.Add((here, predicate));
                }
            }

            return offered;
        }

        foreach ((Functor there, Functor here) in import.Only)
        {
            // SWI-Prolog imports a private predicate too, with a warning.
            Predicate? predicate = from?.Exports.GetValueOrDefault(there) ?? import.Builder?.Module.Predicates.GetValueOrDefault(there);
            if (predicate is null && import.Library is not null)
            {
                predicate = LoadedProject.Standard(import.Library.Dialect, there);
            }

            bool isUnseen = predicate is null && (import.Builder is null || import.Builder.MayExportMore);
            if (isUnseen && (!builder.Module.Predicates.ContainsKey(here) || builder.Placeholders.Contains(here))
                && !(import.IsImplicit && builder.Module.Imports.ContainsKey(here)))
            {
                predicate = import.UnseenExports is [var spot, ..] && !import.IsImplicit
                    ? builder.AddPlaceholder(here, PredicateTraits.Foreign, spot)
                    : builder.AddDeclared(here, PredicateTraits.Foreign);
            }

            if (predicate is not null)
            {
                offered.Add((here, predicate));
            }
        }

        return offered;
    }

    private static void FillExports(ModuleBuilder builder, List<(Functor, Predicate)> reexported)
    {
        Module module = builder.Module;
        foreach (Functor functor in builder.ExportList)
        {
            if ((module.Predicates.GetValueOrDefault(functor) ?? module.Imports.GetValueOrDefault(functor)) is { } predicate)
            {
                module.Exports[functor] = predicate;
            }
        }

        foreach ((Functor key, Predicate predicate) in builder.ExportsAll ? module.Predicates : [])
        {
            if (key == predicate.Functor && !builder.Placeholders.Contains(key) && !predicate.Has(PredicateTraits.Annotation))
            {
                module.Exports[key] = predicate;
            }
        }

        foreach ((Functor name, Predicate predicate) in reexported)
        {
            module.Exports[name] = module.Predicates.GetValueOrDefault(name) ?? predicate;
        }
    }
}
