using System.Numerics;

namespace Hiord.Domains.Types.Labels;

/// <summary>
/// A set of integers as disjoint ranges. Prolog's integers are unbounded, so a bound too large to keep is moved
/// outwards: the set only ever grows by that.
/// </summary>
internal sealed class IntegerSet : IEquatable<IntegerSet>
{
    public const long MinusInfinity = long.MinValue;
    public const long Infinity = long.MaxValue;
    private const long Largest = 1L << 60;

    /// <summary>The lower and the upper bound of each range, ascending, with a gap between any two ranges.</summary>
    private readonly long[] bounds;

    private IntegerSet(long[] bounds) => this.bounds = bounds;

    public static IntegerSet Empty { get; } = new([]);

    public static IntegerSet All { get; } = new([MinusInfinity, Infinity]);

    public static IntegerSet Naturals { get; } = new([0, Infinity]);

    public bool IsEmpty => bounds.Length == 0;

    public bool IsAll => bounds is [MinusInfinity, Infinity];

    public bool IsSingleton => bounds.Length == 2 && bounds[0] == bounds[1];

    public long Lowest => bounds[0];

    public long Highest => bounds[^1];

    public int RangeCount => bounds.Length / 2;

    public IEnumerable<(long Low, long High)> Ranges => Enumerable.Range(0, RangeCount).Select(i => (bounds[2 * i], bounds[(2 * i) + 1]));

    /// <summary>Whether a number, and its two neighbours, can be a bound as they are.</summary>
    public static bool IsExactBound(BigInteger value) => BigInteger.Abs(value) < Largest;

    public static IntegerSet Of(BigInteger value)
    {
        long clamped = Math.Clamp(long.CreateSaturating(value), -2 * Largest, 2 * Largest);
        return Range(clamped, clamped);
    }

    /// <param name="values">Each is an exact bound.</param>
    public static IntegerSet OfAll(IEnumerable<long> values)
    {
        List<long> bounds = [];
        foreach (long value in values.Order())
        {
            if (bounds.Count > 0 && value <= bounds[^1] + 1)
            {
                bounds[^1] = value;
            }
            else
            {
                bounds.AddRange([value, value]);
            }
        }

        return bounds.Count == 0 ? Empty : new([.. bounds]);
    }

    public static IntegerSet Range(Int128 low, Int128 high) =>
        low > high ? Empty : new([
            low < -Largest ? MinusInfinity : (long)Int128.Min(low, Largest),
            high > Largest ? Infinity : (long)Int128.Max(high, -Largest)]);

    /// <summary>The number of members, or <see cref="Infinity"/>.</summary>
    public long Count() =>
        IsEmpty ? 0 : Lowest == MinusInfinity || Highest == Infinity ? Infinity : Ranges.Sum(range => range.High - range.Low + 1);

    public bool Contains(long value) =>
        Array.BinarySearch(bounds, value) is var found && (found >= 0 || ~found % 2 == 1);

    public bool IsWithin(IntegerSet other)
    {
        int j = 0;
        for (int i = 0; i < bounds.Length; i += 2)
        {
            while (j < other.bounds.Length && other.bounds[j + 1] < bounds[i])
            {
                j += 2;
            }

            if (j == other.bounds.Length || other.bounds[j] > bounds[i] || other.bounds[j + 1] < bounds[i + 1])
            {
                return false;
            }
        }

        return true;
    }

    public IntegerSet Join(IntegerSet other) =>
        IsWithin(other) ? other : other.IsWithin(this) ? this : Complement().Meet(other.Complement()).Complement();

    public IntegerSet Meet(IntegerSet other)
    {
        if (IsWithin(other))
        {
            return this;
        }

        if (other.IsWithin(this))
        {
            return other;
        }

        List<long> common = [];
        int i = 0, j = 0;
        while (i < bounds.Length && j < other.bounds.Length)
        {
            long low = Math.Max(bounds[i], other.bounds[j]), high = Math.Min(bounds[i + 1], other.bounds[j + 1]);
            if (low <= high)
            {
                common.Add(low);
                common.Add(high);
            }

            (i, j) = bounds[i + 1] == high ? (i + 2, j) : (i, j + 2);
        }

        return new([.. common]);
    }

    public IntegerSet Without(IntegerSet other) => IsEmpty || other.IsEmpty ? this : Meet(other.Complement());

    public IntegerSet AtMost(int ranges) => RangeCount > ranges ? new([Lowest, Highest]) : this;

    /// <summary>One range around <paramref name="grown"/>, with each bound that moved sent on to the next threshold.</summary>
    /// <param name="grown">A superset of this set.</param>
    /// <param name="thresholds">In ascending order.</param>
    public IntegerSet Widen(IntegerSet grown, long[] thresholds)
    {
        if (IsEmpty || grown.IsWithin(this))
        {
            return grown;
        }

        long low = grown.Lowest == Lowest ? Lowest : thresholds.LastOrDefault(bound => bound <= grown.Lowest, MinusInfinity);
        long high = grown.Highest == Highest ? Highest : thresholds.FirstOrDefault(bound => bound >= grown.Highest, Infinity);
        return new([low, high]);
    }

    public bool Equals(IntegerSet? other) => other is not null && bounds.AsSpan().SequenceEqual(other.bounds);

    public override bool Equals(object? obj) => Equals(obj as IntegerSet);

    public override int GetHashCode()
    {
        int hash = 0;
        foreach (long bound in bounds)
        {
            hash = (hash * 8191) + bound.GetHashCode() + 1;
        }

        return hash;
    }

    private IntegerSet Complement()
    {
        List<long> gaps = [];
        long from = MinusInfinity;
        for (int i = 0; i < bounds.Length; i += 2)
        {
            if (bounds[i] != MinusInfinity)
            {
                gaps.Add(from);
                gaps.Add(bounds[i] - 1);
            }

            if (bounds[i + 1] == Infinity)
            {
                return new([.. gaps]);
            }

            from = bounds[i + 1] + 1;
        }

        return new([.. gaps, from, Infinity]);
    }
}
