using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Refuted;

internal sealed class FalsePlDocRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO1007", "false-pldoc", FindingLevel.Warning,
        "The code contradicts a PlDoc line.",
        "A call or an answer does not fit the modes, the types or the determinism in a PlDoc mode line.",
        "Mend the code or the comment, whichever is wrong.");

    public override RuleExample Example => new(
        """
        :- module(sizes, [size/1]).
        %!  size(-N:integer) is det.
        size(many).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.FalsePlDoc];

    public override bool Guards(AssertionOrigin origin, ConditionKind kind) =>
        origin == AssertionOrigin.PlDoc;
}
