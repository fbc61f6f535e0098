using Hiord.Base;
using Hiord.Rules.Common;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using Hiord.Verification.Phrases;

namespace Hiord.Tests.Rules;

/// <summary>The rule that docs/contributing/adding-a-rule.md shows. It is in no list.</summary>
internal sealed class SelfUnificationRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3999", "self-unification", FindingLevel.Warning,
        "A variable is unified with itself.",
        "The goal always succeeds and binds nothing, so one side is probably misspelt.",
        "Mend the name on one side, or delete the goal.");

    public override RuleExample Example => new("copy(X, _) :- X = X.");

    public override Doubt Tolerates => Doubt.Conditional;

    public override IEnumerable<Diagnostic> Check(LintContext context) =>
        from clause in context.Modules.SelectMany(context.ClausesOf)
        from goal in clause.Primitives
        where goal.Site.Goal is Compound { Name: "=", Arguments: [Variable left, Variable right] } && left.Index == right.Index
        select At(goal.Site, $"`{Describe.Text(goal.Site.Goal)}` does nothing", "mend the name on one side");
}
