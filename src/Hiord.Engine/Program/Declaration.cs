namespace Hiord.Program;

/// <summary>
/// An assertion or the like, as it was read and not yet understood: the term after <c>:-</c>, or the whole
/// <c>Name := { ... }</c> of a predicate property.
/// </summary>
internal sealed record Declaration(Term Term, int VariableCount, Module Module, Place Place)
{
    public Branch? Branch { get; init; }

    /// <summary>A part of its text that holds one of these may be read in another way. See <see cref="DoubtfulSyntax"/>.</summary>
    public IReadOnlyList<string> DoubtfulSigns { get; init; } = [];
}
