using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Unproved;

internal sealed class OpenGlobalPropertyRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO2005", "open-global-property", FindingLevel.Note,
        "A global property is not decided.",
        "The property after `+` is one that Hiord does not decide, or the clauses are not seen to exclude one another or cover every call.",
        "State the types of the input arguments, or make the assertion `trust` to take it on faith.");

    public override RuleExample Example => new(
        """
        :- module(_, [confirm/0], [assertions]).
        :- pred confirm + not_fails.
        confirm :- read(Answer), Answer == yes.
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.OpenGlobalProperty];
}
