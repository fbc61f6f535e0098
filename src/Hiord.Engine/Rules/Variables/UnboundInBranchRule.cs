using Hiord.Base;
using Hiord.Platform.Builtins;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Variables;

internal sealed class UnboundInBranchRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3104", "unbound-in-branch", FindingLevel.Warning,
        "One branch leaves a variable unbound, and a later goal needs its value.",
        "The variable first occurs in some of the branches before the goal. After one of the others, the goal raises an "
            + "instantiation error.",
        "Bind the variable in every branch, or move the goal into those that bind it.");

    public override RuleExample Example => new(
        """
        cost(Item, Cost) :-
            ( Item == letter -> true ; atom_length(Item, Extra) ),
            Cost is 2 + Extra.
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        from clause in text.Clauses
        from goal in clause.Goals
        where !goal.Before.Skipped.IsEmpty
        from variable in Needed(goal.Term).SelectMany(Terms.Variables).DistinctBy(each => each.Index)
        where goal.Before.Skipped.ContainsKey(variable.Index) && clause.IsWritten(variable)
        select At(
            clause,
            variable,
            $"`{clause.TextOf(goal.Term)}` needs `{variable.Name}`, which one branch leaves unbound",
            $"bind `{variable.Name}` in every branch") with
        {
            Related = [new Label(clause.PlaceOf(goal.Before.Skipped[variable.Index]), $"this branch does not bind `{variable.Name}`")],
        };

    /// <summary>The arguments that must be ground.</summary>
    private static Term[] Needed(Compound goal) => (goal.Name, goal.Arguments) switch
    {
        ("is", [_, var value]) => [value],
        _ when BuiltinCatalog.Has(goal, BuiltinRoles.ArithmeticComparison) => goal.Arguments,
        ("atom_length" or "string_length" or "upcase_atom" or "downcase_atom" or "atomic_list_concat", [var input, _]) => [input],
        ("sub_atom" or "sub_string", [var input, _, _, _, _]) => [input],
        ("between" or "numlist", [var low, var high, _]) => [low, high],
        _ => [],
    };
}
