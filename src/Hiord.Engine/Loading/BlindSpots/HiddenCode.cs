using static Hiord.Program.TermShapes;

namespace Hiord.Loading.BlindSpots;

/// <summary>Marks the predicates that text we could not read, or code we cannot see, may define or change.</summary>
internal static class HiddenCode
{
    public static void Mark(Linker linker)
    {
        foreach (ModuleBuilder draft in linker.Drafts)
        {
            Module module = draft.Module;
            module.MayDefineMore |= draft.IsTranslated || (module.IsTestUnit && module.Parent!.MayDefineMore);
            draft.MayExportMore |= draft.ExportsAll && module.MayDefineMore;
            MarkUnknownDirectives(linker, draft);
            MarkRewritten(draft);
            DefineLost(draft);
            MarkDoubtful(draft);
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
    private static void MarkUnknownDirectives(Linker linker, ModuleBuilder draft)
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

    private static void MarkRewritten(ModuleBuilder draft)
    {
        HashSet<string> names = [.. draft.RewrittenNames, .. draft.Imports.SelectMany(each => each.Draft?.RewrittenNames ?? [])];
        if (draft.Names.Contains(Compound.QuasiQuotation))
        {
            // Its parser runs while the clause is read, and may put any term in its place.
            names.Add(Compound.QuasiQuotation);
        }

        HashSet<Place> misread = draft.DoubtfulSyntax.Terms;
        if (!draft.IsTranslated && names.Count == 0 && misread.Count == 0)
        {
            return;
        }

        bool IsRewritten(Term term) => draft.IsTranslated || Contains(term, part => NameOf(part) is { } name && names.Contains(name));
        foreach (Mention mention in draft.Mentions)
        {
            if (mention.Clause is { } clause && (misread.Contains(clause.Place) || (!clause.IsAnnotation && IsRewritten(mention.Written!))))
            {
                mention.Clause = Rewritten(clause, mention.Predicate);
            }
            else if (draft.IsTranslated && mention.Predicate is { } declared
                && !declared.Has(PredicateTraits.PredicateProperty | PredicateTraits.Annotation))
            {
                declared.Traits |= PredicateTraits.Incomplete;
            }
        }

        List<Clause> directives = draft.Module.Directives;
        for (int i = 0; i < directives.Count; i++)
        {
            Clause directive = directives[i];
            directives[i] = misread.Contains(directive.Place) || IsRewritten(directive.Body) ? Rewritten(directive, null) : directive;
        }
    }

    /// <summary>The arity of a lost head is a guess, so it may be that of any use of its name.</summary>
    private static void DefineLost(ModuleBuilder draft)
    {
        void Define(Term use)
        {
            if ((Indicator(use) ?? (use is Compound ? Functor.Of(use) : null)) is { } functor && draft.LostHeads.Contains(functor.Name)
                && !SystemPredicates.IsProtected(functor, draft))
            {
                draft.StandIn(functor, PredicateTraits.Incomplete | PredicateTraits.LostClause);
            }
        }

        if (draft.LostHeads.Count > 0)
        {
            Module module = draft.Module;
            draft.Mentions.Select(mention => mention.Clause).Concat(module.Directives).OfType<Clause>().Select(clause => clause.Body)
                .Concat(module.Declarations.Select(declaration => declaration.Term)).ToList().ForEach(term => Walk(term, Define));
        }
    }

    private static void MarkDoubtful(ModuleBuilder draft)
    {
        foreach (Predicate predicate in draft.DoubtfulNames.Count == 0 ? [] : draft.Module.Predicates.Values.Concat(draft.Shared.Values))
        {
            if (!predicate.Has(PredicateTraits.Annotation | PredicateTraits.PredicateProperty))
            {
                predicate.Traits |= draft.DoubtfulNames.GetValueOrDefault(predicate.Functor.Name);
            }
        }
    }

    /// <summary>Gives a predicate to each export and declared property that only unseen code can define.</summary>
    private static void DefineMissing(ModuleBuilder draft)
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
            if (mention is { Predicate: null, Qualifier: null, Defines: false }
                && module.Predicates.TryGetValue(mention.Functor, out Predicate? late))
            {
                late.Traits |= mention.Traits;
                late.MetaArguments ??= mention.MetaArguments;
            }
        }
    }
}
