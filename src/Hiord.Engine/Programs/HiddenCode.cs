using Hiord.Syntax;
using static Hiord.Programs.TermShapes;

namespace Hiord.Programs;

/// <summary>Marks the predicates that text we could not read, or code we cannot see, may define or change.</summary>
internal static class HiddenCode
{
    public static void Mark(Linker linker)
    {
        foreach (ModuleDraft draft in linker.Drafts)
        {
            Module module = draft.Module;
            module.MayDefineMore |= draft.IsTranslated || (module.IsTestUnit && module.Parent!.MayDefineMore);
            draft.MayExportMore |= draft.ExportsAll && module.MayDefineMore;
            MarkUnknownDirectives(linker, draft);
            MarkRewritten(draft);
            MarkDoubtful(draft);
            MarkShadows(linker, draft);
            MarkAnnotationsInTheWay(draft);
            DefineMissing(draft);
        }
    }

    /// <summary>Marks a clause that an expansion may replace: its goals may be anything that it names.</summary>
    public static Clause Rewritten(Clause clause, Predicate? predicate)
    {
        predicate?.Traits |= PredicateTraits.Incomplete;
        Linker.WalkClause(clause, part =>
        {
            if (NameOf(part) is { } name)
            {
                clause.Module.NamesInUnreadText.Add(name);
            }
        });
        return clause with { MayBeRewritten = true };
    }

    /// <summary>A directive that nothing defines, next to an import that we cannot see, is likely that import's declaration.</summary>
    private static void MarkUnknownDirectives(Linker linker, ModuleDraft draft)
    {
        if (!draft.Module.MayDefineMore && !draft.Imports.Exists(each => each is { Draft: null, Library: null }))
        {
            return;
        }

        foreach (Clause directive in draft.Module.Directives)
        {
            if (directive.Body is Compound { Name: not ":" } goal && !IsControl(goal)
                && linker.Project.Resolve(draft.Module, new Functor(goal.Name, goal.Arity)) is null)
            {
                draft.Module.MayDefineMore = true;
                HashSet<string> names = [];
                CollectNames(goal, names);
                draft.Module.NamesInUnreadText.UnionWith(names);
                names.ToList().ForEach(name => draft.Doubt(name));
            }
        }
    }

    private static void MarkRewritten(ModuleDraft draft)
    {
        HashSet<string> names = [.. draft.RewrittenNames, .. draft.Imports.SelectMany(each => each.Draft?.RewrittenNames ?? [])];
        if (draft.Names.Contains(Compound.QuasiQuotation))
        {
            // Its parser runs while the clause is read, and may put any term in its place.
            names.Add(Compound.QuasiQuotation);
        }

        if (!draft.IsTranslated && names.Count == 0)
        {
            return;
        }

        bool IsRewritten(Term term) => draft.IsTranslated || Contains(term, part => NameOf(part) is { } name && names.Contains(name));
        foreach (Mention mention in draft.Mentions)
        {
            if (mention.Clause is { IsAnnotation: false } clause && IsRewritten(mention.Written!))
            {
                mention.Clause = Rewritten(clause, mention.Predicate);
            }
            else if (draft.IsTranslated && mention.Predicate is { } declared && !declared.Has(PredicateTraits.PredicateProperty | PredicateTraits.Annotation))
            {
                declared.Traits |= PredicateTraits.Incomplete;
            }
        }

        List<Clause> directives = draft.Module.Directives;
        for (int i = 0; i < directives.Count; i++)
        {
            directives[i] = IsRewritten(directives[i].Body) ? Rewritten(directives[i], null) : directives[i];
        }
    }

    private static void MarkDoubtful(ModuleDraft draft)
    {
        foreach (Predicate predicate in draft.DoubtfulNames.Count == 0 ? [] : draft.Module.Predicates.Values.Concat(draft.Shared.Values))
        {
            if (!predicate.Has(PredicateTraits.Annotation | PredicateTraits.PredicateProperty))
            {
                predicate.Traits |= draft.DoubtfulNames.GetValueOrDefault(predicate.Functor.Name);
            }
        }
    }

    /// <summary>Finds the definitions that may not be the one that a call reaches.</summary>
    private static void MarkShadows(Linker linker, ModuleDraft draft)
    {
        Module module = draft.Module;
        HashSet<Predicate?> certain = [.. draft.Mentions.Where(each => each.Clause is { IsConditional: false }).Select(each => each.Predicate)];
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

    /// <summary>A property defined in a comment may have the name of a library predicate, which is what real code then calls.</summary>
    private static void MarkAnnotationsInTheWay(ModuleDraft draft)
    {
        Module module = draft.Module;
        foreach (Predicate property in module.Predicates.Values.Concat(module.Imports.Values).Where(each => each.Has(PredicateTraits.Annotation)))
        {
            bool MayCall(Clause? clause) => clause is { IsAnnotation: false } && Contains(clause.Body, part =>
                Functor.Of(part) is { } functor && functor.Name == property.Functor.Name && functor.Arity <= property.Functor.Arity);
            bool isTaken = LoadedProject.Standard(module.Dialect, property.Functor) is not null
                || module.Imports.GetValueOrDefault(property.Functor, property) != property;
            if (isTaken && (draft.Mentions.Exists(mention => MayCall(mention.Clause)) || module.Directives.Exists(MayCall)))
            {
                property.Traits |= PredicateTraits.Incomplete;
            }
        }
    }

    /// <summary>A file that two namespaces load is kept by the first, but its calls may reach the second one's predicates.</summary>
    private static void MarkCallbacks(Linker linker, ModuleDraft draft, Import import)
    {
        ModuleDraft owner = import.Draft!;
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

    /// <summary>Gives a predicate to each export and declared property that only unseen code can define.</summary>
    private static void DefineMissing(ModuleDraft draft)
    {
        Module module = draft.Module;
        bool IsMissing(Functor functor) => !module.Predicates.ContainsKey(functor) && !module.Imports.ContainsKey(functor);
        foreach (Mention mention in draft.Mentions)
        {
            if (mention is { Traits: PredicateTraits.Property, Predicate: null } && IsMissing(mention.Functor)
                && LoadedProject.Standard(module.Dialect, mention.Functor) is null)
            {
                draft.StandIn(mention.Functor, PredicateTraits.Property | PredicateTraits.Foreign);
            }
        }

        foreach (Functor functor in draft.ExportList.Where(IsMissing))
        {
            if (module.MayDefineMore || draft.DoubtfulNames.ContainsKey(functor.Name))
            {
                draft.StandIn(functor, PredicateTraits.Foreign);
            }
        }

        foreach (Mention mention in draft.Mentions)
        {
            if (mention is { Predicate: null, Qualifier: null, Defines: false } && module.Predicates.TryGetValue(mention.Functor, out Predicate? late))
            {
                late.Traits |= mention.Traits;
                late.MetaArguments ??= mention.MetaArguments;
            }
        }
    }
}
