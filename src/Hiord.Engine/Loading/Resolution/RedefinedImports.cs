using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Resolution;

/// <summary>Finds the predicates that a module both imports and defines, of which SWI-Prolog complains as it loads the module.</summary>
internal static class RedefinedImports
{
    public static void Report(ProjectBuilder linking)
    {
        foreach (ModuleBuilder builder in linking.Builders.Where(each => each.Profile.ProtectsListedImports && each.Parts.IsVerified))
        {
            HashSet<Functor> seen = [];
            for (int i = 0; i < builder.Mentions.Count; i++)
            {
                if (builder.Mentions[i] is { Qualifier: null, Predicate: { } own, Clause: { } clause } mention
                    && clause is { IsAnnotation: false, IsConditional: false, RewrittenBy: null }
                    && builder.Module.Imports.TryGetValue(mention.Functor, out Predicate? imported) && imported != own
                    && seen.Add(mention.Functor) && IsCertain(imported, builder.Module)
                    && builder.Imports.Find(each => Brings(each, mention.Functor, clause.Place.File)) is { } import
                    && (import.Only is not null || !IsSilenced(builder.Module)))
                {
                    bool isRefused = import.Only is not null && i >= import.MentionsBefore;
                    linking.Diagnostics.Report(builder, Explain(mention.Functor, clause, import, isRefused));
                }
            }
        }
    }

    private static Diagnostic Explain(Functor functor, Clause clause, Import import, bool isRefused) =>
        new(
            Cause.RedefinedImport,
            clause.Place with { Span = clause.HeadSpan },
            isRefused
                ? $"{functor} is imported by name from `{import.Name}`, so its clauses here are refused"
                : $"this definition of {functor} overrides the one imported from `{import.Name}`",
            import.Only is null
                ? $"rename or delete it, or import with `except([{functor}])`"
                : "rename or delete it, or drop it from the import list")
        {
            Enclosing = functor.ToString(),
            Related = [new Label(import.Place, "imported here")],
        };

    /// <summary>An autoload gives way silently. Only an import in the clause's own file is sure to be loaded together with it.</summary>
    private static bool Brings(Import import, Functor functor, SourceFile file) =>
        import is { IsImplicit: false, IsAutoload: false, IsConditional: false, SharedMentions: null }
        && import.Place.File == file
        && (import.Only?.Exists(each => each.Here == functor)
            ?? (!import.Except.ContainsKey(functor) && (import.Builder?.Module ?? import.Library)?.Exports.ContainsKey(functor) == true));

    /// <summary>A definition of what only some versions of a library have is there for the other versions.</summary>
    private static bool IsCertain(Predicate imported, Module module) =>
        imported.Module.Name != "system"
        && !imported.Has(PredicateTraits.Annotation | PredicateTraits.Multifile | PredicateTraits.Conditional)
        && !ImportLinker.IsMissingInSomeVersion(imported, module);

    private static bool IsSilenced(Module module) =>
        module.OtherDeclarations.Any(each =>
            TermTraversal.Contains(each.Term, part => part is Atom { Name: "warn_override_implicit_import" }));
}
