using Hiord.Base.Budgets.Input;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Expansion.Hooks;
using Hiord.Loading.Expansion.Libraries;
using Hiord.Loading.Expansion.Links;
using Hiord.Loading.Running;
using Hiord.Program.Forms;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Loading.Expansion;

/// <summary>Passes each term that is read through the links, in the order in which SWI-Prolog's <c>expand_term/2</c> does.</summary>
internal sealed class ExpansionChain
{
    private const string Begin = "begin_of_file";
    private const string End = "end_of_file";

    private readonly MetaCalls metaCalls = new();
    private readonly ProjectHooks hooks;
    private readonly List<IExpansionLink> links;

    public ExpansionChain()
    {
        hooks = new ProjectHooks(metaCalls);
        links = [.. hooks.Links, .. LibraryExpansions.Create()];
    }

    /// <summary>Offers <c>begin_of_file</c> to the links, and accepts what they add.</summary>
    public void BeginFile(LoadContext context, Action<Term> accept)
    {
        hooks.Graph.BeginFile(context.Builder);
        ExpandBoundary(context, Begin, 0, accept);
    }

    /// <summary>Offers <c>end_of_file</c> to the links, and accepts what they add.</summary>
    public void EndFile(LoadContext context, Action<Term> accept)
    {
        ExpandBoundary(context, End, context.File.Text.Length, accept);
        hooks.Graph.EndFile();
    }

    /// <summary>Marks what depends on the order of loading, once all files are read.</summary>
    public void Complete(List<ModuleBuilder> builders, LoadTimeRunner runner) => hooks.Complete(builders, runner);

    /// <summary>Expands the current term, and gives each clause and directive that results to <paramref name="accept"/>.</summary>
    public void Expand(LoadContext context, Term written, Action<Term> accept)
    {
        if (context.IsAnnotation || !context.Profile.HasExpansionHooks)
        {
            accept(written);
            return;
        }

        hooks.CatchUp(context.Builder);
        ExpansionSite site = new(context, new VariableSupply(context.VariableCount));
        List<(Term Term, ExpansionAnswer? Unknown)> results = [];
        ExpandFrom(0, site, written, unknown: null, results, depth: 0);
        foreach ((Term term, ExpansionAnswer? unknown) in results)
        {
            context.TakeExpansion(site.Variables.Count, isExpanded: term != written, unknown is { IsLikelyAsWritten: false }
                ? unknown.Spot : null);
            if (unknown is { IsLikelyAsWritten: true })
            {
                context.DoubtGoal(null, unknown.Spot!);
            }

            hooks.Registry.NoteChanges(context, term);
            if (term is Compound { Name: ":-", Arguments: [var goal] })
            {
                AcceptDirective(context, new Compound(":-", [ExpandBody(context, goal, site.Variables)], term.Span), accept);
            }
            else
            {
                accept(term);
            }

            hooks.CatchUp(context.Builder);
        }

        context.TakeExpansion(site.Variables.Count, isExpanded: false, unknown: null);
    }

    /// <summary>Expands the goals of a body, after grammar rules have been translated.</summary>
    public Term ExpandBody(LoadContext context, Term body, VariableSupply variables)
    {
        if (context.IsAnnotation || !context.Profile.HasExpansionHooks)
        {
            return body;
        }

        GoalExpansion goals = new(links, metaCalls);
        VariableSupply scratch = new(variables.Count);
        Term expanded = goals.Expand(new ExpansionSite(context, scratch), body);
        if (expanded != body)
        {
            variables.Reserve(scratch.Count);
            context.TakeExpandedGoals(variables.Count);
            goals.Wrappers.ForEach(wrapper => ClauseForms.Accept(context, wrapper));
        }

        return expanded;
    }

    private void ExpandBoundary(LoadContext context, string name, int offset, Action<Term> accept)
    {
        Atom boundary = new(name, new Span(offset, offset));
        context.MoveTo(new ReadResult { Term = boundary, Span = boundary.Span });
        Expand(context, boundary, term =>
        {
            if (term is not Atom { Name: Begin or End })
            {
                accept(term);
            }
        });
    }

    private void AcceptDirective(LoadContext context, Compound directive, Action<Term> accept)
    {
        if (directive.Arguments[0] is Compound { Name: "autoload" })
        {
            hooks.Graph.Autoload(context.Builder, () => accept(directive));
        }
        else
        {
            accept(directive);
        }

        metaCalls.Forget();
    }

    private void ExpandFrom(int first, ExpansionSite site, Term term, ExpansionAnswer? unknown, List<(Term, ExpansionAnswer?)> results,
        int depth)
    {
        if (depth > LoadingLimits.ExpansionDepth)
        {
            results.Add((term, ExpansionAnswer.Unknown(GoalExpansion.Endless(site.Context.Place))));
            return;
        }

        for (int i = first; i < links.Count; i++)
        {
            ExpansionAnswer answer = links[i].ExpandTerm(site, term);
            unknown = answer.Spot is null || unknown is { IsLikelyAsWritten: false } ? unknown : answer;
            if (answer.Outcome == ExpansionOutcome.Expanded)
            {
                foreach (Term each in answer.Terms)
                {
                    bool repeats = links[i].SeesItsOwnOutput(site) && results.Count < LoadingLimits.ExpansionsInClause;
                    ExpandFrom(repeats ? i : i + 1, site, each, unknown, results, depth + 1);
                }

                return;
            }
        }

        results.Add((term, unknown));
    }
}
