using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Unproved;

internal sealed class OpenBuiltinCallRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO2006", "open-builtin-call", FindingLevel.Note,
        "A built-in or library predicate is not proved free of errors here.",
        "What is known of the arguments leaves room for an instantiation or type error. This is usual in code with no assertions.",
        "State the types of the exported predicate's arguments in an assertion.");

    public override RuleExample Example => new(
        """
        :- module(steps, [next/2]).
        next(X, Y) :- Y is X + 1.
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.OpenBuiltinCall];
}
