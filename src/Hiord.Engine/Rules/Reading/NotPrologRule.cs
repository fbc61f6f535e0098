using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Reading;

internal sealed class NotPrologRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO0007", "not-prolog", FindingLevel.Warning,
        "A file is in a language that only looks like Prolog.",
        "It has the marks of s(CASP), clingo, ProbLog, Logtalk, Mercury or Datalog, and no Prolog file loads it. It is not verified.",
        "List it under `exclude`. If it is Prolog, declare or import the operators that it uses.");

    public override RuleExample Example => new(
        """
        flies(X) :- bird(X), not penguin(X).
        #show flies/1.
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.NotProlog];
}
