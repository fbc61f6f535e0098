using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Reading;

internal sealed class RefusedClauseRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO0006", "refused-clause", FindingLevel.Warning,
        "The Prolog system refuses to load a clause.",
        "The clause is for a built-in that cannot be redefined, or it mixes `=>` and `:-` in one predicate. The system prints an error "
            + "and goes on without the clause, and so does Hiord. Baselines and suppressions that name `syntax-error` match it too.",
        "Rename the predicate, or write all its clauses with the same neck.");

    public override RuleExample Example => new("atom_length([], 0).");

    public override IReadOnlyList<Cause> Causes => [Cause.RefusedClause];

    public override FindingRule FormerRule => SyntaxErrorRule.Declared;
}
