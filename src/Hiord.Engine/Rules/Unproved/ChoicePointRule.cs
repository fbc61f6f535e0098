using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Unproved;

internal sealed class ChoicePointRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO2008", "choice-point", FindingLevel.Warning,
        "A choice point is left under `:- det`, `$/0` or `$/1`.",
        "When this clause or branch gives the answer, a later one is still to be tried. SWI-Prolog then raises `determinism_error`, "
            + "even if the later one would fail.",
        "Add a cut after the tests, or use `=>` or an if-then-else.");

    public override RuleExample Example => new(
        """
        :- module(sign, [sign/2]).
        :- det(sign/2).
        sign(0, zero).
        sign(N, plus) :- N > 0.
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.ChoicePoint];
}
