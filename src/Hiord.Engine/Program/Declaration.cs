using Hiord.Syntax;

namespace Hiord.Program;

/// <summary>
/// An assertion or the like, as it was read and not yet understood: the term after <c>:-</c>, or the whole
/// <c>Name := { ... }</c> of a predicate property.
/// </summary>
internal sealed record Declaration(Term Term, int VariableCount, Module Module, Place Place)
{
    public Branch? Branch { get; init; }

    /// <summary>Text that holds one of these may be read differently, since an undecided <c>:- if</c> set a flag or an operator.</summary>
    public IReadOnlyList<string> DoubtfulSigns { get; init; } = [];
}
