using Hiord.Domains;
using Hiord.Programs;
using Hiord.Specs;
using Hiord.Syntax;

namespace Hiord.Verification;

/// <summary>All that verification found, before levels, suppressions and a baseline are applied.</summary>
/// <param name="Conditions">Every condition of the verified modules, proved ones too.</param>
/// <param name="Diagnoses">One for each cause, at the place to mend.</param>
/// <param name="Inferred">What the analysis knows of each predicate, where that was asked for.</param>
internal sealed record Outcome(
    IReadOnlyList<DecidedCondition> Conditions,
    IReadOnlyList<Diagnosis> Diagnoses,
    IReadOnlyList<InferredSignature> Inferred);

/// <summary>A condition with its status.</summary>
/// <param name="Kind">Where it comes from.</param>
/// <param name="Predicate">As <c>name/arity</c>: the callee for a site, the enclosing predicate for a point.</param>
/// <param name="Place">The assertion, or the goal.</param>
/// <param name="Status">What is known of it.</param>
/// <param name="Origin">Who stated it.</param>
internal sealed record DecidedCondition(ConditionKind Kind, string Predicate, Place Place, Status Status, AssertionOrigin Origin)
{
    /// <summary>Why it is not proved.</summary>
    public string? Reason { get; init; }

    /// <summary>A query that violates it.</summary>
    public string? Counterexample { get; init; }
}

/// <summary>Something to tell the user.</summary>
/// <param name="Cause">Which rule reports it.</param>
/// <param name="Place">The goal or clause to mend.</param>
/// <param name="Message">One sentence, with no line numbers, so that it survives moved lines.</param>
internal sealed record Diagnosis(Cause Cause, Place Place, string Message)
{
    /// <summary>The predicate whose clause or assertion holds the place, as <c>name/arity</c>.</summary>
    public string? Enclosing { get; init; }

    public DecidedCondition? Condition { get; init; }

    public string? Required { get; init; }

    public string? Inferred { get; init; }

    /// <summary>The next step.</summary>
    public string? Help { get; init; }

    /// <summary>The assertion, and other places that explain it.</summary>
    public IReadOnlyList<Remark> Related { get; init; } = [];

    /// <summary>The goals that lead from an entry to the place.</summary>
    public IReadOnlyList<Remark> Flow { get; init; } = [];

    public Remedy? Remedy { get; init; }
}

internal sealed record Remark(Place Place, string Text);

/// <summary>A mechanical change that mends a diagnosis. An edit's text replaces its place, with <c>\n</c> for line ends.</summary>
internal sealed record Remedy(string Description, IReadOnlyList<Remark> Edits);

/// <summary>The inferred calls and successes of a predicate as text, with the place of its first clause.</summary>
internal sealed record InferredSignature(Predicate Predicate, Place Place, string Text)
{
    /// <summary>One for each call pattern that is reached.</summary>
    public IReadOnlyList<InferredVariant> Variants { get; init; } = [];

    /// <summary>What else it takes to write the variants as assertions.</summary>
    public TypeContext? Context { get; init; }
}

/// <summary>The types of the arguments on a call, and their alternatives on its success.</summary>
internal sealed record InferredVariant(RegularType[] Call, IReadOnlyList<RegularType[]> Successes);

/// <summary>One row of the conformance table.</summary>
internal sealed record Conformity(Predicate Predicate, PredicateProperty Property, Verdict Verdict, Verdict Calls, Verdict Success);

internal enum Cause
{
    /// <summary>A call violates a written pre-condition.</summary>
    FalseCall,

    /// <summary>A predicate passed as an argument does not conform to the predicate property.</summary>
    FalseConformance,
    FalseSuccess,
    FalsePoint,
    FalseGlobalProperty,

    /// <summary>A built-in or library predicate must raise an error.</summary>
    FalseBuiltinCall,
    FalsePlDoc,
    OpenCall,

    /// <summary>A predicate passed as an argument conforms only weakly.</summary>
    WeakConformance,
    OpenSuccess,
    OpenPoint,
    OpenGlobalProperty,
    OpenBuiltinCall,
    OpenPlDoc,
    UndefinedPredicate,
    NeverSucceeds,
    FormatMismatch,
    LimitReached,
    InternalError,
}
