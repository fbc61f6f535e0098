using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Arithmetic;

/// <summary>Functions that some system has and we may lack. A run that needs one is dropped, since a type error would be wrong.</summary>
internal static class UnmodelledFunctions
{
    public static bool Contains(Functor functor) =>
        functor switch
        {
            (
                "inf"
                    or "infinite"
                    or "nan"
                    or "epsilon"
                    or "max_tagged_integer"
                    or "min_tagged_integer"
                    or "max_integer"
                    or "min_integer"
                    or "random"
                    or "random_float"
                    or "cputime"
                    or "realtime"
                    or "maxint"
                    or "minint",
                0
            ) => true,
            (
                "sin"
                    or "cos"
                    or "tan"
                    or "cot"
                    or "asin"
                    or "acos"
                    or "atan"
                    or "acot"
                    or "sinh"
                    or "cosh"
                    or "tanh"
                    or "asinh"
                    or "acosh"
                    or "atanh"
                    or "acoth"
                    or "exp"
                    or "log"
                    or "log2"
                    or "log10"
                    or "lgamma"
                    or "erf"
                    or "erfc"
                    or "random"
                    or "msb"
                    or "lsb"
                    or "popcount"
                    or "numerator"
                    or "denominator"
                    or "rational"
                    or "rationalize"
                    or "eval"
                    or "succ"
                    or "trunc"
                    or "ceil"
                    or "++"
                    or "--"
                    or "inc"
                    or "dec",
                1
            ) => true,
            (
                "atan"
                    or "atan2"
                    or "log"
                    or "copysign"
                    or "nexttoward"
                    or "rdiv"
                    or "lcm"
                    or "getbit"
                    or "cmpflags"
                    or "cmpr"
                    or "maxr"
                    or "minr"
                    or "roundtoward"
                    or "truncate"
                    or "plus"
                    or "#"
                    or "exp"
                    or "trig",
                2
            ) => true,
            ("powm", 3) => true,
            _ => false,
        };
}
