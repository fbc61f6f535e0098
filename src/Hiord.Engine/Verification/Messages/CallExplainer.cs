using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Domains.Types.Automata;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Verification.Phrases;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Messages;

/// <summary>Says why a call is not proved to meet the pre-condition of its callee, or of a predicate property.</summary>
internal sealed class CallExplainer(SeenArguments arguments, ConformanceExplainer closures, UndescribedGoals undescribed)
{
    public DiagnosticPair Explain(Witness witness)
    {
        ProofObligation demand = witness.Observation.Subject;
        RegularType[] seen = witness.Observation.Seen!;
        Site site = witness.Site!;
        bool isProperty = demand.Kind == ObligationKind.PropertyCalls;
        string callee = isProperty ? $"the predicate property {demand.Name[..demand.Name.LastIndexOf('/')]}" : demand.Name;
        string call =
            site.Owner is null ? "this entry declaration"
            : isProperty || Functor.Of(site.Goal)?.ToString() == demand.Name ? "this call"
            : "a call made by this goal";
        string caller = site.Owner is null ? "the entry" : site.Owner.Enclosing;
        DiagnosticPair pair = new DiagnosticPair(
            new(Cause.OpenCall, site.Place, $"{call} may not satisfy the pre-condition of {callee}",
                $"test the argument before the call, or require it in a pre-condition of {caller}"),
            new(Cause.FalseCall, site.Place, $"{call} violates the pre-condition of {callee}",
                $"correct the arguments, or widen the assertion of {callee}"))
            .Contrasting(Describe.PreConditions(demand.Assertions), arguments.Unproved(demand.Formula!, demand.Assertions))
            .WithLabels([.. demand.Assertions.Take(MessageLimits.Listed).Select(StatedAt)]);
        if (witness.IsUnknownGoal)
        {
            return pair with
            {
                Reason = $"the goal is not known, and may be {callee} with any arguments",
                Open = pair.Open with
                {
                    Message = $"the goal that is called here is not known, and may be {callee} with any arguments",
                    Help = "give the closure a predicate property in a pre-condition, or build the goal from a functor that is written out",
                },
            };
        }

        bool MayHaveBeenBound(int i) => seen[i].MayBeFree && demand.Formula!.Conjuncts.All(conjunct => conjunct.Types[i].IsFree);
        int[] unproved = arguments.UnprovedPositions(demand.Formula!);
        if (unproved.Any(MayHaveBeenBound))
        {
            const string Sharing = "`var` allows a variable that is also in another argument, such as a closure, and is bound through it";
            pair = pair.WithOpenHelp($"{pair.Open.Help}; {Sharing}: say that the others are ground, or do not require `var`")
                .WithFalseHelp($"{pair.False.Help}; {Sharing}");
        }

        return closures.Explain(pair, demand.Formula!, seen, site)
            ?? pair.AskingForAnswersOf(undescribed.BehindOpenCall(witness, unproved));
    }

    private static Label StatedAt(Assertion assertion) => new(assertion.Place, "the pre-condition is stated here");
}
