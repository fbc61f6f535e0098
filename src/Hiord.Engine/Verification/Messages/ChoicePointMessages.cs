using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Base;
using Hiord.Syntax;
using Hiord.Verification.Phrases;

namespace Hiord.Verification.Messages;

/// <summary>What is said of a choice point that <c>:- det</c>, <c>$/0</c> or <c>$/1</c> forbids.</summary>
internal static class ChoicePointMessages
{
    public static string Subject(Site claim) =>
        claim.Goal is Compound { Arguments: [Term goal] } ? $"`{Describe.Text(goal)}`" : "the rest of this clause";

    public static string Help(ChoicePoint left) =>
        left.Kind switch
        {
            ChoiceKind.Clause =>
                "end the clause's tests with a cut, write the clauses with `=>`, or let a bound first argument tell them apart",
            ChoiceKind.Branch => "write the disjunction as an if-then-else, `( Test -> Then ; Else )`, or follow it with a cut",
            ChoiceKind.Goal => "if only the goal's first solution is wanted, put it under once/1 or follow it with a cut",
            _ => "choice points are not followed in a predicate that is dynamic, tabled, multifile or rewritten by an expansion",
        };

    /// <summary>
    /// A certain choice point is a finding at the clause or goal to mend. A possible one is a label on the open condition.
    /// </summary>
    public static DiagnosticPair Added(DiagnosticPair pair, ChoicePoint left, string subject)
    {
        string what = left.Kind switch
        {
            ChoiceKind.Clause => $"this clause of {left.Predicate}",
            ChoiceKind.Branch => "this branch of a disjunction",
            _ => "this goal",
        };
        Label[] next = left.Next is { } later ? [new Label(later, "this clause is still to be tried")] : [];
        if (!left.IsCertain)
        {
            return left.Kind == ChoiceKind.Predicate || left.Predicate.Module.IsLibrary
                ? pair
                : pair with
                {
                    Open = pair.Open with
                    {
                        Related = [.. pair.Open.Related, new Label(left.Place, $"{what} may leave a choice point"), .. next],
                    },
                };
        }

        Diagnostic certain = new(Cause.ChoicePoint, left.Place, $"{what} leaves a choice point, and {subject} must leave none", Help(left))
        {
            Related = [new Label(pair.Open.Place, "SWI-Prolog raises determinism_error for it because of this"), .. next],
        };
        return new DiagnosticPair(certain, pair.WithLabels([new Label(left.Place, $"{what} leaves a choice point")]).False)
        {
            Reason = $"a {(left.Kind == ChoiceKind.Clause ? "clause" : "disjunction")} of {left.Predicate} leaves a choice point",
        };
    }
}
