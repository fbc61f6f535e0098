using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Program.Forms;

/// <summary>Ciao's anonymous predicates, brought to one spelling: <c>''(X) :- Body</c>, or <c>Shared -&gt; ''(X) :- Body</c>.</summary>
internal static class PredicateAbstractions
{
    public static Term Normalise(Term term) => Rewrite(term, part =>
        part is Compound { Name: ":-" or "{}" or Compound.Block } && Split(part) is var (shared, head, body)
            && head is not Compound { Name: ":=" }
            ? Join(shared, head, body is null ? new Atom("true", EndOf(part.Span)) : Normalise(body), part.Span)
            : null);

    /// <summary>The parts of an abstraction in any spelling. The head may be a function's: <c>''(X) := Value</c>.</summary>
    public static (Term? Shared, Term Head, Term? Body)? Split(Term term)
    {
        if (term is Compound { Name: Compound.Block, Arguments: [Compound { Arguments: [var sentence, Atom { Name: Atom.EmptyList }] }] })
        {
            term = Make("{}", term.Span, sentence);
        }

        Term? shared = null, body = null;
        bool braced = term is Compound { Name: "{}", Arity: 1 };
        Term head = braced ? ArgumentsOf(term)[0] : term;
        if (head is Compound { Name: ":-", Arguments: [var left, var right] })
        {
            (head, body) = (left, right);
        }
        else if (!braced)
        {
            return null;
        }

        if (head is Compound { Name: "->", Arguments: [var variables, var rest] })
        {
            (shared, head) = (variables, rest);
        }

        Term? named = head is Compound { Name: ":=", Arguments: [var function, var value] }
            ? Anonymous(function) is { } plain ? Make(":=", head.Span, plain, value) : null
            : Anonymous(head);
        return named is null ? null : (shared, named, body);
    }

    public static Term Join(Term? shared, Term head, Term body, Span span) =>
        Make(":-", span, shared is null ? head : Make("->", Cover(shared.Span, head.Span), shared, head), body);

    private static Term? Anonymous(Term head) => head switch
    {
        Atom { Name: "" } or Compound { Name: "" } => head,
        Compound { Name: "call", Arguments: [Variable { Name: "_" }, _, ..] } call => Make("", head.Span, call.Arguments[1..]),
        _ => null,
    };
}
