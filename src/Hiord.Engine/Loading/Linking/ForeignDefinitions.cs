using Hiord.Base.Budgets.Input;
using Hiord.Loading.Building;
using Hiord.Loading.Expansion.Libraries;
using Hiord.Loading.Finding;
using Hiord.Loading.Resolution;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Linking;

/// <summary>
/// A foreign library may define predicates in any module, and not only in the one that loads it. Outside that one, a name that does
/// not resolve is taken for the library's only on evidence: the project's native sources register it or, where they register nothing,
/// a module exports it without clauses and the script that loads the module loads the library.
/// </summary>
internal static class ForeignDefinitions
{
    public static void Declare(ProjectBuilder linking)
    {
        List<(ModuleBuilder Loader, BlindSpot Spot)> loads =
        [
            .. from builder in linking.Builders
            where builder.Module.IsVerified
            from spot in builder.Module.UnseenDefinitions
            where spot.Kind == BlindSpotKind.ForeignCode && builder.Module.Files.Contains(spot.Place.File)
            orderby builder.IsScript descending
            select (builder, spot),
        ];
        HashSet<IReadOnlySet<NativePredicate>> done = [];
        foreach ((ModuleBuilder loader, BlindSpot load) in loads)
        {
            IReadOnlySet<NativePredicate> registered = linking.Finder.Natives.Around(load.Place.File);
            loader.Parts.IsAmbient |= registered.Count > 0 || loader.IsScript;
            BlindSpot spot = load with { What = "foreign code seems to define predicates in other modules" };
            if (registered.Count > 0 && done.Add(registered))
            {
                Functor[] names = [.. registered.SelectMany(Functors).Distinct().Order()];
                DeclareRegistered(linking, names.ToLookup(each => each.Name), loader.IsScript, spot);
            }

            foreach (ModuleBuilder builder in registered.Count == 0 && loader.IsScript ? NameOrigins.WithLoaded(loader) : [])
            {
                builder
                    .ExportList.FindAll(each => IsOrphan(builder, each))
                    .ForEach(each => builder.AddPlaceholder(each, PredicateTraits.Foreign, spot));
            }
        }
    }

    private static IEnumerable<Functor> Functors(NativePredicate native) =>
        native.Arity is { } arity
            ? [new Functor(native.Name, arity)]
            : Enumerable.Range(0, NativeSourceLimits.Arity + 1).Select(each => new Functor(native.Name, each));

    /// <summary>Whether an export has no clauses, and is not passed on from a module that exports it too.</summary>
    private static bool IsOrphan(ModuleBuilder builder, Functor export) =>
        !builder.Module.Predicates.ContainsKey(export)
        && !builder.Module.Imports.ContainsKey(export)
        && NameOrigins.Exporter(builder, export) is null;

    /// <summary>
    /// A name belongs to the modules that export it, and to those that qualify it. Failing any export, every module sees it if the
    /// library is loaded into <c>user</c>.
    /// </summary>
    private static void DeclareRegistered(ProjectBuilder linking, ILookup<string, Functor> registered, bool isInUser, BlindSpot spot)
    {
        HashSet<string> exported = [];
        foreach (ModuleBuilder builder in linking.Builders)
        {
            foreach (Functor export in builder.ExportList.Where(each => registered[each.Name].Contains(each)))
            {
                exported.Add(export.Name);
                builder.Parts.IsAmbient = true;
                if (IsOrphan(builder, export))
                {
                    builder.AddPlaceholder(export, PredicateTraits.Foreign, spot);
                }
            }
        }

        foreach (ModuleBuilder builder in linking.Builders)
        {
            List<string> written = [.. builder.Names.Where(registered.Contains).Order(StringComparer.Ordinal)];
            ILookup<string, ModuleBuilder> qualifiers = QualifiersIn(linking, builder, written);
            foreach (string name in written)
            {
                IEnumerable<ModuleBuilder> owners =
                    qualifiers.Contains(name) ? qualifiers[name].Distinct()
                    : isInUser && !exported.Contains(name) ? [builder]
                    : [];
                foreach (ModuleBuilder owner in owners.Where(each => each.Module.UnseenDefinitions.Count == 0 && !HasName(each, name)))
                {
                    foreach (Functor functor in registered[name].Where(each => linking.Project.Resolve(owner.Module, each) is null))
                    {
                        if (linking.Calls(builder, functor))
                        {
                            owner.AddPlaceholder(functor, PredicateTraits.Foreign, spot);
                            builder.Parts.IsAmbient |= owner != builder;
                        }
                    }
                }
            }
        }
    }

    /// <summary>Beside an imported or exported namesake, a call with another arity is more likely a slip.</summary>
    private static bool HasName(ModuleBuilder builder, string name) =>
        builder.Module.Imports.Keys.Any(each => each.Name == name)
        || builder.ExportList.Exists(each => each.Name == name && builder.Placeholders.Contains(each));

    /// <summary>For each of some names, the modules <c>m</c> of the terms <c>m:Goal</c> with that name.</summary>
    private static ILookup<string, ModuleBuilder> QualifiersIn(ProjectBuilder linking, ModuleBuilder builder, List<string> names)
    {
        List<(string Name, ModuleBuilder Owner)> found = [];
        IEnumerable<Clause> clauses = builder.Mentions.Select(each => each.Clause).OfType<Clause>().Concat(builder.Parts.Directives);
        foreach (Clause clause in names.Count == 0 ? [] : clauses)
        {
            TermTraversal.Walk(clause.Body, term =>
            {
                if (
                    term is Compound { Name: ":", Arguments: [Atom qualifier, var goal] }
                    && NameOf(goal) is { } name
                    && names.Contains(name)
                    && linking.Project.FindModule(builder.Module, qualifier.Name) is { } module
                    && linking.BuilderOf.TryGetValue(module, out ModuleBuilder? owner)
                )
                {
                    found.Add((name, owner));
                }
            });
        }

        return found.ToLookup(each => each.Name, each => each.Owner);
    }
}
