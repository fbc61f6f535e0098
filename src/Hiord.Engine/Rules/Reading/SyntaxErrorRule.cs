using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Reading;

internal sealed class SyntaxErrorRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO0001", "syntax-error", FindingLevel.Error,
        "The text cannot be read as Prolog.",
        "Reading resumes at the next clause. Nothing is proved about a predicate that lost a clause.",
        "Mend the text at the marked place. If the file is written for another system, set `dialect`.");

    public override RuleExample Example => new(
        """
        greet(Name) :- write(hello) write(Name).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.SyntaxError, Cause.MostlyUnreadable];
}
