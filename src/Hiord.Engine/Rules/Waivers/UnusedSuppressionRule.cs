using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Waivers;

internal sealed class UnusedSuppressionRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO4001", "unused-suppression", FindingLevel.Warning,
        "A `hiord-ignore` comment suppresses nothing.",
        "No finding of that rule starts on the line that the comment applies to. Left there, it would hide a later fault.",
        "Delete the comment, or move it to the line of the finding.");

    public override RuleExample Example => new(
        """
        % hiord-ignore undefined-predicate: the host defines it
        main :- write(hello).
        """);

    /// <summary>None: the gate makes these findings itself, as it applies comments and the baseline.</summary>
    public override IReadOnlyList<Cause> Causes => [];
}
