namespace Hiord.Analysis.Counting;

/// <summary>
/// Counts solutions, from the covering and the mutual exclusion of clauses. A recursive call is first taken to do
/// neither: a run that fails, or gives a second solution, is finite, so induction on its length finds a clause to blame.
/// </summary>
internal sealed class Determinism(Analyser analyser)
{
    private readonly Unit unit = analyser.Unit;
    private readonly OrderedDictionary<CallNode, Outcomes> known = [];
    private int settled;

    /// <summary>What a global property rules out; null for one that is not about the number of solutions.</summary>
    public static Outcomes? RuledOutBy(Term global) =>
        Functor.Of(global)?.Name switch
        {
            "is_det" or "semidet" or "fails" or "failure" => Outcomes.SeveralSolutions,
            "not_fails" or "multi" => Outcomes.NoSolution,
            "det" or "raises" => Outcomes.All,
            "nondet" or "non_det" => Outcomes.None,
            _ => null,
        };

    /// <summary>Whether a global property holds of every call of a node; null where it is not one that we decide.</summary>
    public bool? Proves(CallNode node, Term global) =>
        Functor.Of(global)?.Name switch
        {
            "fails" or "failure" => node.Success.Count == 0,
            "raises" => null,
            _ => RuledOutBy(global) is { } forbidden ? forbidden == Outcomes.None || (Of(node) & forbidden) == 0 : null,
        };

    public Outcomes Of(CallNode root)
    {
        known.TryAdd(root, Outcomes.None);
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int i = settled; i < known.Count; i++)
            {
                (CallNode node, Outcomes before) = known.GetAt(i);
                Outcomes after = before == Outcomes.All ? before : before | Evaluate(node);
                known.SetAt(i, after);
                changed |= after != before;
            }
        }

        settled = known.Count;
        return known[root];
    }

    public static Outcomes RuledOutBy(IEnumerable<Assertion> assertions) =>
        assertions
            .SelectMany(assertion => assertion.Globals)
            .Aggregate(Outcomes.None, (all, global) => all | (RuledOutBy(global) ?? Outcomes.None));

    private Outcomes Evaluate(CallNode node)
    {
        Predicate predicate = node.Predicate;
        Outcomes trusted = RuledOutBy(
            unit.Conditions.Active(predicate, node.Key.ActiveConditions)
                .Where(condition => condition.IsAssumed && condition.Assertion.IsTrusted)
                .Select(condition => condition.Assertion)
        );
        CompiledClause[] clauses = unit.Code.ClausesOf(predicate);

        // After freeze(X, G), any unification may fail or succeed twice. The clause made for call((A ; B)) has lost the cuts in A and B.
        if (
            predicate.Definition.FixedClauses is null
            || unit.Domain.Space.HasDelayedGoals
            || !node.Mutations.IsNone
            || analyser.Faults.ContainsKey(predicate)
            || Array.Exists(clauses, clause => clause.IsSummary)
            || (analyser.Table.HasTabled && Suspension.MayPassACut(node, clauses))
            || (unit.Code.IsGenerated(predicate) && predicate.Functor.Name is ";" or "|")
            || (predicate.Module.IsLibrary && unit.Conditions.OfLibrary(predicate).Has("approximate"))
        )
        {
            return Outcomes.All & ~trusted;
        }

        Evaluation scratch = new(node, unit.CheckerFor(node));
        SolutionCounter pass = new(scratch, Assumed, unit.Domain, unit.Conditions, analyser.Bodies, analyser.Guards, analyser.Merger);
        List<Alternative> alternatives =
            [.. clauses.Select(clause => new Alternative(clause, MatchesHead: true, Alternative.GoalsOf(clause.Body)))];

        // Tabling turns a loop into a failure, and a single-sided rule that no call matches raises an error.
        bool mayFail =
            predicate.Has(PredicateTraits.Tabled)
            || pass.MayAllFail(
                alternatives,
                analyser.Clauses.EntryStates(scratch),
                orElseRaises: Array.TrueForAll(clauses, clause => clause.Source.IsSingleSided)
            );
        bool mayRepeat = node.Success.Count > 0 && pass.MayRepeat(alternatives, analyser.Clauses.EntryStates(scratch));
        return ((mayFail ? Outcomes.NoSolution : Outcomes.None) | (mayRepeat ? Outcomes.SeveralSolutions : Outcomes.None)) & ~trusted;
    }

    private Outcomes Assumed(CallNode node) => known.TryAdd(node, Outcomes.None) ? Outcomes.None : known[node];
}
