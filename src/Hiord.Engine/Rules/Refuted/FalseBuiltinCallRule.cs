using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Refuted;

internal sealed class FalseBuiltinCallRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO1006", "false-builtin-call", FindingLevel.Error,
        "A built-in or library predicate raises an error here.",
        "The goal raises an instantiation or type error, and no `catch/3` around it in the clause may catch that.",
        "Bind the argument before the goal, or mend its type. Check the order of the arguments.");

    public override RuleExample Example => new(
        """
        :- module(area, [area/1]).
        area(A) :- A is Width * 2, Width = 3.
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.FalseBuiltinCall];

    public override bool Guards(AssertionOrigin origin, ConditionKind kind) =>
        origin == AssertionOrigin.Library;
}
