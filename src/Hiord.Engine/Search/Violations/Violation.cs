using Hiord.Program;

namespace Hiord.Search.Violations;

/// <summary>A condition that a run may be seen to violate: the assertion's place for success and comp, else the goal's.</summary>
internal readonly record struct Target(ConditionKind Kind, Place Place);

/// <summary>The first condition that one real run violates.</summary>
/// <param name="Target">The condition.</param>
/// <param name="Query">Text to paste into a Prolog system, with no final full stop.</param>
/// <param name="Observed">The offending call or answer as it stood, as Prolog text.</param>
internal sealed record Violation(Target Target, string Query, string Observed)
{
    /// <summary>For a site, the predicate whose calls condition is violated.</summary>
    public Predicate? Callee { get; init; }

    /// <summary>Whether the query has a part that no pre-condition gives a type.</summary>
    public bool HasArbitraryInput { get; init; }

    /// <summary>Who stated the violated condition.</summary>
    public AssertionOrigin Origin { get; init; }

    /// <summary>The clause that gave the offending answer, for a success or a broken predicate property.</summary>
    public Clause? Clause { get; init; }

    /// <summary>The project's goals that lead from the query to the violation.</summary>
    public IReadOnlyList<Place> Flow { get; init; } = [];
}
