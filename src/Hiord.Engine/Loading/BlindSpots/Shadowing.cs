using static Hiord.Program.TermShapes;

namespace Hiord.Loading.BlindSpots;

/// <summary>Marks the names that may mean one predicate or another, depending on what is loaded.</summary>
internal static class Shadowing
{
    public static void Mark(Linker linker)
    {
        foreach (ModuleBuilder draft in linker.Drafts)
        {
            MarkShadows(linker, draft);
        }

        AnnotationsInTheWay.Mark(linker);
        MarkReplacedLibraries(linker);
    }

    /// <summary>Finds the definitions that may not be the one that a call reaches.</summary>
    private static void MarkShadows(Linker linker, ModuleBuilder draft)
    {
        Module module = draft.Module;
        HashSet<Predicate?> certain =
            [.. draft.Mentions.Where(each => each.Clause is { IsConditional: false }).Select(each => each.Predicate)];
        foreach ((Functor key, Predicate own) in module.Predicates)
        {
            Predicate? imported = module.Imports.GetValueOrDefault(key) is { } other && other != own ? other : null;

            // With all its clauses absent, the name means whatever else has it.
            if (own.Has(PredicateTraits.Conditional) && !certain.Contains(own)
                && (imported is not null || module.MayDefineMore || LoadedProject.Standard(module.Dialect, key) is not null
                    || draft.Imports.Exists(each => each.IsConditional)))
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

        foreach (Import import in draft.Imports.Where(each => each.SharedMentions is not null))
        {
            MarkCallbacks(linker, draft, import);
        }
    }

    /// <summary>A file that two namespaces load is kept by the first, but its calls may reach the second one's predicates.</summary>
    private static void MarkCallbacks(Linker linker, ModuleBuilder draft, Import import)
    {
        ModuleBuilder owner = import.Draft!;
        HashSet<string> called = [];
        foreach (Mention mention in owner.Mentions[import.SharedMentions!.Value])
        {
            CollectNames(mention.Clause?.Body ?? new Atom("true"), called);
        }

        foreach ((Functor key, Predicate own) in draft.Module.Predicates.Where(each => called.Contains(each.Key.Name)).ToList())
        {
            if (linker.Project.Resolve(owner.Module, key) != own && (draft.Module.Dialect != Dialect.Ciao || draft.IsScript))
            {
                owner.StandIn(key, PredicateTraits.Incomplete);
                draft.Module.NamesInUnreadText.Add(key.Name);
            }
        }
    }

    /// <summary>A clause such as <c>lists:last(_, _)</c> replaces the library's definition for every module.</summary>
    private static void MarkReplacedLibraries(Linker linker)
    {
        foreach ((ModuleBuilder writer, Mention mention) in linker.Drafts
            .SelectMany(draft =>
                draft.Mentions.Where(each => each is { Qualifier: not null, Clause: not null }).Select(each => (draft, each)))
            .DistinctBy(pair => pair.each.Predicate))
        {
            if (linker.Project.FindModule(writer.Module, mention.Qualifier!) is { IsLibrary: true } library
                && library.Exports.TryGetValue(mention.Functor, out Predicate? replaced)
                && !replaced.Has(PredicateTraits.Multifile | PredicateTraits.Dynamic))
            {
                linker.Drafts
                    .FindAll(user =>
                        user.Names.Contains(mention.Functor.Name) && linker.Project.Resolve(user.Module, mention.Functor) == replaced)
                    .ForEach(user => user.StandIn(mention.Functor, PredicateTraits.Incomplete));
            }
        }
    }
}
