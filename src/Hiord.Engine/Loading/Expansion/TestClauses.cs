using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion;

/// <summary>Turns a plunit test, with its options, into the clause that the framework in effect runs.</summary>
internal static class TestClauses
{
    public static Term BodyOf(Compound head, Term body, VariableSupply variables)
    {
        List<Term> options = head.Arity == 2 ? Items(head.Arguments[1]) : [];
        List<Term> GoalsOf(string name) =>
            [.. options.OfType<Compound>().Where(each => each.Is(name, 1)).Select(each => each.Arguments[0])];

        if (options.Find(option => option is Atom { Name: "fail" or "false" }) is { } fails)
        {
            body = Make("\\+", fails.Span, body);
        }
        else if (options.Find(option => option is Compound { Name: "throws" or "error" or "blocked" or "fixme", Arity: > 0 }) is { } raises)
        {
            // Any other error than the expected one fails the test.
            Term expected = raises switch
            {
                _ when options.Exists(option => option is Compound { Name: "blocked" or "fixme" }) => variables.Next(raises.Span),
                Compound { Name: "throws", Arguments: [var ball] } => ball,
                _ => Make("error", raises.Span, ArgumentsOf(raises)[0], variables.Next(raises.Span)),
            };
            body = Make("catch", raises.Span, body, expected, new Atom("true", EndOf(raises.Span)));
        }
        else if (options.Find(option => option is Compound { Name: "all" or "set", Arity: 1 }) is { } collects)
        {
            // All answers are collected, and there may be none.
            body = Make("findall", collects.Span, new Atom("_", collects.Span), body, variables.Next(collects.Span));
        }
        else
        {
            body = And([body, .. GoalsOf("true")], body.Span);
        }

        List<Term> goals = [.. GoalsOf("forall"), .. GoalsOf("condition"), .. GoalsOf("setup")];
        goals.Add(GoalsOf("cleanup") is [_, ..] cleanup ? Make("call_cleanup", head.Span, body, And(cleanup, head.Span)) : body);
        return And(goals, body.Span);
    }
}
