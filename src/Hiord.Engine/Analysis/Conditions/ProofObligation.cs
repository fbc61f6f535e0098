using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Specs.Properties;
using Hiord.Syntax;

namespace Hiord.Analysis.Conditions;

/// <summary>A condition, apart from where it is evaluated.</summary>
/// <param name="Kind">Who asks.</param>
/// <param name="Name">The predicate or predicate property that it is about, as <c>name/arity</c>.</param>
/// <param name="Formula">What is asked; null where the engine's own code decides.</param>
internal sealed record ProofObligation(ObligationKind Kind, string Name, CompiledFormula? Formula)
{
    public Predicate? Predicate { get; init; }

    /// <summary>The assertions that state it.</summary>
    public IReadOnlyList<Assertion> Assertions { get; init; } = [];

    /// <summary>For a comp condition, the global property that was not proved.</summary>
    public Term? Global { get; init; }

    /// <summary>For a comp condition, what the calls may do.</summary>
    public Outcomes Outcomes { get; init; }

    /// <summary>For a comp condition that forbids choice points, where one may be left.</summary>
    public ChoicePoint? ChoicePoint { get; init; }

    /// <summary>For a comp condition, the limits that were reached while it was decided.</summary>
    public ReachedLimits Limits { get; init; }

    /// <summary>For the comp condition of <c>$/0</c> or <c>$/1</c>, that goal.</summary>
    public Site? DetClaim { get; init; }

    public AssertionOrigin Origin =>
        Assertions.Count == 0 ? (Kind == ObligationKind.Point ? AssertionOrigin.Written : AssertionOrigin.Library)
        : Assertions.Any(assertion => assertion.Origin == AssertionOrigin.Written) ? AssertionOrigin.Written
        : Assertions[0].Origin;
}

internal enum ObligationKind
{
    /// <summary>The calls condition of a predicate of the project.</summary>
    Calls,

    /// <summary>The calls condition of the predicate property that a closure is known by.</summary>
    PropertyCalls,

    /// <summary>That a built-in raises no instantiation or type error.</summary>
    Builtin,
    Success,
    Comp,
    Point,

    /// <summary>That a closure names a predicate. It is no condition, and is observed only where it does not.</summary>
    Defined,

    /// <summary>That a goal has a solution. It is no condition, and is observed only where it does not.</summary>
    Solvable,
}
