using Hiord.Loading.Building;
using Hiord.Loading.Expansion.Links;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>
/// library(chr): makes the guard and the body of each rule an entry, with the variables of its heads as unknown arguments.
/// <code>
/// sum(A), sum(B) &lt;=&gt; A &gt; 0 | C is A + B, sum(C).     'sum/1 rule'([A, B]) :- A &gt; 0, C is A + B, sum(C).
/// </code>
/// The store is not modelled, so a rule may fire for any constraints, and the answers of a constraint are unknown.
/// </summary>
internal sealed class ChrExpansion : IExpansionLink
{
    public ExpansionAnswer ExpandTerm(ExpansionSite site, Term term)
    {
        ModuleBuilder builder = site.Context.Builder;
        if (!builder.UsesChr || Bare(term) is not Compound { Name: "<=>" or "==>", Arguments: [var heads, var body] })
        {
            return ExpansionAnswer.NotMine;
        }

        Term first = heads;
        while (first is Compound { Name: "," or "\\" or "#", Arguments: [var left, _] })
        {
            first = left;
        }

        GeneratedTerms terms = new(site.Variables, heads.Span);
        Functor entry = new($"{Functor.Of(first)} rule", 1);
        builder.Mentions.Add(new Mention(null, entry, PredicateTraits.Hook) { Defines = false });
        Term head = terms.Make(entry.Name, Terms.MakeList(Terms.Variables(heads), span: heads.Span));
        Term[] goals = body is Compound { Name: "|", Arity: 2 } guarded ? guarded.Arguments : [body];
        return ExpansionAnswer.Expanded(new Compound(":-", [head, GoalTerms.And(goals, body.Span)], term.Span));
    }

    /// <summary>A rule without its name and its pragmas.</summary>
    private static Term Bare(Term rule) => rule switch
    {
        Compound { Name: "@", Arguments: [_, var named] } => Bare(named),
        Compound { Name: "pragma", Arguments: [var annotated, _] } => Bare(annotated),
        _ => rule,
    };
}
