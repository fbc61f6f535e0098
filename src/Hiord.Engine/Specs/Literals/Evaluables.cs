using Hiord.Platform.Dialects;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Specs.Literals;

/// <summary>The functions that arithmetic knows.</summary>
internal static class Evaluables
{
    private static readonly HashSet<Functor> OnNumbers = Functors(
        "pi/0 +/1 -/1 +/2 -/2 */2 //2 abs/1 sign/1 min/2 max/2 float/1 truncate/1 round/1 ceiling/1 floor/1 "
            + "sqrt/1 sin/1 cos/1 atan/1 exp/1 log/1 integer/1"
    );

    private static readonly HashSet<Functor> ExtendedOnNumbers = Functors(
        "e/0 inf/0 nan/0 epsilon/0 random_float/0 cputime/0 tan/1 asin/1 acos/1 atan/2 atan2/2 log10/1 sinh/1 cosh/1 tanh/1 "
            + "copysign/2 float_integer_part/1 float_fractional_part/1"
    );

    private static readonly HashSet<Functor> OnIntegers = Functors(
        "///2 mod/2 rem/2 div/2 >>/2 <</2 /\\/2 \\//2 \\/1 xor/2 gcd/2 random/1"
    );

    /// <summary>Known to some system, with conditions on the arguments that we do not model.</summary>
    private static readonly HashSet<string> Others =
    [
        .. (
            "** ^ # ++ -- [|] . rdiv rational rationalize numerator denominator msb lsb popcount succ plus trunc cot acot "
            + "acoth asinh acosh atanh erf erfc lgamma gamma nexttoward roundtoward cmpflags cmpr maxr minr trig truncate powm getbit lcm "
            + "divmod nth_integer_root_and_remainder "
            + "log log2 max_tagged_integer min_tagged_integer max_integer min_integer eval ceil realtime random infinite $dot"
        ).Split(' '),
    ];

    /// <summary>Whether a function raises no type error on any numbers.</summary>
    public static bool TakesNumbers(Functor functor, Dialect dialect) =>
        (OnNumbers.Contains(functor) && !DialectProfile.Of(dialect).Arithmetic.FunctionsThatMayRaise.Contains(functor.Name))
        || (DialectProfile.Of(dialect).Arithmetic.HasExtendedFunctions && ExtendedOnNumbers.Contains(functor));

    /// <summary>Whether a function raises no type error on integers, and one on floats.</summary>
    public static bool TakesIntegers(Functor functor) => OnIntegers.Contains(functor);

    /// <summary>The functions that proofs rely on. Every version of SWI-Prolog must have them.</summary>
    public static IEnumerable<Functor> Modelled => OnNumbers.Concat(ExtendedOnNumbers).Concat(OnIntegers);

    /// <summary>Whether some system may evaluate a functor.</summary>
    public static bool MayEvaluate(Functor functor) => IsModelled(functor) || Others.Contains(functor.Name);

    /// <summary>Whether some version of one system may. A list of one element is evaluated, and so is the field of a dict.</summary>
    public static bool MayEvaluate(Functor functor, DialectProfile profile) =>
        profile.Loading.VersionedSystem is null || IsModelled(functor) || functor.Name is "[|]" or "." or "$dot"
            ? MayEvaluate(functor)
            : StandardLibrary.For(profile.Dialect).Versioned.HasFunction(functor, profile.Versions) != Availability.None;

    private static bool IsModelled(Functor functor) =>
        OnNumbers.Contains(functor) || ExtendedOnNumbers.Contains(functor) || TakesIntegers(functor);

    private static HashSet<Functor> Functors(string indicators) =>
        [.. indicators.Split(' ').Select(text => new Functor(text[..^2], text[^1] - '0'))];
}
