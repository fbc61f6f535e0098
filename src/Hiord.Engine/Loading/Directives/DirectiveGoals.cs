using Hiord.Loading.Context;
using Hiord.Loading.Expansion;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Directives;

/// <summary>Keeps the directives that the loader does not obey, as goals to verify.</summary>
internal static class DirectiveGoals
{
    /// <summary>Keeps a goal that loading runs.</summary>
    public static void Add(LoadContext context, Term goal)
    {
        VariableSupply variables = new(context.VariableCount);
        if (context.Parts.Packages.Contains("fsyntax"))
        {
            goal = new FunctionalNotation(context.Builder.Functions, variables).ExpandBody(goal);
        }

        context.Parts.Directives.Add(ClauseForms.Finish(context, [], goal, variables));
    }
}
