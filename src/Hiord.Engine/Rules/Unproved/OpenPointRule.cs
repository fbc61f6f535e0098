using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Unproved;

internal sealed class OpenPointRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO2004", "open-point", FindingLevel.Warning,
        "A `check/1` goal is not proved.",
        "What is known at that point of the clause neither implies nor excludes the goal's properties.",
        "State more in the predicate's pre-condition, or test the value before the goal.");

    public override RuleExample Example => new(
        """
        :- module(_, [main/0], [assertions]).
        main :- read(X), check(int(X)).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.OpenPoint];
}
