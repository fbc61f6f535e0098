using Hiord.Domains.Types.Labels;

namespace Hiord.Analysis.Values;

/// <summary>
/// Arithmetic on ranges of integers. An infinite bound is held as a number far beyond every finite one, and stays
/// beyond them under addition and multiplication.
/// </summary>
internal static class IntegerFunctions
{
    private const long Infinity = IntegerSet.Infinity,
        MinusInfinity = IntegerSet.MinusInfinity;

    /// <summary>A superset of the values of a function whose result on integers is an integer; null for any other function.</summary>
    public static IntegerSet? Apply(string name, IntegerSet[] operands) =>
        Array.Exists(operands, operand => operand.IsEmpty)
            ? IntegerSet.Empty
            : (name, operands) switch
            {
                ("+" or "truncate" or "integer" or "round" or "ceiling" or "floor", [var x]) => x,
                ("-", [var x]) => Negate(x),
                ("\\", [var x]) => Add(Negate(x), IntegerSet.Of(-1)),
                ("abs", [var x]) => x.Join(Negate(x)).Meet(IntegerSet.Naturals),
                ("sign", [var x]) => IntegerSet.Range(Math.Sign(x.Lowest), Math.Sign(x.Highest)),
                ("random", [var x]) => IntegerSet.Range(0, (Int128)x.Highest - 1),
                ("msb" or "lsb" or "popcount", [_]) => IntegerSet.Naturals,
                ("succ", [var x]) => Add(x, IntegerSet.Of(1)),
                ("+", [var x, var y]) => Add(x, y),
                ("-", [var x, var y]) => Add(x, Negate(y)),
                ("*", [var x, var y]) => Corners(x, y, (a, b) => (Int128)a * b),
                ("min", [var x, var y]) => IntegerSet.Range(Math.Min(x.Lowest, y.Lowest), Math.Min(x.Highest, y.Highest)).Meet(x.Join(y)),
                ("max", [var x, var y]) => IntegerSet.Range(Math.Max(x.Lowest, y.Lowest), Math.Max(x.Highest, y.Highest)).Meet(x.Join(y)),
                ("//", [var x, var y]) => BySign(y, divisor => Corners(x, divisor, Quotient)),
                ("div", [var x, var y]) => BySign(y, divisor =>
                    Add(Corners(x, divisor, Quotient), IntegerSet.Range(x.Lowest >= 0 && divisor.Lowest > 0 ? 0 : -1, 0))
                ),
                ("mod", [var x, var y]) => BySign(y, divisor => Modulo(x, divisor)),
                ("rem", [var x, var y]) => BySign(y, divisor => Remainder(x, divisor)),
                ("gcd" or "lcm", [_, _]) => IntegerSet.Naturals,
                ("/\\", [var x, var y]) when x.Lowest >= 0 || y.Lowest >= 0 => IntegerSet.Range(
                    0,
                    Math.Min(x.Lowest >= 0 ? x.Highest : Infinity, y.Lowest >= 0 ? y.Highest : Infinity)
                ),
                ("\\/" or "xor", [var x, var y]) when x.Lowest >= 0 && y.Lowest >= 0 => IntegerSet.Range(0, (Int128)x.Highest + y.Highest),
                (">>", [var x, var y]) when x.Lowest >= 0 && y.Lowest >= 0 => IntegerSet.Range(0, x.Highest),
                ("<<" or ">>", [var x, _]) when x.Lowest >= 0 => IntegerSet.Naturals,
                ("/\\" or "\\/" or "xor" or "<<" or ">>", [_, _]) => IntegerSet.All,
                ("^", [var x, var y]) when y.Lowest >= 0 => x.Lowest > 0 ? IntegerSet.Range(1, Infinity)
                : x.Lowest == 0 || (y.IsSingleton && y.Lowest % 2 == 0) ? IntegerSet.Naturals
                : IntegerSet.All,
                _ => null,
            };

    public static IntegerSet Add(IntegerSet x, IntegerSet y) =>
        Union(
            from one in x.AtMost(4).Ranges
            from other in y.AtMost(4).Ranges
            select IntegerSet.Range((Int128)one.Low + other.Low, (Int128)one.High + other.High)
        );

    public static IntegerSet Negate(IntegerSet x) =>
        Union(x.Ranges.Select(range => IntegerSet.Range(-(Int128)range.High, -(Int128)range.Low)));

    private static IntegerSet Union(IEnumerable<IntegerSet> sets) => sets.Aggregate(IntegerSet.Empty, (all, set) => all.Join(set));

    /// <summary>For a function that is monotonic in each argument while the other is fixed.</summary>
    private static IntegerSet Corners(IntegerSet x, IntegerSet y, Func<long, long, Int128> function)
    {
        Int128[] corners =
        [
            function(x.Lowest, y.Lowest),
            function(x.Lowest, y.Highest),
            function(x.Highest, y.Lowest),
            function(x.Highest, y.Highest),
        ];
        return IntegerSet.Range(corners.Min(), corners.Max());
    }

    /// <summary>Division by zero has no value, and on each side of zero the functions are monotonic.</summary>
    private static IntegerSet BySign(IntegerSet divisor, Func<IntegerSet, IntegerSet> function) =>
        Union(
            new[] { IntegerSet.Range(MinusInfinity, -1), IntegerSet.Range(1, Infinity) }
                .Select(divisor.Meet)
                .Where(side => !side.IsEmpty)
                .Select(function)
        );

    private static Int128 Quotient(long dividend, long divisor) =>
        divisor is Infinity or MinusInfinity ? 0
        : dividend is Infinity or MinusInfinity ? (Int128)dividend * Math.Sign(divisor)
        : dividend / divisor;

    private static IntegerSet Modulo(IntegerSet x, IntegerSet divisor) =>
        x.IsSingleton && divisor.IsSingleton ? IntegerSet.Of(((x.Lowest % divisor.Lowest) + divisor.Lowest) % divisor.Lowest)
        : divisor.Lowest < 0 ? IntegerSet.Range((Int128)divisor.Lowest + 1, 0)
        : x.Lowest >= 0 && x.Highest < divisor.Lowest ? x
        : IntegerSet.Range(0, Int128.Min((Int128)divisor.Highest - 1, x.Lowest >= 0 ? x.Highest : Infinity));

    private static IntegerSet Remainder(IntegerSet x, IntegerSet divisor)
    {
        Int128 largest = Int128.Max(divisor.Highest, -(Int128)divisor.Lowest) - 1;
        return x.IsSingleton && divisor.IsSingleton
            ? IntegerSet.Of(x.Lowest % divisor.Lowest)
            : IntegerSet.Range(Int128.Max(-largest, Math.Min(x.Lowest, 0)), Int128.Min(largest, Math.Max(x.Highest, 0)));
    }
}
