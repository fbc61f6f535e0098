using Hiord.Syntax;

namespace Hiord.Program;

/// <summary>Something that keeps rules from looking, such as an absent library or an expansion that could not be run.</summary>
/// <param name="Kind">What sort of thing it is.</param>
/// <param name="Place">The cause: the directive, the hook's clause, the unread text. Equal spots are one finding.</param>
/// <param name="What">A clause with no full stop and no line numbers: "`library(http/json)` is not installed".</param>
/// <param name="Remedy">What the user can do about it.</param>
internal sealed record BlindSpot(BlindSpotKind Kind, Place Place, string What, string Remedy)
{
    /// <summary>It is one cause wherever it is met, as a library is that many files load. Its note stands at the first place.</summary>
    public bool IsShared { get; init; }
}

internal enum BlindSpotKind
{
    /// <summary>A file, library or package that is not there, or whose exports are not all known.</summary>
    AbsentSource,

    /// <summary>A term or goal expansion that was not run, the project's or a library's.</summary>
    Expansion,

    /// <summary>A directive that was not run, or whose effect is not followed.</summary>
    Directive,

    /// <summary>A file that is loaded while the program runs.</summary>
    RunTimeLoad,

    /// <summary>Predicates written in another language.</summary>
    ForeignCode,

    /// <summary>Text that could not be read.</summary>
    UnreadText,

    /// <summary>An <c>:- if</c> that is not decided, or a branch that is skipped.</summary>
    Condition,

    /// <summary>A name that may mean one predicate or another, depending on what is loaded.</summary>
    Ambiguity,

    Limit,
}

/// <summary>What a blind spot hides in one module.</summary>
internal enum Reach
{
    /// <summary>Any name that does not resolve may be defined after all.</summary>
    Definitions,

    /// <summary>A predicate may have clauses that were not seen.</summary>
    Predicate,

    /// <summary>A clause may be rewritten.</summary>
    Clause,

    /// <summary>One goal may be rewritten. The rest of its clause runs as written.</summary>
    Goal,

    /// <summary>Text was not read as a clause at all.</summary>
    Text,
}

/// <summary>One thing that a blind spot hides.</summary>
/// <param name="Spot">The cause.</param>
/// <param name="Reach">What sort of thing is hidden.</param>
/// <param name="Place">The clause, goal or text; null for the other reaches.</param>
/// <param name="Predicate">The predicate, for <see cref="Reach.Predicate"/>.</param>
internal readonly record struct HiddenPart(BlindSpot Spot, Reach Reach, Place? Place = null, Functor? Predicate = null);
