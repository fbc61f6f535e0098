using Hiord.Syntax;

namespace Hiord.Rules.Written;

/// <summary>Counts the occurrences of variables along the paths through a clause, as SWI-Prolog's compiler does.</summary>
internal sealed class BranchCounts
{
    private readonly Dictionary<int, int> counts = [];

    /// <summary>The first occurrences on the current path, in order.</summary>
    private readonly List<Variable> introduced = [];

    public BranchCounts(Term head, Term body)
    {
        Count(head);
        Walk(body);
    }

    /// <summary>The variables that a branch introduces and uses once, and that nothing after the branches uses.</summary>
    public Dictionary<int, List<Variable>> AloneInBranch { get; } = [];

    /// <summary>The variables that a negation introduces and uses once.</summary>
    public Dictionary<int, Variable> AloneInNegation { get; } = [];

    /// <summary>The most occurrences that one path has.</summary>
    public int OnOnePath(int variable) => counts.GetValueOrDefault(variable);

    public bool IsAlone(Variable occurrence) =>
        AloneInNegation.GetValueOrDefault(occurrence.Index) == occurrence
        || AloneInBranch.GetValueOrDefault(occurrence.Index)?.Contains(occurrence) == true;

    private void Count(Term term)
    {
        foreach (Variable variable in Terms.Subterms(term).OfType<Variable>())
        {
            if ((counts[variable.Index] = OnOnePath(variable.Index) + 1) == 1)
            {
                introduced.Add(variable);
            }
            else
            {
                AloneInBranch.Remove(variable.Index);
            }
        }
    }

    private void Walk(Term body)
    {
        foreach (Term goal in Terms.Conjuncts(body))
        {
            switch (goal)
            {
                case Compound { Name: ";" or "|", Arity: 2 } choice:
                    Choose(Terms.Operands(choice, choice.Name));
                    break;
                case Compound { Name: "->" or "*->" or ":", Arity: 2 } control:
                    Array.ForEach(control.Arguments, Walk);
                    break;
                case Compound { Name: "\\+", Arguments: [var negated] }:
                    int start = introduced.Count;
                    Walk(negated);
                    foreach (Variable variable in introduced[start..].Where(variable => counts[variable.Index] == 1))
                    {
                        AloneInNegation.TryAdd(variable.Index, variable);
                    }

                    introduced.RemoveRange(start, introduced.Count - start);
                    break;
                default:
                    Count(goal);
                    break;
            }
        }
    }

    private void Choose(List<Term> branches)
    {
        int start = introduced.Count;
        List<(Variable First, int Count, List<Variable> Alone)> found = [];
        foreach (Term branch in branches)
        {
            Walk(branch);
            foreach (Variable variable in introduced[start..])
            {
                counts.Remove(variable.Index, out int count);
                AloneInBranch.Remove(variable.Index, out List<Variable>? alone);
                found.Add((variable, count, alone ?? (count == 1 ? [variable] : [])));
            }

            introduced.RemoveRange(start, introduced.Count - start);
        }

        foreach (var uses in found.GroupBy(each => each.First.Index))
        {
            introduced.Add(uses.First().First);
            counts[uses.Key] = uses.Max(each => each.Count);
            if (uses.SelectMany(each => each.Alone).ToList() is { Count: > 0 } alone)
            {
                AloneInBranch[uses.Key] = alone;
            }
        }
    }
}
