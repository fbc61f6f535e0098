using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Specs.Assertions;

/// <summary>
/// An assertion with modes, products and compatibility spelled out. In its formulas the variable with index
/// <c>i</c> below <see cref="Arity"/> is argument <c>i</c>. In a predicate property its parameters come next.
/// </summary>
internal sealed class Assertion
{
    public required AssertionKind Kind { get; init; }

    public required AssertionOrigin Origin { get; init; }

    /// <summary>A <c>trust</c> or <c>true</c> assertion: used, and not checked.</summary>
    public bool IsTrusted { get; init; }

    /// <summary>SWI-Prolog's <c>:- det</c>, <c>$/0</c> or <c>$/1</c>: the system raises an error if a choice point is left too.</summary>
    public bool IsEnforced { get; init; }

    public required int Arity { get; init; }

    /// <summary>A name for each variable index, made up where the source has none.</summary>
    public required IReadOnlyList<string> VariableNames { get; init; }

    public required Formula Pre { get; init; }

    public PreconditionFit Fit { get; init; }

    public required Formula Post { get; init; }

    /// <summary>The global properties after <c>+</c>, without the goal argument: <c>is_det</c>, <c>reads(X)</c>.</summary>
    public required IReadOnlyList<Term> Globals { get; init; }

    /// <summary>The module in which the properties' names are resolved.</summary>
    public required Module Module { get; init; }

    public required Place Place { get; init; }

    /// <summary>Its undecided branch, where its predicate may run without it. It is then verified, and never assumed.</summary>
    public Branch? Branch { get; set; }

    /// <summary>Whether <see cref="Pre"/> is a disjunct of the predicate's calls condition.</summary>
    public bool StatesCalls => Kind is AssertionKind.Pred or AssertionKind.Calls;

    /// <summary>What SWI-Prolog enforces of a predicate under <c>:- det</c>, or of the goals that <c>$</c> applies to.</summary>
    public static Assertion Det(int arity, Module module, Place place) => new()
    {
        Kind = AssertionKind.Comp,
        Origin = AssertionOrigin.Written,
        IsEnforced = true,
        Arity = arity,
        VariableNames = new AssertionScope(arity, [], null).Names,
        Pre = Formula.True,
        Post = Formula.True,
        Globals = [new Atom("det", place.Span)],
        Module = module,
        Place = place,
    };

    /// <summary>The same assertion as another kind, without the fields that the kind does not have.</summary>
    public Assertion As(AssertionKind kind) => new()
    {
        Kind = kind,
        Origin = Origin,
        IsTrusted = IsTrusted,
        IsEnforced = IsEnforced,
        Arity = Arity,
        VariableNames = VariableNames,
        Pre = Pre,
        Fit = Fit,
        Post = kind is AssertionKind.Pred or AssertionKind.Success ? Post : Formula.True,
        Globals = kind is AssertionKind.Pred or AssertionKind.Comp ? Globals : [],
        Module = Module,
        Place = Place,
        Branch = Branch,
    };

    /// <summary>Whether at least one of some assertions is loaded whenever their predicate runs.</summary>
    public static bool AnyIsLoaded(IEnumerable<Assertion> assertions, Predicate predicate) =>
        Branch.Accompany([.. assertions.Select(assertion => assertion.Branch)], predicate);
}

/// <summary>How an assertion's pre-condition stands to what its author wrote. A call that only we admit must not refute it.</summary>
internal enum PreconditionFit
{
    Exact,

    /// <summary>A PlDoc type was dropped. A violation counts only if every call violates it.</summary>
    Wider,

    /// <summary>A PlDoc type was dropped that may tell this mode line from another. No violation counts.</summary>
    Ambiguous,
}

internal enum AssertionKind
{
    Pred,
    Calls,
    Success,
    Comp,
    Entry,

    /// <summary>Libraries only. A call within one of these raises no instantiation or type error.</summary>
    Safe,

    /// <summary>Libraries only. A call outside all of these raises an instantiation or type error.</summary>
    Needs,
}
