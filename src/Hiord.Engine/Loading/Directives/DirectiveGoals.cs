using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Directives;

/// <summary>Keeps the directives that the loader does not obey, as goals to verify.</summary>
internal static class DirectiveGoals
{
    /// <summary>Keeps a goal that loading runs.</summary>
    public static void Add(LoadContext context, Term goal)
    {
        NoteSearchPaths(context, goal);
        VariableSupply variables = new(context.VariableCount);
        if (context.Parts.Packages.Contains("fsyntax"))
        {
            goal = new FunctionalNotation(context.Builder.Functions, variables).ExpandBody(goal);
        }

        context.Parts.Directives.Add(ClauseForms.Finish(context, [], goal, variables));
    }

    private static void NoteSearchPaths(LoadContext context, Term goal) => Walk(goal, part =>
    {
        if (part is Compound { Arguments: [var fact] } && BuiltinCatalog.Has(part, BuiltinRoles.AddsClauses)
            && Unqualify(fact).Plain is Compound { Name: "file_search_path", Arguments: [Atom alias, var target] })
        {
            // The usual idiom asserts the folder of the file being loaded.
            bool isOwnFolder = target is Variable variable && Contains(goal, each =>
                each is Compound { Name: "prolog_load_context", Arguments: [Atom { Name: "directory" }, Variable bound] }
                && bound.Index == variable.Index);
            context.AddAlias(alias.Name, isOwnFolder ? new Atom(".") : target);
        }
    });
}
