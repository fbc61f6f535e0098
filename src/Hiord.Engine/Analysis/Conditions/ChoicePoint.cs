using Hiord.Program;

namespace Hiord.Analysis.Conditions;

/// <summary>Where a call may leave a choice point.</summary>
/// <param name="Kind">What leaves it.</param>
/// <param name="Predicate">The predicate that it is in.</param>
/// <param name="Place">The head of the clause, or the goal.</param>
internal sealed record ChoicePoint(ChoiceKind Kind, Predicate Predicate, Place Place)
{
    /// <summary>Whether it is left whenever the clause or the branch gives the answer.</summary>
    public bool IsCertain { get; init; }

    /// <summary>The head of the later clause that is still to be tried.</summary>
    public Place? Next { get; init; }

    /// <summary>The one to report: the first that is certain, else the first.</summary>
    public static ChoicePoint? Either(ChoicePoint? first, ChoicePoint? second) =>
        first is null || (second is { IsCertain: true } && !first.IsCertain) ? second : first;
}

internal enum ChoiceKind
{
    /// <summary>A clause with no cut, after which another may match.</summary>
    Clause,

    /// <summary>A branch of a disjunction that is not the last.</summary>
    Branch,

    /// <summary>A goal that is not known to leave none.</summary>
    Goal,

    /// <summary>A predicate whose clauses do not tell how it runs.</summary>
    Predicate,
}
