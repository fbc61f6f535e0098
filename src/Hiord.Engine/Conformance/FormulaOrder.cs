namespace Hiord.Conformance;

/// <summary>The two comparisons of property formulas that abstract conformance is defined by. "No" means "not shown".</summary>
internal sealed class FormulaOrder(Unit unit)
{
    /// <summary>The paper's F⁺ ⊑ G⁻, with covering in the place of a join. Identical literals on the two sides cancel.</summary>
    public bool Implies(IEnumerable<Conjunct> stronger, IReadOnlyList<Conjunct> weaker) =>
        stronger.All(one =>
            unit.Covering.Covers(
                one.Types,
                [
                    .. weaker
                        .Where(other => Array.TrueForAll(other.Relations, needed => Array.Exists(one.Relations, needed.IsSameAs)))
                        .Select(other => other.Types),
                ]
            )
        );

    /// <summary>The paper's F⁺ ⊓ G⁺ = ⊥.</summary>
    public bool AreDisjoint(IEnumerable<Conjunct> left, IReadOnlyList<Conjunct> right) =>
        left.All(one => right.All(other => one.Types.Zip(other.Types).Any(pair => AreDisjoint(pair.First, pair.Second))));

    /// <summary>What a formula over all of a predicate's arguments says of the rest, once the first are given: at most, or at least.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="given">The types of the first arguments.</param>
    /// <param name="isUnder">Whether the result must imply the formula for every value of those, or only follow from it.</param>
    public Conjunct[] Remaining(CompiledFormula formula, RegularType[] given, bool isUnder) =>
        [
            .. formula
                .Conjuncts.Where(conjunct =>
                    isUnder
                        ? given.Zip(conjunct.Types).All(pair => unit.Covering.Covers(pair.First, pair.Second))
                            && conjunct.Relations.All(IsAboutTheRest(given))
                        : !given.Zip(conjunct.Types).Any(pair => AreDisjoint(pair.First, pair.Second))
                )
                .Select(conjunct => new Conjunct(
                    conjunct.Types[given.Length..],
                    [
                        .. conjunct
                            .Relations.Where(IsAboutTheRest(given))
                            .Select(relation =>
                                relation with
                                {
                                    Positions = Array.ConvertAll(relation.Positions, position => position - given.Length),
                                }
                            ),
                    ]
                )),
        ];

    private static Func<Relation, bool> IsAboutTheRest(RegularType[] given) =>
        relation => Array.TrueForAll(relation.Positions, position => position >= given.Length);

    private bool AreDisjoint(RegularType one, RegularType other) =>
        unit.Covering.Restrict(one, other).IsEmpty || unit.Covering.Restrict(other, one).IsEmpty;
}
