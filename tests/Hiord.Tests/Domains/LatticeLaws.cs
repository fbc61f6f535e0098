using CsCheck;

namespace Hiord.Tests.Domains;

/// <summary>What the law suite needs of an abstract domain, whose elements describe <typeparamref name="TValue"/> values.</summary>
internal interface IDomain<TElement, TValue>
{
    Gen<TElement> Elements { get; }

    Gen<TValue> Values { get; }

    /// <summary>Functions that tend to give an element with more, or larger, values than their argument, for an ascending chain.</summary>
    Gen<Func<TElement, TElement>> Growths { get; }

    /// <summary>Whether the meet is the exact intersection, and the elements of one meaning are equal.</summary>
    bool IsExact => true;

    /// <summary>The concretisation, decided with no help from the operations under test.</summary>
    bool Holds(TElement element, TValue value);

    bool IsWithin(TElement left, TElement right);

    TElement Join(TElement left, TElement right);

    TElement Meet(TElement left, TElement right);

    TElement Widen(TElement old, TElement added, int step);
}

/// <summary>One seeded suite of laws, which every domain passes.</summary>
internal sealed class LatticeLaws<TElement, TValue>(IDomain<TElement, TValue> domain)
{
    private const int Rounds = 400,
        ValuesInARound = 40,
        Chains = 40,
        LongestChain = 80;

    private readonly Gen<int> steps = Gen.Int[0, 34];

    private int members,
        ordered;

    public void Check()
    {
        Gen<TElement> elements = domain.Elements;
        Gen.Select(elements, elements, elements).ForAll(Rounds, one => CheckAlgebra(one.Item1, one.Item2, one.Item3));
        Gen.Select(elements, elements, steps, domain.Values.Array[ValuesInARound])
            .ForAll(Rounds, one => CheckMeaning(one.Item1, one.Item2, one.Item3, one.Item4));
        Gen.Select(elements, domain.Growths.Array[2 * LongestChain]).ForAll(Chains, one => CheckChain(one.Item1, one.Item2));

        // Laws about members say nothing if the generators never meet.
        Assert.InRange(members, Rounds * ValuesInARound / 50, Rounds * ValuesInARound * 49 / 50);
        Assert.InRange(ordered, 1, Rounds - 1);
    }

    private bool Same(TElement x, TElement y) => domain.IsExact ? Equals(x, y) : domain.IsWithin(x, y) && domain.IsWithin(y, x);

    private void CheckAlgebra(TElement a, TElement b, TElement c)
    {
        (TElement join, TElement meet) = (domain.Join(a, b), domain.Meet(a, b));
        Assert.True(domain.IsWithin(a, a) && Same(domain.Join(a, a), a), "reflexive and idempotent");
        Assert.True(domain.IsWithin(a, join) && domain.IsWithin(b, join), "the join is an upper bound");
        Assert.True(domain.IsWithin(a, domain.Join(join, c)), "transitive");
        Assert.True(Same(join, domain.Join(b, a)), "the join commutes");
        Assert.True(Same(domain.Join(join, c), domain.Join(a, domain.Join(b, c))), "the join associates");
        Assert.True(!domain.IsWithin(a, b) || Same(join, b), "the order agrees with the join");
        if (domain.IsExact)
        {
            Assert.True(Same(meet, domain.Meet(b, a)), "the meet commutes");
            Assert.True(Same(domain.Meet(meet, c), domain.Meet(a, domain.Meet(b, c))), "the meet associates");
            Assert.True(Same(domain.Join(a, meet), a) && Same(domain.Meet(a, join), a), "absorption");
        }
    }

    private void CheckMeaning(TElement a, TElement b, int step, TValue[] values)
    {
        (TElement join, TElement meet, TElement widened) = (domain.Join(a, b), domain.Meet(a, b), domain.Widen(a, b, step));
        Assert.True(domain.IsWithin(a, widened) && domain.IsWithin(b, widened), "widening is an upper bound");
        Assert.True(domain.IsWithin(join, widened), "widening holds the join");
        bool isWithin = domain.IsWithin(a, b);
        ordered += isWithin ? 1 : 0;
        foreach (TValue value in values)
        {
            (bool inA, bool inB, bool inMeet) = (domain.Holds(a, value), domain.Holds(b, value), domain.Holds(meet, value));
            members += inA ? 1 : 0;
            Assert.True(!(inA || inB) || (domain.Holds(join, value) && domain.Holds(widened, value)), "join and widening lose nothing");
            Assert.True(domain.IsExact ? inMeet == (inA && inB) : !(inA && inB) || inMeet, "the meet is the intersection");
            Assert.True(!inA || inB || !isWithin, "the order is inclusion");
        }
    }

    private void CheckChain(TElement element, Func<TElement, TElement>[] growths)
    {
        int rises = 0;
        foreach (Func<TElement, TElement> grow in growths)
        {
            TElement next = domain.Widen(element, grow(element), rises);
            rises += domain.IsWithin(next, element) ? 0 : 1;
            element = next;
        }

        Assert.True(rises < LongestChain, "a chain of widenings ends");
    }
}
