using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Domains.States;
using Hiord.Program;

namespace Hiord.Analysis.Counting;

/// <summary>
/// Finds the choice points that SWI-Prolog's <c>:- det</c>, <c>$/0</c> and <c>$/1</c> forbid. A recursive call is first taken to leave
/// none: a run that succeeds is finite, so some clause or goal in it is the innermost to leave one.
/// </summary>
internal sealed class ChoicePoints(Analyser analyser)
{
    private readonly OrderedDictionary<CallNode, ChoicePoint?> known = [];
    private int settled;

    public ChoicePoint? Of(CallNode root)
    {
        known.TryAdd(root, null);
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int i = settled; i < known.Count; i++)
            {
                (CallNode node, ChoicePoint? before) = known.GetAt(i);
                ChoicePoint? after = before is { IsCertain: true } ? before : ChoicePoint.Either(before, Evaluate(node));
                known.SetAt(i, after);
                changed |= after != before;
            }
        }

        settled = known.Count;
        return known[root];
    }

    /// <summary>The same for some goals of a clause.</summary>
    public ChoicePoint? In(CountingPass pass, CompiledClause clause, Goal[] goals, List<State> states) =>
        new ChoicePointFinder(pass, callee => pass.Promises.IsEnforced(callee.Predicate) ? null : Of(callee)).In(clause, goals, states);

    private ChoicePoint? Evaluate(CallNode node)
    {
        CountingPass pass = new(analyser, node);
        Predicate predicate = node.Predicate;
        if (node.Success.Count == 0 || (pass.Promises.Trusted(node) & Outcomes.ChoicePoint) != 0)
        {
            return null;
        }

        if (pass.WrittenClauses() is not { } clauses
            || predicate.Has(PredicateTraits.Tabled)
            || clauses.Exists(one => one.Clause.Source.MayBeRewritten))
        {
            return new ChoicePoint(ChoiceKind.Predicate, predicate, default);
        }

        ChoicePointFinder finder =
            new(pass, callee => pass.Promises.IsEnforced(callee.Predicate) || known.TryAdd(callee, null) ? null : known[callee]);
        ChoicePoint? found = finder.InClauses(clauses, pass.EntryStates());

        // A woken goal may leave a choice point in any unification, and cannot cut one away.
        return pass.CanCount || found is { IsCertain: true } ? found : new ChoicePoint(ChoiceKind.Predicate, predicate, default);
    }
}
