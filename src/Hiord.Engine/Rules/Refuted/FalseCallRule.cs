using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Refuted;

internal sealed class FalseCallRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO1001", "false-call", FindingLevel.Error,
        "A call violates the callee's pre-condition.",
        "The arguments fit none of the callee's `pred` and `calls` assertions, in a call pattern that an entry reaches or in a real run.",
        "Mend the arguments, or add an assertion that admits this way of calling.");

    public override RuleExample Example => new(
        """
        :- module(_, [main/1], [assertions]).
        :- pred double(X,Y) : int(X) => int(Y).
        double(X, Y) :- Y is 2 * X.
        main(Y) :- double(two, Y).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.FalseCall];

    public override bool Guards(AssertionOrigin origin, ConditionKind kind) =>
        origin == AssertionOrigin.Written && kind is ConditionKind.Calls or ConditionKind.Site;
}
