using Hiord.Base;
using Hiord.Program.Forms;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Variables;

internal sealed class CyclicUnificationRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3107", "cyclic-unification", FindingLevel.Warning,
        "A variable is unified with a term that holds it.",
        "The goal builds a cyclic term if the variable is unbound, and otherwise fails on every finite term. Usually one name "
            + "stands for two things.",
        "Give the whole and the part different names.");

    public override RuleExample Example => new(
        """
        boxed(Unit, Box) :- Box = box(Box, Unit).
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        from clause in text.Clauses
        from goal in clause.Goals
        let whole = Whole(goal.Term)
        where whole is not null && clause.IsWritten(whole)
        select At(
            clause,
            goal.Term,
            $"`{clause.TextOf(goal.Term)}` makes `{whole.Name}` a part of itself",
            "give the whole and the part different names");

    private static Variable? Whole(Compound goal) => goal switch
    {
        { Name: "=", Arguments: [Variable whole, Compound parts] } when Holds(parts, whole) => whole,
        { Name: "=", Arguments: [Compound parts, Variable whole] } when Holds(parts, whole) => whole,
        { Name: "dict_create" or "dict_pairs", Arguments: [Variable whole, _, Compound parts] } when Holds(parts, whole) => whole,
        _ => null,
    };

    /// <summary>A dict access is evaluated first, so the variable in it is no part of the term.</summary>
    private static bool Holds(Compound term, Variable variable) =>
        TermTraversal.Contains(term, part => part is Variable other && other.Index == variable.Index)
        && !TermTraversal.Contains(term, part => part is Compound { Name: Compound.Dot });
}
