using Hiord.Syntax;

namespace Hiord.Programs;

/// <summary>
/// An assertion or the like, as it was read and not yet understood: the term after <c>:-</c>, or the whole
/// <c>Name := { ... }</c> of a predicate property.
/// </summary>
internal sealed record Declaration(Term Term, int VariableCount, Module Module, Place Place);
