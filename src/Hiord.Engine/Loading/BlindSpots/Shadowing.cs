using Hiord.Loading.Building;
using Hiord.Loading.Resolution;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.BlindSpots;

/// <summary>Marks the names that may mean one predicate or another, depending on what is loaded.</summary>
internal static class Shadowing
{
    public static void Mark(ProjectBuilder linking)
    {
        foreach (ModuleBuilder builder in linking.Builders)
        {
            MarkShadows(linking, builder);
        }

        AnnotationShadowing.Mark(linking);
        MarkReplacedLibraries(linking);
    }

    /// <summary>Finds the definitions that may not be the one that a call reaches.</summary>
    private static void MarkShadows(ProjectBuilder linking, ModuleBuilder builder)
    {
        Module module = builder.Module;
        HashSet<Predicate?> certain =
            [.. builder.Mentions.Where(each => each.Clause is { IsConditional: false }).Select(each => each.Predicate)];
        foreach ((Functor key, Predicate own) in module.Predicates)
        {
            Predicate? imported = module.Imports.GetValueOrDefault(key) is { } other && other != own ? other : null;

            // If every clause is conditional and none is loaded, a call reaches an import or a library predicate instead.
            if (own.Has(PredicateTraits.Conditional) && !certain.Contains(own)
                && (imported is not null || module.MayDefineMore || LoadedProject.Standard(module.Dialect, key) is not null
                    || builder.Imports.Exists(each => each.IsConditional)))
            {
                own.Traits |= PredicateTraits.Incomplete;
            }

            // Clauses for an imported dynamic predicate may be added to it.
            if (imported is { Module.IsLibrary: false } && imported.Has(PredicateTraits.Dynamic | PredicateTraits.Multifile))
            {
                own.Traits |= PredicateTraits.Incomplete;
                imported.Traits |= PredicateTraits.Incomplete;
            }
        }

        foreach (Import import in builder.Imports.Where(each => each.SharedMentions is not null))
        {
            MarkCallbacks(linking, builder, import);
        }
    }

    /// <summary>
    /// A file with no module that two modules load is kept in the first, but its calls may reach predicates of the second.
    /// <code>
    /// run :- step.   % in common.pl, which a.pl and b.pl both load, each with a step/0 of its own
    /// </code>
    /// </summary>
    private static void MarkCallbacks(ProjectBuilder linking, ModuleBuilder builder, Import import)
    {
        ModuleBuilder owner = import.Builder!;
        HashSet<string> called = [];
        foreach (Mention mention in owner.Mentions[import.SharedMentions!.Value])
        {
            CollectNames(mention.Clause?.Body ?? new Atom("true"), called);
        }

        foreach ((Functor key, Predicate own) in builder.Module.Predicates.Where(each => called.Contains(each.Key.Name)).ToList())
        {
            if (linking.Project.Resolve(owner.Module, key) != own && (builder.Profile.LoadsPlainFilesIntoLoader || builder.IsScript))
            {
                owner.AddPlaceholder(key, PredicateTraits.Incomplete, StandardBlindSpots.Ambiguous(import.Place, key));
                builder.Parts.NamesInUnreadText.Add(key.Name);
            }
        }
    }

    /// <summary>A clause such as <c>lists:last(_, _)</c> replaces the library's definition for every module.</summary>
    private static void MarkReplacedLibraries(ProjectBuilder linking)
    {
        foreach ((ModuleBuilder writer, Mention mention) in linking.Builders
            .SelectMany(builder =>
                builder.Mentions.Where(each => each is { Qualifier: not null, Clause: not null }).Select(each => (builder, each)))
            .DistinctBy(pair => pair.each.Predicate))
        {
            if (linking.Project.FindModule(writer.Module, mention.Qualifier!) is { IsLibrary: true } library
                && library.Exports.TryGetValue(mention.Functor, out Predicate? replaced)
                && !replaced.Has(PredicateTraits.Multifile | PredicateTraits.Dynamic))
            {
                BlindSpot spot = StandardBlindSpots.Ambiguous(mention.Clause!.Place, mention.Functor);
                linking.Builders
                    .FindAll(user =>
                        user.Names.Contains(mention.Functor.Name) && linking.Project.Resolve(user.Module, mention.Functor) == replaced)
                    .ForEach(user => user.AddPlaceholder(mention.Functor, PredicateTraits.Incomplete, spot));
            }
        }
    }
}
