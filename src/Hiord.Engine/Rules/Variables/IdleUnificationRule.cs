using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Variables;

internal sealed class IdleUnificationRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3106", "idle-unification", FindingLevel.Warning,
        "A variable is unified with itself.",
        "The goal always succeeds and binds nothing, so one side is probably the wrong variable. Where it only keeps a variable "
            + "from being a singleton, it is not reported.",
        "Mend the name on one side, or write `true`.");

    public override RuleExample Example => new(
        """
        rename(Old, New) :- ( atom_concat(tmp_, New, Old) -> true ; Old = Old ).
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        from clause in text.Clauses
        where clause.Checks(StyleChecks.NoEffect)
        from goal in clause.Goals
        where goal.Term is { Name: "=", Arguments: [Variable left, Variable right] } && left.Index == right.Index
            && clause.IsWritten(left) && goal.Before.Seen.Contains(left.Index) && clause.Occurrences[left.Index].Count() > 3
        select At(clause, goal.Term, $"`{clause.TextOf(goal.Term)}` does nothing", "mend the name on one side, or write `true`");
}
