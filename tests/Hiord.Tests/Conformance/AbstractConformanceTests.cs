using Hiord.Conformance.Definitions;

namespace Hiord.Tests.Conformance;

/// <summary>Definitions 4.7 to 4.9 on a domain that is small enough to enumerate: the sets of four terms.</summary>
public sealed class AbstractConformanceTests
{
    private const int Negative = 1, Zero = 2, Positive = 4, Atoms = 8;
    private const int Naturals = Zero | Positive, Integers = Negative | Naturals, All = Integers | Atoms;

    private static readonly AbstractConformance<int> Definitions = new(new Sets());
    private static readonly PrePost<int> NaturalToNatural = Condition(Naturals, Naturals);

    [Theory]
    [InlineData(Naturals, true, false)]
    [InlineData(Atoms, false, true)]
    [InlineData(Integers, false, false)]
    [InlineData(Zero, false, false)]
    [InlineData(Negative | Zero, false, false)]
    public void CallsConformWhereEqualAndAreRefutedWhereDisjoint(int pre, bool conforms, bool isRefuted)
    {
        Assert.Equal(conforms, Definitions.ConformsOnCalls(Exactly(pre), Exactly(Naturals)));
        Assert.Equal(isRefuted, Definitions.IsRefutedOnCalls(Exactly(pre), Exactly(Naturals)));
    }

    [Theory]
    [InlineData(Naturals, Naturals, true, false)]
    [InlineData(Integers, Zero, true, false)]
    [InlineData(Atoms, Naturals, false, false)]
    [InlineData(Zero, Integers, false, false)]
    [InlineData(Negative | Zero, Naturals, false, false)]
    [InlineData(Zero, Atoms, false, true)]
    [InlineData(Integers, Atoms, false, false)]
    public void SuccessIsJudgedByBothFormulas(int pre, int post, bool conforms, bool isRefuted)
    {
        Assert.Equal(conforms, Definitions.ConformsOnSuccess([Condition(pre, post)], NaturalToNatural));
        Assert.Equal(isRefuted, Definitions.IsRefutedOnSuccess([Condition(pre, post)], NaturalToNatural, _ => true));
    }

    [Fact]
    public void SeveralAssertionsCoverThePreconditionTogether()
    {
        Assert.True(
            Definitions.ConformsOnSuccess([Condition(Zero, Positive), Condition(Atoms, Atoms), Condition(Positive, Zero)], NaturalToNatural)
        );
        Assert.False(Definitions.ConformsOnSuccess([Condition(Zero, Positive), Condition(Positive, Integers)], NaturalToNatural));
    }

    [Fact]
    public void APredicateThatNeverSucceedsIsNotRefuted() =>
        Assert.False(Definitions.IsRefutedOnSuccess([Condition(Zero, Atoms)], NaturalToNatural, _ => false));

    [Fact]
    public void WhatTheBoundsShowOnCallsIsTrueOfTheFormulas()
    {
        foreach ((int pre, Bounds own) in Approximations())
        {
            foreach ((int anonymousPre, Bounds anonymous) in Approximations())
            {
                Assert.True(!Definitions.ConformsOnCalls(own, anonymous) || pre == anonymousPre);
                Assert.True(!Definitions.IsRefutedOnCalls(own, anonymous) || (pre & anonymousPre) == 0);
            }
        }
    }

    [Fact]
    public void WhatTheBoundsShowOnSuccessIsTrueOfTheFormulas()
    {
        Bounds zero = Exactly(Zero), atoms = Exactly(Atoms);
        foreach ((int formula, Bounds own) in Approximations())
        {
            foreach ((int wanted, Bounds anonymous) in Approximations())
            {
                bool isWithin = (formula & ~wanted) == 0, covers = (wanted & ~formula) == 0, isDisjoint = (formula & wanted) == 0;
                Assert.True(!Definitions.ConformsOnSuccess([new(own, zero)], new(anonymous, zero)) || covers);
                Assert.True(!Definitions.ConformsOnSuccess([new(zero, own)], new(zero, anonymous)) || isWithin);
                Assert.True(!Definitions.IsRefutedOnSuccess<PrePost<int>>([new(own, atoms)], new(anonymous, zero), _ => true) || isWithin);
                Assert.True(!Definitions.IsRefutedOnSuccess<PrePost<int>>([new(zero, own)], new(zero, anonymous), _ => true) || isDisjoint);
            }
        }
    }

    [Theory]
    [InlineData(Verdict.Yes)]
    [InlineData(Verdict.Yes, Verdict.Yes, Verdict.Yes)]
    [InlineData(Verdict.Maybe, Verdict.Maybe, Verdict.Yes)]
    [InlineData(Verdict.No, Verdict.Yes, Verdict.No, Verdict.Maybe)]
    [InlineData(Verdict.No, Verdict.Maybe, Verdict.No, Verdict.Yes)]
    internal void APropertyNeedsAllItsConditions(Verdict expected, params Verdict[] conditions) =>
        Assert.Equal(expected, AbstractConformance.OfAll(conditions));

    private static Bounds Exactly(int set) => new(set, set);

    private static PrePost<int> Condition(int pre, int post) => new(Exactly(pre), Exactly(post));

    /// <summary>Every set, with every subset and superset of it.</summary>
    private static IEnumerable<(int Set, Bounds Bounds)> Approximations() =>
        from set in Enumerable.Range(0, All + 1)
        from under in Enumerable.Range(0, All + 1)
        from over in Enumerable.Range(0, All + 1)
        where (under & ~set) == 0 && (set & ~over) == 0
        select (set, new Bounds(under, over));

    private sealed record Bounds(int Under, int Over) : IApproximation<int>;

    private sealed class Sets : IAbstractOrder<int>
    {
        public bool IsWithin(int left, int right) => (left & ~right) == 0;

        public bool AreDisjoint(int left, int right) => (left & right) == 0;

        public int Union(IEnumerable<int> parts) => parts.Aggregate(0, (all, part) => all | part);
    }
}
