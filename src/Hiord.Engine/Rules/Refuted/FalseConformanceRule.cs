using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Refuted;

internal sealed class FalseConformanceRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO1002", "false-conformance", FindingLevel.Error,
        "A predicate passed as an argument does not conform to the predicate property.",
        "It refuses calls that the property promises to accept, or it gives an answer outside the property's post-condition.",
        "Pass another predicate, or mend this one. `hiord conformance` shows which half fails.");

    public override RuleExample Example => new(
        """
        :- module(_, [main/1], [assertions, fsyntax, hiord]).
        step := { :- pred _(X,Y) : int(X) => int(Y). }.
        :- pred run(P,Y) : step(P).
        run(P, Y) :- P(0, Y).
        :- pred label(X,Y) : atm(X) => atm(Y).
        label(X, X).
        main(Y) :- run(label, Y).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.FalseConformance];
}
