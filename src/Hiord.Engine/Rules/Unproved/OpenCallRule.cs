using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Unproved;

internal sealed class OpenCallRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO2001", "open-call", FindingLevel.Warning,
        "A call is not proved to meet the callee's pre-condition.",
        "What is known of the arguments admits both calls that fit the callee's assertions and calls that do not.",
        "State what the caller is given in a `pred` assertion, or test the argument before the call.");

    public override RuleExample Example => new(
        """
        :- module(_, [main/1], [assertions]).
        :- pred double(X,Y) : int(X) => int(Y).
        double(X, Y) :- Y is 2 * X.
        main(Y) :- read(X), double(X, Y).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.OpenCall];
}
