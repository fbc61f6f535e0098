using Hiord.Analysis.Conditions;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Base.Budgets;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Program;
using Hiord.Search;
using Hiord.Search.Checks;
using Hiord.Search.Sampling;
using Hiord.Search.Violations;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Scheduling;

/// <summary>Runs the entries that reach an unproved condition, in search of a query that violates it.</summary>
internal sealed class Refuter(Analyser analyser, PropertyRunner runner, EvidenceCollector collector, CallGraph graph, Limits limits)
{
    private readonly Unit unit = analyser.Unit;

    /// <summary>
    /// A doubtful violation is confirmed if the goal also violates the condition when its predicate is called with anything.
    /// </summary>
    public void ConfirmDoubtful()
    {
        foreach (Evidence evidence in collector.Evidence.Values)
        {
            if (
                evidence
                    is
                {
                    Status: Status.Check,
                    Witness: { Weight: >= PatternVerdicts.DoubtfullyViolated, Site: { } site, Node: { } node } witness,
                }
                && witness.Observation.Site == site
                && (evidence.Verdicts & (PatternVerdicts.Holds | PatternVerdicts.Undecided)) == 0
            )
            {
                CallNode general = analyser.Solve(node.Predicate, Pattern.Top(unit.Store, node.Predicate.Functor.Arity));
                List<Observation> here = general.Last?.Observations.FindAll(observation =>
                    observation.Site == site && observation.Subject.Name == evidence.Key.Name
                ) ?? [];
                evidence.Verdicts |=
                    here.Count > 0 && here.TrueForAll(observation => observation.Status == Status.False)
                        ? PatternVerdicts.Violated
                        : PatternVerdicts.None;
            }
        }
    }

    public void Refute(Evaluation root, Func<Predicate, bool> isEntry)
    {
        CounterexampleSearch NewSearch(int steps) => new(unit.Code.Specification, runner.Oracle, steps) { IsEntry = isEntry };
        CounterexampleSearch? search = null,
            shortSearch = null;
        ILookup<Target, Evidence> byTarget = collector
            .Evidence.Values.Where(evidence => evidence.Status != Status.Checked)
            .ToLookup(TargetOf);
        foreach (IGrouping<Predicate, CallNode> entry in root.Edges.GroupBy(edge => edge.Callee.Predicate, edge => edge.Callee))
        {
            if (byTarget.Count == 0 || entry.Key.Functor.Name == ":-" || entry.Key.Module.IsLibrary)
            {
                continue;
            }

            AssertionConditions conditions = unit.Conditions.Of(entry.Key);
            bool isStated = entry.Key.Functor.Arity == 0 || conditions.Entries.Length > 0 || conditions.Pre is { IsTrue: false };
            List<CallNode> nodes = Nearest(entry);
            List<Evidence> open =
            [
                .. nodes.SelectMany(node => collector.Unproved.GetValueOrDefault(node) ?? [])
                    .Distinct().Where(one => one.Counterexample is null),
            ];
            Dictionary<Evidence, UnconfirmedViolation> unconfirmed = open.Where(evidence => IsFalseFrom(entry.Key, evidence))
                .ToDictionary(evidence => evidence, UnconfirmedOf);
            HashSet<Target> wanted =
            [
                .. open.Where(evidence => isStated || evidence.Origin != AssertionOrigin.Library || unconfirmed.ContainsKey(evidence))
                    .Select(TargetOf),
            ];

            // A written assertion or a suspected violation gets all the steps. A PlDoc mode or a built-in's error may get a hundredth.
            int steps = limits.SearchSteps;
            bool isWritten = wanted.SelectMany(target => byTarget[target]).Any(evidence => evidence.Origin == AssertionOrigin.Written);
            if (wanted.Count == 0 || steps == 0)
            {
                continue;
            }

            bool isInternal = conditions.Entries.Length == 0 && HasKnownCallers(entry.Key);
            CounterexampleSearch chosen =
                unconfirmed.Count > 0 || (isWritten && (isStated || !isInternal)) || (!isWritten && unit.Budget.Effort.Reexecutes)
                    ? search ??= NewSearch(steps)
                    : shortSearch ??= NewSearch(Math.Max(1, steps / 100));

            IReadOnlyList<Violation> violations =
                chosen.Search(entry.Key, wanted, [.. unconfirmed.Values], isWritten ? LeadsOf(entry.Key, nodes, open) : null);
            foreach (Violation violation in violations.Where(violation => !(isInternal && IsUnintended(violation, entry.Key))))
            {
                Record(violation, byTarget[violation.Target]);
            }

            // The analysis may find a violation in a call pattern that no run has. Where the runs say so, the condition stays open.
            foreach (Evidence evidence in unconfirmed.Keys.Where(one => one.Counterexample is null && unconfirmed[one].IsUnfounded))
            {
                evidence.Verdicts = PatternVerdicts.Undecided;
            }
        }
    }

    /// <summary>
    /// An export that the project itself imports, and a hook such as an application's <c>main/1</c>, are not called by just anyone.
    /// That arbitrary input would break them shows no fault.
    /// </summary>
    private bool HasKnownCallers(Predicate entry) => unit.Program.Facts.IsImported(entry.Module) || entry.Has(PredicateTraits.Hook);

    /// <summary>
    /// Whether a query may be one that no caller makes. <c>:- det</c> holds for the calls that are meant, and a PlDoc type such as
    /// <c>+Name:atom</c> describes those only roughly.
    /// </summary>
    private bool IsUnintended(Violation violation, Predicate entry) =>
        violation.HasArbitraryInput
        || (
            entry.Functor.Arity > 0
            && unit.Conditions.Of(entry).Calls?.Origin == AssertionOrigin.PlDoc
            && collector.Evidence.Values.Any(evidence =>
                TargetOf(evidence) == violation.Target && evidence.Witness?.Observation.Subject.Assertions is [{ IsEnforced: true }])
        );

    private static Target TargetOf(Evidence evidence) => new(evidence.Key.Kind, evidence.Key.Place);

    private static void Record(Violation violation, IEnumerable<Evidence> atPlace)
    {
        // A goal may have several conditions. The violated one is its callee's, or else one stated by the same party.
        Evidence? violated = atPlace.FirstOrDefault(evidence =>
            evidence.Key.Kind != ConditionKind.Site || evidence.Key.Name == violation.Callee?.ToString()
        )
            ?? atPlace.FirstOrDefault(evidence =>
                evidence.Origin == violation.Origin && (evidence.Callee is null || violation.Callee is null)
            );

        // A query that was drawn from a wider pre-condition may lie outside the one that its author wrote.
        if (violated is { Counterexample: null, Fit: PreconditionFit.Exact })
        {
            violated.Counterexample = violation;
            violated.Verdicts |= PatternVerdicts.SurelyViolated;
        }
    }

    /// <summary>Whether the analysis alone refutes a condition, in a call pattern that it reaches from this entry.</summary>
    private bool IsFalseFrom(Predicate entry, Evidence evidence) =>
        evidence is { Status: Status.False, Witness.Node: { } node } && graph.PathTo(node).Entry.Predicate == entry;

    private UnconfirmedViolation UnconfirmedOf(Evidence evidence) =>
        new(
            TargetOf(evidence),
            graph.PathTo(evidence.Witness!.Node!).Goals.ConvertAll(goal => goal.Place),
            isMixed: (evidence.Verdicts & (PatternVerdicts.Holds | PatternVerdicts.Undecided)) != 0
        );

    private TableLeads? LeadsOf(Predicate entry, List<CallNode> nodes, List<Evidence> open)
    {
        int rows = nodes.Select(node => node.Predicate).Distinct().SelectMany(unit.Code.ClausesOf).Sum(clause => clause.Table?.Count ?? 0);
        IEnumerable<Clause> suspects = open
            .Select(evidence => evidence.Witness?.Observation.Clause)
            .Where(clause => clause?.Predicate == entry && clause.Source.Body is Atom { Name: "true" })
            .Select(clause => clause!.Source);
        return rows == 0 ? null : new TableLeads(rows, [.. suspects]);
    }

    private static List<CallNode> Nearest(IEnumerable<CallNode> entries)
    {
        List<CallNode> nodes = [.. entries.Distinct()];
        HashSet<CallNode> seen = [.. nodes];
        for (int i = 0; i < nodes.Count && nodes.Count < EvidenceLimits.NearestPatterns; i++)
        {
            nodes.AddRange(
                CallGraph
                    .EdgesOf(nodes[i])
                    .Select(edge => edge.Callee)
                    .Where(callee => callee.Predicate.Functor.Name != UnknownFunctorCalls.Name && seen.Add(callee))
            );
        }

        return nodes;
    }
}
