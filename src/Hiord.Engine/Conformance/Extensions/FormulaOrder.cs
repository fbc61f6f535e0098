using Hiord.Analysis.Conditions;
using Hiord.Conformance.Definitions;
using Hiord.Domains.Types.Automata;
using Hiord.Specs.Properties;

namespace Hiord.Conformance.Extensions;

/// <summary>
/// The domain in which conformance is decided. A formula stays a union of tuples of types, where the paper joins them:
/// the join of <c>(int,int) ; (atm,atm)</c> would admit <c>(1,a)</c>, and so be no under-approximation.
/// </summary>
internal sealed class FormulaOrder(ConditionChecker checker) : IAbstractOrder<Conjunct[]>
{
    /// <summary>Each tuple must be covered by the tuples on the right. A relation is implied only by the identical literal.</summary>
    public bool IsWithin(Conjunct[] left, Conjunct[] right) =>
        left.All(one =>
            checker.Covering.Covers(
                one.Types,
                [
                    .. right
                        .Where(other => Array.TrueForAll(other.Relations, needed => Array.Exists(one.Relations, needed.IsSameAs)))
                        .Select(other => other.Types),
                ]
            )
        );

    public bool AreDisjoint(Conjunct[] left, Conjunct[] right) =>
        left.All(one => right.All(other => one.Types.Zip(other.Types).Any(pair => AreDisjoint(pair.First, pair.Second))));

    public Conjunct[] Union(IEnumerable<Conjunct[]> parts) => [.. parts.SelectMany(part => part)];

    public bool IsWithin(RegularType left, RegularType right) => checker.Covering.Covers(left, right);

    public bool AreDisjoint(RegularType left, RegularType right) =>
        checker.Covering.Restrict(left, right).IsEmpty || checker.Covering.Restrict(right, left).IsEmpty;
}

/// <summary>
/// A formula that is both of its own bounds. Its types carry by name each property that no regular type expresses, so identical
/// literals on the two sides of a comparison cancel: <c>t_cmp(C)</c> equals itself, whichever predicates conform to it weakly.
/// </summary>
internal sealed record ExactFormula(Conjunct[] Conjuncts) : IApproximation<Conjunct[]>
{
    public Conjunct[] Under => Conjuncts;

    public Conjunct[] Over => Conjuncts;
}
