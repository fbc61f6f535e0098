using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Reading;

internal sealed class UnresolvedModuleRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO0003", "unresolved-module", FindingLevel.Warning,
        "A file or library that is loaded cannot be found.",
        "Its predicates are unknown. A call to one may do anything, so less is proved, and undefined predicates go unreported.",
        "Mend the name, or add the folder that holds it to `library-paths`.");

    public override RuleExample Example => new(
        """
        :- module(shop, []).
        :- use_module(prices).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.UnresolvedModule];
}
