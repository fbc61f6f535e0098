using Hiord.Analysis.Conditions;
using Hiord.Analysis.Counting;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Base.Budgets.Proofs;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Scheduling;

/// <summary>Decides the comp conditions in each call pattern: those of assertions, and those of SWI-Prolog's <c>$</c> goals.</summary>
internal sealed class GlobalConditions(Analyser analyser)
{
    private readonly Unit unit = analyser.Unit;
    private readonly Determinism determinism = new(analyser);

    public void Decide(CallGraph graph, EvidenceCollector collector)
    {
        List<(Observation Observation, CallNode Node)> decided =
        [
            .. graph.Nodes.SelectMany(node => OfAssertions(node).Concat(OfClaims(node)).Select(observation => (observation, node))),
        ];

        // The first pattern that leaves a condition open is the one that its message shows.
        foreach ((Observation observation, CallNode node) in decided.OrderBy(one => one.Observation.Subject.ChoicePoint?.IsCertain != true))
        {
            collector.Add(observation, node);
        }
    }

    private IEnumerable<Observation> OfAssertions(CallNode node)
    {
        foreach (
            SuccessCondition condition in unit.Conditions.Active(node.Predicate, node.Key.ActiveConditions)
                .Where(condition => condition.Assertion is { IsTrusted: false, Globals.Count: > 0 })
        )
        {
            Assertion assertion = condition.Assertion;
            unit.Lattice.Reached = ReachedLimits.None;
            Term? refuted = assertion.Globals.FirstOrDefault(global => determinism.Refutes(node, global));
            Term? unproved = refuted ?? assertion.Globals.FirstOrDefault(global => determinism.Proves(node, global) != true);
            ChoicePoint? left =
                assertion.IsEnforced || (unproved is Atom { Name: "no_choicepoints" } && determinism.Proves(node, unproved) == false)
                    ? determinism.ChoicePoints.Of(node)
                    : null;
            unproved ??= left is null ? null : assertion.Globals[0];
            ProofObligation obligation = new(ObligationKind.Comp, condition.Name, null)
            {
                Predicate = node.Predicate,
                Assertions = [assertion],
                Global = unproved,
                Outcomes = unproved is null || Determinism.RuledOutBy(unproved) is null ? Outcomes.None : determinism.Of(node),
                ChoicePoint = left,
                Limits = unit.Lattice.Reached,
            };
            yield return Observed(obligation, refuted is not null ? Status.False : unproved is null ? Status.Checked : Status.Check, node);
        }
    }

    private IEnumerable<Observation> OfClaims(CallNode node) =>
        from claim in node.Key.IsLogical || node.Last is null ? [] : new DetClaims(analyser, determinism).In(node)
        let assertion = Assertion.Det(0, claim.Claim.Module, claim.Claim.Place)
        let obligation = new ProofObligation(ObligationKind.Comp, claim.Claim.Owner!.Enclosing, null)
        {
            Assertions = [assertion],
            Global = assertion.Globals[0],
            Outcomes = claim.Outcomes,
            ChoicePoint = claim.ChoicePoint,
            DetClaim = claim.Claim,
        }
        select Observed(obligation, claim is (_, Outcomes.None, null) ? Status.Checked : Status.Check, node);

    private Observation Observed(ProofObligation obligation, Status status, CallNode node) =>
        new(obligation, null, status) { Seen = node.Key.Pattern.Types(unit.Store) };
}
