namespace Hiord.Program;

/// <summary>Text that is loaded as a whole or not at all, under an undecided condition. Null stands for text that is certain.</summary>
/// <param name="outer">The branch that it stands in.</param>
/// <param name="block">The same for the branches of one <c>:- if</c>, of which at most one is loaded.</param>
internal sealed class Branch(Branch? outer, object block)
{
    /// <summary>
    /// The condition, here or further out, that asks what the system has. The text may then call predicates that only some systems have.
    /// </summary>
    public BlindSpot? Probe { get => field ?? outer?.Probe; init; }

    private Branch? Outer => outer;

    private object Block => block;

    /// <summary>Whether the text of <paramref name="other"/> is loaded whenever that of <paramref name="one"/> is.</summary>
    public static bool Implies(Branch? one, Branch? other) => other is null || Outwards(one).Contains(other);

    public static bool AreRivals(Branch? one, Branch? other) =>
        Outwards(one).Any(left => Outwards(other).Any(right => left != right && left.Block == right.Block));

    /// <summary>Whether each clause of a predicate is loaded only together with one of some branches.</summary>
    public static bool Accompany(IReadOnlyList<Branch?> branches, Predicate predicate) =>
        branches.Contains(null)
        || (predicate.Clauses.Count > 0
            && !predicate.Has(PredicateTraits.Dynamic | PredicateTraits.Multifile | PredicateTraits.Foreign | PredicateTraits.Incomplete)
            && predicate.Clauses.TrueForAll(clause => branches.Any(branch => Implies(clause.Branch, branch))));

    private static IEnumerable<Branch> Outwards(Branch? branch)
    {
        for (; branch is not null; branch = branch.Outer)
        {
            yield return branch;
        }
    }
}
