using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Building;

/// <summary>A directive that makes one module see predicates of another without loading it.</summary>
/// <param name="Into">The module that gets them; null for that of the directive.</param>
/// <param name="From">The module that has them.</param>
/// <param name="Only">The one predicate; null for all.</param>
/// <param name="Spot">What the user is told.</param>
internal sealed record Borrowing(string? Into, string From, Functor? Only, BlindSpot Spot);
