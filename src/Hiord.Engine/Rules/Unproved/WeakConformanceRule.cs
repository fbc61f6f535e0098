using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Unproved;

internal sealed class WeakConformanceRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO2002", "weak-conformance", FindingLevel.Warning,
        "A predicate passed as an argument conforms only weakly.",
        "It is neither proved nor refuted to have the predicate property. Most often it accepts more calls than the property does.",
        "Pass a wrapper that has the property's own pre-condition, or give the predicate an assertion that matches the property.");

    public override RuleExample Example => new(
        """
        :- module(_, [main/1], [assertions, fsyntax, hiord]).
        step := { :- pred _(X,Y) : int(X) => int(Y). }.
        :- pred run(P,Y) : step(P).
        run(P, Y) :- P(0, Y).
        :- pred same(X,Y) : num(X) => num(Y).
        same(X, X).
        main(Y) :- run(same, Y).
        """);

    public override IReadOnlyList<Cause> Causes => [Cause.WeakConformance];
}
