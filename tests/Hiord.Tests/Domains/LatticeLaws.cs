namespace Hiord.Tests.Domains;

/// <summary>What the law suite needs of an abstract domain. Its elements describe values of the type <typeparamref name="TValue"/>.</summary>
internal interface IDomain<TElement, TValue>
{
    TElement Element(Random random);

    TValue Value(Random random);

    /// <summary>The concretisation, decided with no help from the operations under test.</summary>
    bool Holds(TElement element, TValue value);

    bool IsWithin(TElement left, TElement right);

    TElement Join(TElement left, TElement right);

    TElement Meet(TElement left, TElement right);

    TElement Widen(TElement old, TElement added, int step);

    /// <summary>An element that tends to hold more, or larger, values than the one given, for an ascending chain.</summary>
    TElement Grow(TElement element, Random random) => Element(random);

    /// <summary>Whether the meet is the exact intersection, and the elements of one meaning are equal.</summary>
    bool IsExact => true;
}

/// <summary>One seeded suite of laws, which every domain passes.</summary>
internal static class LatticeLaws
{
    private const int Rounds = 400,
        Values = 40,
        LongestChain = 80;

    public static void Check<TElement, TValue>(IDomain<TElement, TValue> domain)
    {
        int members = 0,
            ordered = 0;
        for (int seed = 0; seed < Rounds; seed++)
        {
            Random random = new(seed);
            (TElement a, TElement b, TElement c) = (domain.Element(random), domain.Element(random), domain.Element(random));
            (TElement join, TElement meet, TElement widened) = (domain.Join(a, b), domain.Meet(a, b), domain.Widen(a, b, seed % 35));
            void Law(bool holds, string name) => Assert.True(holds, $"{name}, with seed {seed}");
            bool Same(TElement x, TElement y) => domain.IsExact ? Equals(x, y) : domain.IsWithin(x, y) && domain.IsWithin(y, x);

            Law(domain.IsWithin(a, a) && Same(domain.Join(a, a), a), "reflexive and idempotent");
            Law(domain.IsWithin(a, join) && domain.IsWithin(b, join), "the join is an upper bound");
            Law(domain.IsWithin(a, widened) && domain.IsWithin(b, widened), "widening is an upper bound");
            Law(domain.IsWithin(a, domain.Join(join, c)), "transitive");
            Law(Same(join, domain.Join(b, a)), "the join commutes");
            Law(!domain.IsWithin(a, b) || Same(join, b), "the order agrees with the join");
            if (domain.IsExact)
            {
                Law(Same(domain.Join(join, c), domain.Join(a, domain.Join(b, c))), "the join associates");
                Law(
                    Same(meet, domain.Meet(b, a)) && Same(domain.Meet(meet, c), domain.Meet(a, domain.Meet(b, c))),
                    "the meet commutes and associates"
                );
                Law(Same(domain.Join(a, meet), a) && Same(domain.Meet(a, join), a), "absorption");
            }

            ordered += domain.IsWithin(a, b) ? 1 : 0;
            for (int i = 0; i < Values; i++)
            {
                TValue value = domain.Value(random);
                (bool inA, bool inB) = (domain.Holds(a, value), domain.Holds(b, value));
                members += inA ? 1 : 0;
                Law(!(inA || inB) || (domain.Holds(join, value) && domain.Holds(widened, value)), "join and widening lose nothing");
                Law(
                    domain.IsExact ? domain.Holds(meet, value) == (inA && inB) : !(inA && inB) || domain.Holds(meet, value),
                    "the meet is the intersection"
                );
                Law(!inA || inB || !domain.IsWithin(a, b), "the order is inclusion");
            }

            Law(seed % 10 != 0 || ChainEnds(domain, a, random), "a chain of widenings ends");
        }

        // Laws about members say nothing if the generators never meet.
        Assert.InRange(members, Rounds * Values / 50, Rounds * Values * 49 / 50);
        Assert.InRange(ordered, 1, Rounds - 1);
    }

    private static bool ChainEnds<TElement, TValue>(IDomain<TElement, TValue> domain, TElement element, Random random)
    {
        int steps = 0;
        for (int i = 0; i < 2 * LongestChain; i++)
        {
            TElement next = domain.Widen(element, domain.Grow(element, random), steps);
            steps += domain.IsWithin(next, element) ? 0 : 1;
            element = next;
        }

        return steps < LongestChain;
    }
}
