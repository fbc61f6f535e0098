using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Reading;

internal sealed class MalformedAssertionRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO0002", "malformed-assertion", FindingLevel.Error,
        "An assertion is not well formed.",
        "The directive reads as a term, but not as an assertion, a property or a predicate property. It is neither used nor checked.",
        "Write it as `:- pred Head : Pre => Post.`, with a property in each literal.");

    public override RuleExample Example => new(
        """
        :- module(_, [size/1], [assertions]).
        :- pred size(N) => 42.
        size(3).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.MalformedAssertion];
}
