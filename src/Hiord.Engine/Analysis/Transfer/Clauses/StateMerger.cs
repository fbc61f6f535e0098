using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;

namespace Hiord.Analysis.Transfer.Clauses;

/// <summary>Joins states, to keep the alternatives at one point of a clause few.</summary>
internal sealed class StateMerger(UnitDomain domain, StepBudget budget)
{
    /// <summary>No more states than the effort allows. Only the slots that <paramref name="isLive"/> accepts are kept.</summary>
    public List<State> Merge(List<State> states, Predicate<int>? isLive = null)
    {
        if (states.Count == 0 || (states.Count == 1 && isLive is null))
        {
            return states;
        }

        List<int> slots = [];
        for (int slot = 0; slot < states[0].SlotCount; slot++)
        {
            if ((isLive is null || isLive(slot)) && states.Exists(state => !state.IsUnseen(slot)))
            {
                slots.Add(slot);
            }
        }

        // Alternatives over very many terms are dear to compare, and are seldom what a proof needs.
        int most = slots.Count > FixpointLimits.MergedTerms ? Math.Min(2, budget.Effort.Disjuncts) : budget.Effort.Disjuncts;
        List<Pattern> patterns = [];
        int[] terms = new int[slots.Count];
        foreach (State state in states)
        {
            for (int i = 0; i < terms.Length; i++)
            {
                terms[i] = state.Slot(slots[i]);
            }

            domain.Patterns.AddAlternative(patterns, Projection.Of(state, terms, keepOrders: true), most);
        }

        bool isDoubtful = states.TrueForAll(state => state.IsDoubtful);
        return patterns.ConvertAll(pattern =>
        {
            State merged = new(domain.Space, states[0].SlotCount, pattern.Nodes.Length) { IsDoubtful = isDoubtful };
            int[] roots = merged.Load(pattern);
            for (int i = 0; i < roots.Length; i++)
            {
                merged.SetSlot(slots[i], roots[i]);
                if (states.Exists(state => state.MayBeInCell(state.Slot(slots[i]))))
                {
                    merged.OpenLeaves([roots[i]]).ForEach(merged.PutInCell);
                }
            }

            return merged;
        });
    }
}
