using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Clauses;

internal sealed class ConstantTestRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3120", "constant-test", FindingLevel.Warning,
        "The text alone decides a test.",
        "A type test is given a term that is no variable, a test is given a variable that nothing can have bound, or `=` or `==` "
            + "compares terms that cannot match, such as a number and an expression. `style_check(-no_effect)` switches the rule off.",
        "Look for a variable written in lower case, and compare the values of expressions with `=:=`.");

    public override RuleExample Example => new(
        """
        parity(N, even) :- N mod 2 = 0, !.
        parity(_, odd).
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        from clause in text.Clauses
        where clause.Checks(StyleChecks.NoEffect)
        from goal in clause.Goals
        let outcome = IsEvaluated(goal.Term) ? null : OfTypeTest(clause, goal) ?? OfComparison(clause, goal)
        where outcome is not null
        select At(clause, goal.Term, $"`{clause.TextOf(goal.Term)}` is always {(outcome.Holds ? "true" : "false")}", outcome.Help);

    /// <summary>Whether an argument is replaced before the goal runs: a dict access, a quasi-quotation or a macro.</summary>
    private static bool IsEvaluated(Compound goal) =>
        Array.Exists(goal.Arguments, argument => NameOf(argument) is Compound.Dot or Compound.QuasiQuotation or "#");

    private static bool IsUnbound(WrittenClause clause, WrittenGoal goal, Term term) =>
        term is Variable variable && clause.IsWritten(variable) && !goal.Before.Seen.Contains(variable.Index)
        && !clause.IsCutInTwo && !VariableNames.IsSingleton(clause, variable);

    private static string Unbound(Term variable) =>
        $"nothing before it binds `{((Variable)variable).Name}`: check the name and the order of goals";

    private static FixedOutcome? OfTypeTest(WrittenClause clause, WrittenGoal goal)
    {
        if (goal.Term.Arguments is not [var subject] || Holds(goal.Term.Name, subject) is not { } holds)
        {
            return null;
        }

        return subject switch
        {
            Variable => IsUnbound(clause, goal, subject) ? new(holds, Unbound(subject)) : null,
            Atom => new(holds, "its argument is an atom: a variable starts with a capital"),
            _ => new(holds, "test a variable, or remove the test"),
        };
    }

    /// <summary>The outcome for a term as it stands, a variable being unbound. Null for other goals, and where dialects differ.</summary>
    private static bool? Holds(string test, Term term) => test switch
    {
        "var" => term is Variable,
        "nonvar" => term is not Variable,
        _ when term is Atom { Name: Atom.EmptyList } or Compound { Name: Compound.Dict } => null,
        "atom" => term is Atom,
        "integer" => term is IntegerTerm,
        "float" => term is FloatTerm,
        "rational" when term is not Compound => term is IntegerTerm or RationalTerm,
        "number" => IsNumber(term),
        "atomic" => term is not (Variable or Compound),
        "compound" => term is Compound,
        "callable" => term is Atom or Compound,
        "string" when term is not Compound { Name: Compound.ListCell } => term is StringTerm,
        "is_list" when term is not Compound { Name: Compound.ListCell } => false,
        "ground" when term is not Compound => term is not Variable,
        _ => null,
    };

    private static bool IsNumber(Term term) => term is IntegerTerm or FloatTerm or RationalTerm;

    private static FixedOutcome? OfComparison(WrittenClause clause, WrittenGoal goal)
    {
        if (goal.Term is not { Name: "=" or "==" or "\\=" or "\\==", Arguments: [var left, var right] } test)
        {
            return null;
        }

        bool isNegated = test.Name[0] == '\\';
        if (left is Variable one && right is Variable other && one.Index == other.Index)
        {
            return test.Name == "=" ? null : new(!isNegated, "both sides are the same variable: mend one of them");
        }

        if (test.Name is "==" or "\\==" && Array.Find(test.Arguments, side => IsUnbound(clause, goal, side)) is { } unbound)
        {
            return new(isNegated, Unbound(unbound));
        }

        bool HasNumber(Term side) => IsNumber(side) || (side is Variable variable && goal.Before.Numbers.Contains(variable.Index));
        if ((HasNumber(left) && right is Compound { Name: not Compound.ListCell })
            || (HasNumber(right) && left is Compound { Name: not Compound.ListCell }))
        {
            return new(isNegated, $"`{test.Name}` does not evaluate: compare numbers with `{(isNegated ? "=\\=" : "=:=")}`");
        }

        return (left is Atom || right is Atom) && !MayUnify(left, right)
            ? new(isNegated, "neither side is a variable: a variable starts with a capital")
            : null;
    }

    private sealed record FixedOutcome(bool Holds, string Help);
}
