using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Refuted;

internal sealed class FalseSuccessRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO1003", "false-success", FindingLevel.Error,
        "An answer violates the post-condition.",
        "For a call within the assertion's pre-condition, the predicate succeeds with arguments outside what stands after `=>`.",
        "Mend the clause, or widen the post-condition if the answer is meant.");

    public override RuleExample Example => new(
        """
        :- module(_, [size/2], [assertions]).
        :- pred size(X,N) : atm(X) => int(N).
        size(small, 1).
        size(large, many).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.FalseSuccess];

    public override bool Guards(AssertionOrigin origin, ConditionKind kind) =>
        origin == AssertionOrigin.Written && kind == ConditionKind.Success;
}
