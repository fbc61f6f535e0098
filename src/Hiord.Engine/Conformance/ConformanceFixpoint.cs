using Hiord.Analysis.Driver;
using Hiord.Base.Budgets.Proofs;
using Hiord.Conformance.Extensions;
using Hiord.Program;
using Hiord.Search;
using Hiord.Search.Violations;
using Hiord.Specs.Literals;

namespace Hiord.Conformance;

/// <summary>
/// Lines 1 to 7 of the paper's Algorithm 1, for the pairs that are asked about. The table is the paper's R: a pair
/// with the verdict Yes is in π⁻, and one with Yes or Maybe is in π⁺. Line 8, the check of the assertions, is <c>UnitVerifier</c>.
/// It comes here through <see cref="Of"/> whenever it meets a new pair; docs/paper.md draws that.
/// </summary>
internal sealed class ConformanceFixpoint(Unit unit, Func<WitnessSearch> witnesses)
{
    private readonly OrderedDictionary<(Candidate Candidate, DeclaredProperty Property), ConformanceResult> table = [];
    private readonly Dictionary<Module, ConformanceChecker> checkers = [];

    /// <summary>The pairs before this one belong to fixpoints that were reached.</summary>
    private int settled;
    private bool isRunning;

    /// <summary>Whether judging one pair asked about a pair of this same fixpoint. If not, one round is enough.</summary>
    private bool usedUnsettled;

    /// <summary>The final verdict on a pair; or, when line 5 asks in the middle of a round, the verdict so far.</summary>
    public ConformanceResult Of(Candidate candidate, DeclaredProperty property, Module viewpoint)
    {
        int index = table.IndexOf((candidate, property));
        if (index >= 0 && index < settled)
        {
            return table.GetAt(index).Value;
        }

        // Line 1: a new pair starts as Maybe, which claims nothing.
        if (index < 0 && !unit.Lattice.Reaches(ReachedLimits.ConformancePairs, table.Count - settled >= ConformanceLimits.Pairs))
        {
            table.Add((candidate, property), ConformanceResult.Undecided);
        }

        usedUnsettled = isRunning;
        if (!isRunning)
        {
            Solve(viewpoint);
        }

        return table.GetValueOrDefault((candidate, property), ConformanceResult.Undecided);
    }

    public Violation? Breach(Candidate candidate, DeclaredProperty property) =>
        CheckerIn(unit.Program.Home).Witnesses.Breach(candidate, property);

    /// <summary>The closures among a candidate's given arguments are resolved in the module that asks.</summary>
    private ConformanceChecker CheckerIn(Module viewpoint) =>
        checkers.TryGetValue(viewpoint, out ConformanceChecker? checker) ? checker : checkers[viewpoint] = new(unit, viewpoint, witnesses);

    private void Solve(Module viewpoint)
    {
        isRunning = true;
        try
        {
            bool changed;
            do // Line 2.
            {
                // Line 3: the flag stands for the copy R'.
                changed = false;

                // Lines 4 to 6. A pair that is first asked about in this round joins it.
                for (int i = settled; i < table.Count; i++)
                {
                    changed |= Reconsider(i, viewpoint);
                }

                // Memoised results that used a provisional Maybe are sound, but may now be improved on, so they are dropped.
                if (usedUnsettled)
                {
                    unit.Domain.ForgetCoverings();
                    checkers.Clear();
                }
            }
            while (changed && usedUnsettled); // Line 7: until R = R'.
        }
        finally
        {
            (settled, isRunning, usedUnsettled) = (table.Count, false, false);
        }
    }

    /// <summary>Line 5. A half only moves from Maybe to Yes or No, so π⁻ only grows and π⁺ only shrinks, in any order.</summary>
    private bool Reconsider(int index, Module viewpoint)
    {
        ((Candidate candidate, DeclaredProperty property), ConformanceResult before) = table.GetAt(index);
        if (before.Calls != Verdict.Maybe && before.Success != Verdict.Maybe)
        {
            return false;
        }

        ConformanceResult after = CheckerIn(viewpoint).Check(candidate, property);
        after = after with
        {
            Calls = before.Calls == Verdict.Maybe ? after.Calls : before.Calls,
            Success = before.Success == Verdict.Maybe ? after.Success : before.Success,
        };
        table.SetAt(index, after);
        return after.Verdict != before.Verdict;
    }
}
