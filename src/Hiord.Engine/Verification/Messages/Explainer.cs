using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Base;
using Hiord.Base.Budgets.Proofs;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Verification.Phrases;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Messages;

/// <summary>
/// Says why a condition is not proved: what was required, what was inferred, and what to do next. Each kind of condition has an
/// explainer of its own, and this one adds what is common to all.
/// </summary>
internal sealed class Explainer(Unit unit, PropertyRunner runner, CallGraph graph)
{
    private readonly UndescribedGoals undescribed = new(unit);

    public TypeWriter Types { get; } = new(unit);

    /// <param name="evidence">A condition with a witness.</param>
    /// <param name="merged">The predicates whose call patterns were merged because there were too many.</param>
    public Explanation Explain(Evidence evidence, List<Predicate> merged)
    {
        Witness witness = evidence.Witness!;
        ProofObligation demand = witness.Observation.Subject;
        if (
            (witness.Site?.Owner ?? witness.Observation.Clause)?.Source is { MayBeRewritten: true } clause
            && (
                evidence.Verdicts < PatternVerdicts.DoubtfullyViolated || witness.Site is null || clause.MayRewrite(witness.Site.Place.Span)
            )
        )
        {
            return new Explanation("an expansion, or a flag or operator under `:- if`, may change this clause", null, null);
        }

        bool mayBeFalse = evidence.Verdicts >= PatternVerdicts.DoubtfullyViolated;
        DiagnosticPair pair = WithObstacle(OfKind(witness, evidence), witness, mayBeFalse);
        string enclosing = witness.Site?.Owner is { } owner ? owner.Enclosing : demand.Name;
        List<Label> flow = mayBeFalse || evidence.Origin == AssertionOrigin.Written ? Flow(witness, evidence) : [];
        (Diagnostic open, Diagnostic refuted) = pair.Both(diagnostic => diagnostic with { Enclosing = enclosing, Flow = flow });
        if (evidence.Origin == AssertionOrigin.PlDoc)
        {
            open = open with { Cause = Cause.OpenPlDoc };
            refuted = refuted with { Cause = Cause.FalsePlDoc, Help = "correct the code, or the types in the PlDoc line" };
        }

        if (demand.Kind == ObligationKind.Builtin && mayBeFalse && ModeLineBehind(witness) is { } line)
        {
            refuted = refuted with
            {
                Help = $"{refuted.Help}; the types of the arguments come from a PlDoc line, which may be what is wrong",
                Related = [.. refuted.Related, new Label(line.Place, "the types are stated here")],
            };
        }

        if (evidence.Counterexample is { } violation)
        {
            refuted = refuted with { Inferred = $"{refuted.Inferred}; a run gives {violation.Observed}" };
        }

        bool hasOtherCause = demand.Kind == ObligationKind.Comp && (pair.Reason is not null || unit.Domain.Space.HasDelayedGoals);
        string reason = pair.Reason ?? $"inferred {open.Inferred}; required {open.Required}";
        if (
            evidence.Origin == AssertionOrigin.Written
            && evidence.Status != Status.False
            && !hasOtherCause
            && LimitsBehind(witness, merged) is not 0 and var limits
        )
        {
            string named = LimitNames.Sentence(limits);
            (reason, open) = ($"{reason}; {named}", open with { Help = $"{open.Help}; {named}" });
        }

        return new Explanation(reason, open, mayBeFalse ? refuted : null);
    }

    /// <summary>The limits that were reached in the callers of a call pattern, in itself, or in what any of those calls.</summary>
    private ReachedLimits LimitsBehind(Witness witness, List<Predicate> merged)
    {
        List<CallNode> nodes = [];
        for (CallNode? node = witness.Node; node is not null; node = node.Parent)
        {
            nodes.Add(node);
        }

        HashSet<CallNode> seen = [.. nodes];
        ReachedLimits limits = witness.Observation.Subject.Limits | (unit.Budget.ExhaustedAt is null ? 0 : ReachedLimits.AnalysisSteps);
        for (int i = 0; i < nodes.Count && i < EvidenceLimits.NearestPatterns; i++)
        {
            limits |= (nodes[i].Last?.Limits ?? 0) | (merged.Contains(nodes[i].Predicate) ? ReachedLimits.CallPatterns : 0);
            nodes.AddRange(CallGraph.EdgesOf(nodes[i]).Select(edge => edge.Callee).Where(seen.Add));
        }

        return limits;
    }

    /// <summary>The diagnostic for a built-in that raises an error in any state.</summary>
    public Diagnostic Certain(Observation error)
    {
        Witness witness = new(error, error.Site, null, PatternVerdicts.SurelyViolated);
        DiagnosticPair pair = new BuiltinExplainer(unit, Types, new SeenArguments(unit, Types, witness), undescribed).Explain(witness);
        return pair.False with { Enclosing = error.Site!.Owner!.Enclosing };
    }

    /// <summary>Names what keeps the condition open whatever the code does, such as a property with no definition.</summary>
    private static DiagnosticPair WithObstacle(DiagnosticPair pair, Witness witness, bool mayBeFalse)
    {
        ProofObligation demand = witness.Observation.Subject;
        if (demand.Formula?.LinkingVariable is { } link && !mayBeFalse)
        {
            return (pair with { Reason = $"the variable {link} links the call to the answer, and is not an argument" }).WithOpenHelp(
                $"Hiord does not follow {link} from the call to the answer; write a type in its place, "
                    + "or relate the arguments with a `:- prop`"
            );
        }

        if (demand.Formula?.UnknownProperty is { } unknown)
        {
            return (pair with { Reason = UnknownPropertyMessages.Reason(unknown) }).WithOpenHelp(UnknownPropertyMessages.Help(unknown));
        }

        if (demand.Kind == ObligationKind.Calls && !mayBeFalse && demand.Assertions.Any(assertion => assertion.Branch is not null))
        {
            return pair.WithOpenHelp(
                $"{pair.Open.Help}; an assertion of {demand.Name} stands under an `:- if` that cannot be decided, so the "
                    + "call must be right with it and without it"
            );
        }

        return pair;
    }

    /// <summary>
    /// The PlDoc line that says how the goal's own predicate is called, where that is an entry and the goal uses an argument.
    /// </summary>
    private Assertion? ModeLineBehind(Witness witness) =>
        witness is { Node: { } node, Site: { Owner.Source: { } clause } site }
        && graph.PathTo(node).Entry == node
        && clause
            .Arguments.SelectMany(Terms.Variables)
            .IntersectBy(Terms.Variables(site.Goal).Select(each => each.Index), each => each.Index)
            .Any()
            ? unit
                .Code.Specification.AssertionsOf(node.Predicate)
                .FirstOrDefault(assertion => assertion is { Origin: AssertionOrigin.PlDoc, StatesCalls: true, Pre.IsTrue: false })
            : null;

    private DiagnosticPair OfKind(Witness witness, Evidence evidence)
    {
        SeenArguments arguments = new(unit, Types, witness);
        return witness.Observation.Subject.Kind switch
        {
            ObligationKind.Builtin => new BuiltinExplainer(unit, Types, arguments, undescribed).Explain(witness),
            ObligationKind.Success => new SuccessExplainer(arguments, Closures(), undescribed).Explain(witness, evidence),
            ObligationKind.Comp => new GlobalExplainer(unit, undescribed).Explain(witness, evidence),
            ObligationKind.Point => PointExplainer.Explain(witness, arguments),
            _ => new CallExplainer(arguments, Closures(), undescribed).Explain(witness),
        };

        ConformanceExplainer Closures() => new(unit, runner, Types, unit.CheckerFor(witness.Node).Module);
    }

    /// <summary>The goals that lead to the condition: those of the counterexample's run, else those from an entry.</summary>
    private List<Label> Flow(Witness witness, Evidence evidence)
    {
        if (evidence.Counterexample is { Flow.Count: > 0 } violation)
        {
            return [.. violation.Flow.Select(place => new Label(place, "the run goes through this goal"))];
        }

        if (witness.Node is null)
        {
            return [];
        }

        (CallNode entry, List<Site> goals) = graph.PathTo(witness.Node);
        IEnumerable<Label> start = entry.Predicate is { Module.IsLibrary: false, Clauses: [Clause first, ..] }
            ?
            [
                new Label(
                    Describe.Head(goals.FirstOrDefault()?.Owner?.Source ?? first),
                    entry.Predicate.Functor.Name == ":-" ? "this directive is run" : $"{entry.Predicate} is called from outside"
                ),
            ]
            : [];
        return [.. start, .. goals.Select(site => new Label(site.Place, $"{site.Owner!.Enclosing} calls `{Describe.Text(site.Goal)}`"))];
    }
}
