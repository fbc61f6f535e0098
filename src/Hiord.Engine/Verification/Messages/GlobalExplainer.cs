using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Counting;
using Hiord.Analysis.Driver;
using Hiord.Base;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Verification.Phrases;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Messages;

/// <summary>Says why a global property is not proved.</summary>
internal sealed class GlobalExplainer(Unit unit, UndescribedGoals undescribed)
{
    private static readonly string[] DecidedGlobals = ["det", "semidet", "multi", "is_det", "not_fails", "fails", "non_det"];

    public DiagnosticPair Explain(Witness witness, Evidence evidence)
    {
        ProofObligation demand = witness.Observation.Subject;
        Term global = demand.Global!;
        Outcomes broken = demand.Outcomes & (Determinism.RuledOutBy(global) ?? Outcomes.None);
        bool statesOutputs = demand.Assertions[0].Pre.Conjuncts.Any(literals => literals.Any(one => one is Compound { Name: "var" }));
        string covering = statesOutputs || evidence.Origin == AssertionOrigin.PlDoc
            ? "cover every case in its clauses, and in those that it calls"
            : "cover every case in its clauses, and say in the pre-condition that its outputs are unbound (`var`)";
        (string inferred, string help) =
            Functor.Of(global)?.Name is "fails" or "failure" ? ("it may succeed", "narrow the pre-condition to the calls that fail")
            : global is Atom { Name: "non_det" }
                ? (
                    witness.Observation.Status == Status.False ? "it has at most one solution" : "it may have fewer than two solutions",
                    "`non_det` says that every call has several solutions; for any number of them, write `nondet`"
                )
            : broken != Outcomes.None && unit.Program.Has(Hazards.OccursCheck) && evidence.Counterexample is null
                ? ("any unification may fail, since the program sets `occurs_check`", "if you vouch for it, use `:- trust comp`")
            : broken != Outcomes.None && unit.Domain.Space.HasDelayedGoals && evidence.Counterexample is null
                ? (
                    "a delayed goal may fail or succeed twice in any unification",
                    "solutions are not counted near dif/2, freeze/2, when/2 or constraints; if you vouch for it, use `:- trust comp`"
                )
            : (broken & Outcomes.NoSolution) != 0 ? ("it may fail", covering)
            : broken != Outcomes.None
                ? (
                    "it may have more than one solution",
                    "make its clauses exclude each other by their heads, by tests or by a cut, and say which inputs are bound"
                )
            : demand.ChoicePoint is { } possible ? ("it may leave a choice point", ChoicePointMessages.Help(possible))
            : ("nothing: Hiord does not decide this property", HelpForUndecided(global, demand.Assertions[0].Module));
        string all = string.Join(", ", demand.Assertions[0].Globals.Select(Describe.Text));
        Place place = demand.Assertions[0].Place;
        string subject = demand.DetClaim is { } claim ? ChoicePointMessages.Subject(claim) : demand.Name;
        DiagnosticPair pair = new(
            new(Cause.OpenGlobalProperty, place, $"{subject} is not shown to be {Describe.Text(global)}", help),
            new(Cause.FalseGlobalProperty, place, $"{demand.Name} is not {all}", help))
        {
            Reason = Determinism.RuledOutBy(global) is null && global is not Atom { Name: "non_det" }
                ? $"the global property {Describe.Text(global)} is not one that Hiord decides"
                : null,
        };
        Call? blind = broken != Outcomes.None && evidence.Counterexample is null && demand.Predicate is { } predicate
            ? undescribed.BehindSolutions(predicate)
            : null;
        pair = pair.Contrasting(all, inferred).AskingForSolutionsOf(blind);
        return demand.ChoicePoint is { } left ? ChoicePointMessages.Added(pair, left, subject) : pair;
    }

    private string HelpForUndecided(Term global, Module module) =>
        Functor.Of(global) is { } functor && unit.Code.Project.StandardProperties(module.Dialect).Exports.ContainsKey(functor)
            ? "it describes a term: write it after `:` for the call, or after `=>` for the answer"
            : (global is Atom word ? Spelling.Suggestion(word.Name, DecidedGlobals) : null)
                ?? "if you vouch for it, move it to a `:- trust comp` assertion";
}
