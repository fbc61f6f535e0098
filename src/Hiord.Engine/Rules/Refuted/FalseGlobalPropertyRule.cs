using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Refuted;

internal sealed class FalseGlobalPropertyRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO1005", "false-global-property", FindingLevel.Error,
        "A predicate does not have a global property that is claimed for it.",
        "A call within the pre-condition fails, or has more answers than a property such as `is_det` or `not_fails` allows.",
        "Make the clauses exclude one another or cover every call, or claim less.");

    public override RuleExample Example => new(
        """
        :- module(_, [colour/1], [assertions]).
        :- pred colour(C) : var(C) + is_det.
        colour(red).
        colour(green).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.FalseGlobalProperty];

    public override bool Guards(AssertionOrigin origin, ConditionKind kind) =>
        origin == AssertionOrigin.Written && kind == ConditionKind.Comp;
}
