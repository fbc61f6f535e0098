using Hiord.Analysis;
using Hiord.Execution;
using Hiord.Programs;
using Hiord.Specs;

namespace Hiord.Verification;

/// <summary>Runs the entries that reach an unproved condition, in search of a query that violates it.</summary>
internal sealed class Refuter(Unit unit, PropertyRunner runner, EvidenceCollector collector)
{
    /// <summary>The conditions that an entry may violate are gathered from this many of the call patterns nearest to it.</summary>
    private const int NearestNodes = 400;

    public void Refute(Evaluation root)
    {
        CounterexampleSearch? search = null, glance = null;
        ILookup<Target, Evidence> byTarget = collector.Evidence.Values.Where(evidence => evidence.Status != Status.Checked).ToLookup(TargetOf);
        foreach (IGrouping<Predicate, CallNode> entry in root.Edges.GroupBy(edge => edge.Callee.Predicate, edge => edge.Callee))
        {
            if (byTarget.Count == 0 || entry.Key.Functor.Name == ":-" || entry.Key.Module.IsLibrary)
            {
                continue;
            }

            Analysis.Contract contract = unit.ContractOf(entry.Key);
            bool isStated = entry.Key.Functor.Arity == 0 || contract.Entries.Length > 0 || contract.Pre is { IsTrue: false };
            HashSet<Target> wanted = [.. Reached(entry)
                .Where(evidence => evidence.Counterexample is null && (isStated || evidence.Origin != AssertionOrigin.Library)).Select(TargetOf)];

            // What the user wrote deserves the whole budget. A comment's promise, or a built-in's error, gets a glance.
            int steps = unit.Shared.Limits.SearchSteps;
            bool isWritten = wanted.SelectMany(target => byTarget[target]).Any(evidence => evidence.Origin == AssertionOrigin.Written);
            if (wanted.Count == 0 || steps == 0)
            {
                continue;
            }

            CounterexampleSearch chosen = isWritten || unit.Effort.Reexecutes
                ? search ??= new CounterexampleSearch(unit.Code.Specification, runner.Oracle, steps)
                : glance ??= new CounterexampleSearch(unit.Code.Specification, runner.Oracle, Math.Max(1, steps / 100));
            foreach (Violation violation in chosen.Search(entry.Key, wanted))
            {
                Record(violation, byTarget[violation.Target]);
            }
        }
    }

    private static Target TargetOf(Evidence evidence) => new(evidence.Key.Kind, evidence.Key.Place);

    private static void Record(Violation violation, IEnumerable<Evidence> atPlace)
    {
        // A goal may have several conditions. The violated one is its callee's, or else one stated by the same party.
        Evidence? violated = atPlace.FirstOrDefault(evidence => evidence.Key.Kind != ConditionKind.Site || evidence.Key.Name == violation.Callee?.ToString())
            ?? atPlace.FirstOrDefault(evidence => evidence.Origin == violation.Origin && (evidence.Callee is null || violation.Callee is null));
        if (violated is { Counterexample: null })
        {
            violated.Counterexample = violation;
            violated.Findings |= Findings.SurelyViolated;
        }
    }

    private IEnumerable<Evidence> Reached(IEnumerable<CallNode> entries)
    {
        List<CallNode> nodes = [.. entries.Distinct()];
        HashSet<CallNode> seen = [.. nodes];
        for (int i = 0; i < nodes.Count && nodes.Count < NearestNodes; i++)
        {
            nodes.AddRange(CallGraph.EdgesOf(nodes[i]).Select(edge => edge.Callee).Where(callee => callee.Predicate.Functor.Name != ClosureCalls.LostGoal && seen.Add(callee)));
        }

        return nodes.SelectMany(node => collector.Unproved.GetValueOrDefault(node) ?? []);
    }
}
