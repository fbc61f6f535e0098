namespace Hiord.Conformance;

/// <summary>
/// Lines 1 to 7 of the paper's Algorithm 1, for the pairs that are asked about. The table is the paper's R: a pair
/// with the verdict Yes is in π⁻, and one with Yes or Maybe is in π⁺. Line 8 is <see cref="UnitVerifier"/>.
/// </summary>
internal sealed class ConformanceFixpoint(Unit unit, Func<WitnessSearch> witnesses)
{
    /// <summary>A closure that wraps itself gives new pairs without end. Past this many in one fixpoint, the rest stay Maybe.</summary>
    private const int MostPairs = 2000;

    private readonly OrderedDictionary<(Candidate Candidate, DeclaredProperty Property), ConformanceResult> table = [];
    private AbstractConformance definitions = new(unit, witnesses);

    /// <summary>The pairs before this one belong to fixpoints that were reached.</summary>
    private int settled;
    private bool isRunning;
    private bool usedUnsettled;

    public ConformanceResult Of(Candidate candidate, DeclaredProperty property)
    {
        int index = table.IndexOf((candidate, property));
        if (index >= 0 && index < settled)
        {
            return table.GetAt(index).Value;
        }

        // Line 1: nothing is known to conform, and nothing is known not to.
        if (index < 0 && table.Count - settled < MostPairs)
        {
            table.Add((candidate, property), ConformanceResult.Undecided);
        }

        usedUnsettled = isRunning;
        if (!isRunning)
        {
            Solve();
        }

        return table.GetValueOrDefault((candidate, property), ConformanceResult.Undecided);
    }

    public Violation? Breach(Candidate candidate, DeclaredProperty property) => definitions.Breach(candidate, property);

    private void Solve()
    {
        isRunning = true;
        try
        {
            bool changed;
            do
            {
                // Lines 4 to 6. A pair that is first asked about in this round joins it.
                changed = false;
                for (int i = settled; i < table.Count; i++)
                {
                    changed |= Reconsider(i);
                }

                // Answers that rested on an unsettled verdict are sound, and may be improved on, so they are dropped.
                if (usedUnsettled)
                {
                    unit.ForgetCoverings();
                    definitions = new AbstractConformance(unit, witnesses);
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
    private bool Reconsider(int index)
    {
        ((Candidate candidate, DeclaredProperty property), ConformanceResult before) = table.GetAt(index);
        if (before.Calls != Verdict.Maybe && before.Success != Verdict.Maybe)
        {
            return false;
        }

        ConformanceResult after = definitions.Judge(candidate, property);
        after = after with
        {
            Calls = before.Calls == Verdict.Maybe ? after.Calls : before.Calls,
            Success = before.Success == Verdict.Maybe ? after.Success : before.Success,
        };
        table.SetAt(index, after);
        return after.Verdict != before.Verdict;
    }
}
