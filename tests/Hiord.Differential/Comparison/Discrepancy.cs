using Hiord.Differential.Oracle;

namespace Hiord.Differential.Comparison;

/// <summary>The ways in which the verifier and real runs may differ. Those before <see cref="UnconfirmedFalse"/> are failures.</summary>
internal enum DiscrepancyKind
{
    /// <summary>A run violates a condition that is reported <c>checked</c>.</summary>
    WrongChecked,

    /// <summary>A run violates a condition that is not reported at all.</summary>
    Unreported,

    /// <summary>A counterexample does not violate its condition first.</summary>
    WrongCounterexample,

    /// <summary>A <c>false</c> with no counterexample, which runs evaluated and which held every time.</summary>
    ContradictedFalse,

    /// <summary>An answer lies outside the inferred success pattern.</summary>
    AnswerNotAdmitted,
    InternalError,

    /// <summary>The instrumented program does not behave as the twin.</summary>
    InstrumentedDiffers,

    /// <summary>The twin does not behave as the plain program, or could not be run: a fault of this test.</summary>
    OracleFault,

    /// <summary>A <c>false</c> that no run evaluated, or whose counterexample the oracle cannot judge.</summary>
    UnconfirmedFalse,

    /// <summary>A condition that held in every run and is left open.</summary>
    Unproved,

    /// <summary>A condition that a run violates and is left open.</summary>
    Unrefuted,
}

internal sealed record Discrepancy(int Seed, DiscrepancyKind Kind, Condition? Condition, string? Query, string? Detail = null)
{
    public bool IsFailure => Kind < DiscrepancyKind.UnconfirmedFalse;

    public override string ToString() =>
        $"seed {Seed}: {Kind}{(Condition is null ? "" : $", {Condition}")}{(Query is null ? "" : $", query {Query}")}"
        + (Detail is null ? "" : $": {Detail.ReplaceLineEndings(" ")}");
}
