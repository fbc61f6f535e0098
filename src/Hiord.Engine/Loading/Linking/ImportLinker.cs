namespace Hiord.Loading.Linking;

/// <summary>Fills each module's imports and exports. It may be run again once more predicates are known.</summary>
internal static class ImportLinker
{
    /// <param name="drafts">Each module after those that it loads, so that only a cycle needs more than one round.</param>
    public static void Link(List<ModuleBuilder> drafts)
    {
        drafts.ForEach(draft => FillExports(draft, []));
        bool changed = true;
        while (changed)
        {
            changed = false;
            foreach (ModuleBuilder draft in drafts)
            {
                (int, int, bool) Size() => (draft.Module.Exports.Count, draft.AnnotationExports.Count, draft.MayExportMore);
                (int, int, bool) before = Size();
                FillExports(draft, FillImports(draft));
                changed |= Size() != before;
            }
        }
    }

    private static List<(Functor, Predicate)> FillImports(ModuleBuilder draft)
    {
        Module module = draft.Module;
        module.Imports.Clear();
        foreach ((Functor functor, Predicate predicate) in draft.Shared)
        {
            module.Imports.Add(functor, predicate);
        }

        // A name that is asked for wins over one that merely comes along. Ciao takes the last import of a name, SWI-Prolog the first.
        IEnumerable<Import> imports = module.Dialect == Dialect.Ciao
            ? Enumerable.Reverse(draft.Imports).OrderBy(each => each.IsImplicit)
            : draft.Imports.OrderBy(each => each.IsImplicit ? 2 : each.Only is null ? 1 : 0);
        List<(Functor, Predicate)> reexported = [];
        HashSet<Functor> conditional = [];
        foreach (Import import in imports)
        {
            foreach ((Functor name, Predicate predicate) in Offered(draft, import))
            {
                if (module.Imports.TryAdd(name, predicate))
                {
                    conditional.UnionWith(import.IsConditional ? [name] : []);
                }
                else if (module.Imports[name] != predicate && (import.IsConditional || conditional.Contains(name)))
                {
                    Confuse(draft, name, module.Imports[name], predicate);
                }

                if (import.IsReexport)
                {
                    reexported.Add((name, predicate));
                }
            }

            bool isOpen = import.Draft?.MayExportMore ?? import.Library?.MayDefineMore ?? true;
            module.MayDefineMore |= import.SharedMentions is null ? isOpen && import.Only is null : import.Draft!.Module.MayDefineMore;
            draft.MayExportMore |= isOpen && import.Only is null && import.IsReexport;
        }

        foreach (Import import in draft.Imports)
        {
            foreach ((Functor name, Predicate property) in import.Draft?.AnnotationExports ?? [])
            {
                module.Imports.TryAdd(name, property);
                if (import.IsReexport)
                {
                    draft.AnnotationExports.TryAdd(name, property);
                }
            }
        }

        return reexported;
    }

    /// <summary>Which of two predicates a name means depends on a condition that we cannot decide.</summary>
    private static void Confuse(ModuleBuilder draft, Functor name, params Predicate[] candidates)
    {
        if (!draft.Module.Predicates.ContainsKey(name))
        {
            draft.StandIn(name, PredicateTraits.Incomplete);
        }

        foreach (Predicate candidate in candidates.Where(each => !each.Module.IsLibrary))
        {
            candidate.Module.NamesInUnreadText.Add(candidate.Functor.Name);
        }
    }

    private static IEnumerable<(Functor Name, Predicate Predicate)> Offered(ModuleBuilder draft, Import import)
    {
        Module? from = import.Draft?.Module ?? import.Library;
        if (import.SharedMentions is { } range)
        {
            return import.Draft!.Mentions[range]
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
            Predicate? predicate = from?.Exports.GetValueOrDefault(there) ?? import.Draft?.Module.Predicates.GetValueOrDefault(there);
            if (predicate is null && import.Library is not null)
            {
                predicate = LoadedProject.Standard(import.Library.Dialect, there);
            }

            bool isUnseen = predicate is null && (import.Draft is null || import.Draft.MayExportMore);
            if (isUnseen && (!draft.Module.Predicates.ContainsKey(here) || draft.Placeholders.Contains(here))
                && !(import.IsImplicit && draft.Module.Imports.ContainsKey(here)))
            {
                predicate = draft.StandIn(here, PredicateTraits.Foreign);
            }

            if (predicate is not null)
            {
                offered.Add((here, predicate));
            }
        }

        return offered;
    }

    private static void FillExports(ModuleBuilder draft, List<(Functor, Predicate)> reexported)
    {
        Module module = draft.Module;
        foreach (Functor functor in draft.ExportList)
        {
            if ((module.Predicates.GetValueOrDefault(functor) ?? module.Imports.GetValueOrDefault(functor)) is { } predicate)
            {
                module.Exports[functor] = predicate;
            }
        }

        foreach ((Functor key, Predicate predicate) in draft.ExportsAll ? module.Predicates : [])
        {
            if (key == predicate.Functor && !draft.Placeholders.Contains(key) && !predicate.Has(PredicateTraits.Annotation))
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
