namespace Hiord.Base.Budgets.Proofs;

/// <summary>The bounds on deciding which predicates conform to which predicate properties.</summary>
internal static class ConformanceLimits
{
    /// <summary>
    /// The pairs of a closure and a property in one fixpoint. A closure that wraps itself, as in <c>p(F) :- p(twice(F)).</c>, gives new
    /// pairs without end. Any further pair has the verdict <c>maybe</c>.
    /// </summary>
    public const int Pairs = 2000;
}
