using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Domains.States;

namespace Hiord.Analysis.Counting;

/// <summary>
/// Decides SWI-Prolog's <c>$(Goal)</c>, and the <c>$</c> that claims the same of the rest of its clause: one solution and no choice
/// point left.
/// </summary>
internal sealed class DetClaims(Analyser analyser, Determinism determinism)
{
    /// <summary>Each claim that the calls of a node reach, with what its goals may do against it.</summary>
    public IEnumerable<(Site Claim, Outcomes Outcomes, ChoicePoint? ChoicePoint)> In(CallNode node)
    {
        CompiledClause[] clauses = Array.FindAll(analyser.Unit.Code.ClausesOf(node.Predicate), clause => clause.DetClaims.Count > 0);
        if (clauses.Length == 0)
        {
            yield break;
        }

        CountingPass pass = new(analyser, node);
        Dictionary<Goal, List<State>> reached = pass.StatesAtClaims();
        foreach (CompiledClause clause in clauses)
        {
            foreach (Goal claim in clause.DetClaims.Where(reached.ContainsKey))
            {
                Goal[]? goals = claim is Conditional single ? [single.Condition] : After(clause.Body, claim);
                if (goals is null || clause.Source.MayBeRewritten)
                {
                    yield return (claim.DetClaim!, Outcomes.All, null);
                    continue;
                }

                SolutionCounter counter = new(pass, determinism.Of);
                bool mayFail = !pass.CanCount || counter.MayFail(clause, goals, reached[claim]);
                ChoicePoint? left = determinism.ChoicePoints.In(pass, clause, goals, reached[claim]);
                yield return (claim.DetClaim!, mayFail ? Outcomes.NoSolution : Outcomes.None, left);
            }
        }
    }

    /// <summary>The goals that run after one, up to the end of the clause; null where it is inside a goal that is called.</summary>
    private static Goal[]? After(Goal within, Goal claim) =>
        within == claim ? [] : within switch
        {
            Conjunction all => all.Goals
                .Select((part, i) => After(part, claim) is { } rest ? (Goal[])[.. rest, .. all.Goals[(i + 1)..]] : null)
                .FirstOrDefault(rest => rest is not null),
            Disjunction any => any.Branches.Select(branch => After(branch, claim)).FirstOrDefault(rest => rest is not null),
            Conditional choice => After(choice.Then, claim) ?? After(choice.Else, claim),
            _ => null,
        };
}
