using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Waivers;

internal sealed class MalformedSuppressionRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO4002", "malformed-suppression", FindingLevel.Warning,
        "A `hiord-ignore` comment lacks a rule or a reason.",
        "It names no rule that can be suppressed, or gives no reason. It suppresses nothing.",
        "Write it as `% hiord-ignore RULE: reason`.");

    public override RuleExample Example => new(
        """
        main :- host_hook. % hiord-ignore undefined-predicate
        """);

    /// <summary>None: the gate makes these findings itself, as it applies comments and the baseline.</summary>
    public override IReadOnlyList<Cause> Causes => [];
}
