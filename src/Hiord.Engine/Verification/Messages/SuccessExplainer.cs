using Hiord.Analysis.Conditions;
using Hiord.Base;
using Hiord.Domains.Types.Automata;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Verification.Phrases;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Messages;

/// <summary>Says why a post-condition is not proved, at the clause that may break it.</summary>
internal sealed class SuccessExplainer(SeenArguments arguments, ConformanceExplainer closures, UndescribedGoals undescribed)
{
    public DiagnosticPair Explain(Witness witness, Evidence evidence)
    {
        ProofObligation demand = witness.Observation.Subject;
        RegularType[] seen = witness.Observation.Seen!;
        Assertion assertion = demand.Assertions[0];
        Clause? clause = evidence.Counterexample?.Clause ?? witness.Observation.Clause?.Source;
        string source = clause is null ? demand.Name : $"this clause of {demand.Name}";
        Place place = clause is null ? assertion.Place : Describe.Head(clause);
        string help = clause is not null
            ? "strengthen the pre-condition, assert what the predicates that it calls return, or weaken the post-condition"
            : "its answers come from code or facts that cannot be seen; if you vouch for them, write `:- trust` before the assertion";
        DiagnosticPair pair = new DiagnosticPair(
            new(Cause.OpenSuccess, place, $"{source} may not satisfy its post-condition", help),
            new(Cause.FalseSuccess, place, $"{source} violates its post-condition", "correct the clause, or the assertion"))
            .Contrasting(FormulaWriter.Write(assertion.Post), arguments.Unproved(demand.Formula!, demand.Assertions))
            .WithLabels(clause is null ? [] : [new Label(assertion.Place, "the post-condition is stated here")]);
        return closures.Explain(pair, demand.Formula!, seen, site: null)
            ?? pair.AskingForAnswersOf(
                witness.Weight < PatternVerdicts.DoubtfullyViolated
                && evidence.Counterexample is null
                && witness.Observation.Clause is { IsSummary: false } compiled
                    ? undescribed.BehindAnswer(compiled, arguments.UnprovedPositions(demand.Formula!))
                    : null
            );
    }
}
