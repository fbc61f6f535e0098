using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Program.Forms;

/// <summary>Grammar rules as clauses. The translation is steadfast: what remains of the input is unified after any cut.</summary>
internal static class GrammarRules
{
    /// <summary>The goal that takes <paramref name="s0"/> to <paramref name="s"/> by a grammar body.</summary>
    public static Term TranslateBody(Term body, Term s0, Term s, Func<Variable> fresh)
    {
        Span span = body.Span;
        switch (body)
        {
            case Compound { Name: ",", Arity: 2 }:
                List<Term> parts = Operands(body, ",");
                for (int i = 0; i < parts.Count; i++)
                {
                    Term next = i == parts.Count - 1 ? s : fresh();
                    parts[i] = TranslateBody(parts[i], s0, next, fresh);
                    s0 = next;
                }

                return And(parts.ConvertAll(part => Operands(part, ",")).SelectMany(goals => goals).ToList(), span);
            case Compound { Name: ";" or "|", Arguments: [var left, var right] }:
                return Make(";", span, TranslateBody(left, s0, s, fresh), TranslateBody(right, s0, s, fresh));
            case Compound { Name: "->" or "*->", Arguments: [var condition, var then] } arrow:
                Variable middle = fresh();
                return Make(arrow.Name, span, TranslateBody(condition, s0, middle, fresh), TranslateBody(then, middle, s, fresh));
            case Compound { Name: "\\+", Arguments: [var negated] }:
                return ThenNothing(Make("\\+", span, TranslateBody(negated, s0, fresh(), fresh)), span, s0, s);
            case Compound { Name: "{}", Arguments: [var goal] }:
                return ThenNothing(goal, span, s0, s);
            case Atom { Name: "!" }:
                return ThenNothing(body, span, s0, s);
            case Atom { Name: Atom.EmptyList or "{}" }:
                return Make("=", span, s0, s);
            case StringTerm text:
                List<Term> codes = [.. text.Value.EnumerateRunes().Select(rune => new IntegerTerm(rune.Value, span))];
                return Terminals(codes, span, s0, s);
            case Compound { Name: Compound.ListCell, Arity: 2 }:
                List<Term> items = Operands(body, Compound.ListCell);
                return items[^1] is Atom { Name: Atom.EmptyList }
                    ? Terminals(items[..^1], span, s0, s)
                    : Make("phrase", span, body, s0, s);
            case Compound { Name: ":", Arguments: [var module, var inner] }:
                return Make(":", span, module, TranslateBody(inner, s0, s, fresh));
            case Atom or Compound:
                return Extend(body, span, s0, s);
            default:
                return Make("phrase", span, body, s0, s);
        }
    }

    /// <summary>The head and body of the clause for <c>Head --&gt; Body</c>, where the head may push terminals back.</summary>
    public static (Term Head, Term Body) TranslateRule(Term head, Term body, VariableSupply variables)
    {
        Variable s0 = variables.Next(head.Span), s = variables.Next(head.Span);
        Variable Fresh() => variables.Next(body.Span);
        if (head is not Compound { Name: ",", Arguments: [var nonTerminal, var pushback] })
        {
            return (WithLists(head, s0, s), TranslateBody(body, s0, s, Fresh));
        }

        Variable rest = Fresh();
        Term[] goals = [TranslateBody(body, s0, rest, Fresh), TranslateBody(pushback, s, rest, Fresh)];
        return (WithLists(nonTerminal, s0, s), And(goals, body.Span));
    }

    // A head that is not callable stays as it is, so that the clause is refused.
    private static Term WithLists(Term head, Term s0, Term s) =>
        Unqualify(head).Plain is Atom or Compound { Name: not Compound.ListCell } ? Extend(head, head.Span, s0, s) : head;

    private static Compound ThenNothing(Term goal, Span span, Term s0, Term s) => Make(",", span, goal, Make("=", After(span), s0, s));

    private static Compound Terminals(List<Term> items, Span span, Term s0, Term s)
    {
        for (int i = items.Count - 1; i >= 0; i--)
        {
            s = Make(Compound.ListCell, span, items[i], s);
        }

        return Make("=", span, s0, s);
    }
}
