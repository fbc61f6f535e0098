using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Refuted;

internal sealed class FalsePointRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO1004", "false-point", FindingLevel.Error,
        "A `check/1` goal does not hold.",
        "A run can reach the goal in a state in which its properties do not hold.",
        "Mend the goals before it, or the properties in it.");

    public override RuleExample Example => new(
        """
        :- module(_, [main/1], [assertions]).
        main(X) :- X = none, check(int(X)).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.FalsePoint];

    public override bool Guards(AssertionOrigin origin, ConditionKind kind) =>
        origin == AssertionOrigin.Written && kind == ConditionKind.Point;
}
