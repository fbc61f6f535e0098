using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Unproved;

internal sealed class OpenPlDocRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO2007", "open-pldoc", FindingLevel.Note,
        "A PlDoc line is not proved.",
        "The modes, the types or the determinism in a PlDoc mode line are neither proved nor refuted.",
        "Give the input arguments types in the PlDoc lines of this predicate and of its callers.");

    public override RuleExample Example => new(
        """
        :- module(prompt, [ask/1]).
        %!  ask(-N:integer) is semidet.
        ask(N) :- read(N).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.OpenPlDoc];
}
