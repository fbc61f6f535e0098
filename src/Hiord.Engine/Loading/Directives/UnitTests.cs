using Hiord.Loading.Context;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>The directives that open and close a block of plunit tests.</summary>
internal static class UnitTests
{
    public static bool AcceptDirective(LoadContext context, Term directive)
    {
        switch (directive)
        {
            case Compound { Name: "begin_tests", Arguments: [var name, .. var rest] } when rest.Length <= 1:
                context.BeginTestUnit(NameOf(name) ?? "unit");
                foreach (Term option in rest is [var options] ? Items(options) : [])
                {
                    if (option is Compound { Name: "setup" or "cleanup" or "condition", Arguments: [var goal] })
                    {
                        DirectiveGoals.Add(context, goal);
                    }
                }

                return true;
            case Compound { Name: "end_tests", Arity: 1 }:
                context.EndTestUnit();
                return true;
            default:
                return false;
        }
    }
}
