namespace Hiord.Loading.Expansion;

/// <summary>Passes each term that is read through the links, in the order in which SWI-Prolog's <c>expand_term/2</c> does.</summary>
internal sealed class ExpansionChain
{
    private readonly List<IExpansionLink> links = LibraryExpansions.Create();

    /// <summary>Expands the current term, and gives each clause and directive that results to <paramref name="accept"/>.</summary>
    public void Expand(LoadContext context, Term written, Action<Term> accept)
    {
        if (context.IsAnnotation || !context.Profile.HasExpansionHooks)
        {
            accept(written);
            return;
        }

        ExpansionSite site = new(context, new VariableSupply(context.VariableCount));
        List<(Term Term, BlindSpot? Unknown)> results = [];
        ExpandFrom(0, site, written, unknown: null, results);
        foreach ((Term term, BlindSpot? unknown) in results)
        {
            context.TakeExpansion(site.Variables.Count, isExpanded: term != written, unknown);
            Term result = term is Compound { Name: ":-", Arguments: [var goal] }
                ? new Compound(":-", [ExpandBody(context, goal, site.Variables)], term.Span)
                : term;
            context.Reread(new ReadResult { VariableCount = site.Variables.Count });
            accept(result);
        }

        context.TakeExpansion(site.Variables.Count, isExpanded: false, unknown: null);
    }

    /// <summary>Offers <c>begin_of_file</c> or <c>end_of_file</c> to the links, and accepts what they add.</summary>
    public void ExpandBoundary(LoadContext context, string name, int offset, Action<Term> accept)
    {
        Atom boundary = new(name, new Span(offset, offset));
        context.MoveTo(new ReadResult { Term = boundary, Span = boundary.Span });
        Expand(context, boundary, term =>
        {
            if (term is not Atom { Name: "begin_of_file" or "end_of_file" })
            {
                accept(term);
            }
        });
    }

    /// <summary>Expands the goals of a body, after grammar rules have been translated.</summary>
    public Term ExpandBody(LoadContext context, Term body, VariableSupply variables) =>
        context.IsAnnotation || !context.Profile.HasExpansionHooks || links.Count == 0
            ? body
            : new GoalExpansion(links).Expand(new ExpansionSite(context, variables), body);

    private void ExpandFrom(int first, ExpansionSite site, Term term, BlindSpot? unknown, List<(Term, BlindSpot?)> results)
    {
        for (int i = first; i < links.Count; i++)
        {
            ExpansionAnswer answer = links[i].ExpandTerm(site, term);
            unknown ??= answer.Spot;
            if (answer.Outcome == ExpansionOutcome.Expanded)
            {
                foreach (Term each in answer.Terms)
                {
                    ExpandFrom(i + 1, site, each, unknown, results);
                }

                return;
            }
        }

        results.Add((term, unknown));
    }
}
