using Hiord.Base;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Variables;

internal sealed class ReassignedVariableRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3105", "reassigned-variable", FindingLevel.Warning,
        "A variable is given a value that is computed from itself.",
        "A variable has one value, so `N is N + 1` compares and fails. It does not assign.",
        "Give the new value a name of its own, and use that name afterwards.");

    public override RuleExample Example => new(
        """
        count(Xs, N) :- length(Xs, N), N is N + 1.
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        from clause in text.Clauses
        from goal in clause.Goals
        let variable = Reassigned(goal.Term)
        where variable is not null
        select At(
            clause,
            goal.Term,
            $"`{clause.TextOf(goal.Term)}` cannot give `{variable.Name}` a new value",
            "give the result a name of its own, and use that name afterwards");

    /// <summary>Other functions are left alone, since <c>X is abs(X)</c> and <c>X is X /\ Mask</c> are tests.</summary>
    private static Variable? Reassigned(Compound goal) => goal switch
    {
        { Name: "is", Arguments: [Variable result, Compound { Name: "+" or "*", Arity: 2 } value] }
            when Terms.Operands(value, value.Name).Exists(operand => Terms.AreIdentical(operand, result)) => result,
        { Name: "is", Arguments: [Variable result, Compound { Name: "-" or "/" or "//", Arguments: [Variable old, _] }] }
            when old.Index == result.Index => result,
        { Name: "succ", Arguments: [Variable old, Variable result] } when old.Index == result.Index => result,
        { Name: "=", Arguments: [Variable result, Compound { Name: Compound.Dot, Arguments: [Variable old, Compound { Name: "put" }] }] }
            when old.Index == result.Index => result,
        _ => null,
    };
}
