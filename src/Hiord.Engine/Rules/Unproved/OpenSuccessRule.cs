using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Unproved;

internal sealed class OpenSuccessRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO2003", "open-success", FindingLevel.Warning,
        "A post-condition is not proved.",
        "What is inferred of the answers does not lie within what stands after `=>`, and no run was found that violates it.",
        "Strengthen the pre-condition, test the value in the clause, or `trust` an assertion on the goal that yields it.");

    public override RuleExample Example => new(
        """
        :- module(_, [ask/1], [assertions]).
        :- pred ask(N) : var(N) => int(N).
        ask(N) :- read(N).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.OpenSuccess];
}
