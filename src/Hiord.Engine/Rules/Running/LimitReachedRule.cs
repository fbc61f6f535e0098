using Hiord.Base;
using Hiord.Rules.Common;

namespace Hiord.Rules.Running;

internal sealed class LimitReachedRule() : Rule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO9001", "limit-reached", FindingLevel.Note,
        "A limit on precision or on size was reached.",
        "At a limit on precision the analysis generalises: it stays sound, and may leave more open. "
            + "A clause or file that is refused for its size is not verified at all, so that finding is an error.",
        "Raise the limit under `limits`, or split the predicate or the term.");

    public override RuleExample Example => new(
        """
        :- module(walk, [main/1]).
        main(N) :- count([a,b,c], N).
        count([], 0).
        count([_|Xs], N) :- count(Xs, M), N is M + 1.
        """,
        ("hiord.yml",
        """
        limits:
          analysis-steps: 1
        """));

    public override IReadOnlyList<Cause> Causes => [Cause.LimitReached, Cause.InputRefused];

    /// <summary>Text that was refused is not verified at all, which a note would hide.</summary>
    public override FindingLevel LevelOf(Cause cause) => cause == Cause.InputRefused ? FindingLevel.Error : Declared.DefaultLevel;
}
