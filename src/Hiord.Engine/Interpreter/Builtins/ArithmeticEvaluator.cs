using System.Numerics;

namespace Hiord.Interpreter.Builtins;

/// <summary>Evaluation with unbounded integers and finite floats, under SWI-Prolog's default flags.</summary>
internal static class ArithmeticEvaluator
{
    /// <summary>A larger integer drops the run.</summary>
    private const int MostBits = 4096;

    /// <summary>Integers up to this many bits are floats exactly, so it does not matter how a system mixes the two.</summary>
    private const int ExactBits = 53;

    /// <summary>Every ISO system has integers of at least this many bits.</summary>
    private const int PortableBits = 59;

    public static void AddTo(BuiltinTable table)
    {
        table.Add("is", 2, static (m, a) => m.Unify(a[0], Evaluate(m, a[1])));
        table.Add("<", 2, static (m, a) => Compare(m, a) < 0);
        table.Add(">", 2, static (m, a) => Compare(m, a) > 0);
        table.Add("=<", 2, static (m, a) => Compare(m, a) <= 0);
        table.Add(">=", 2, static (m, a) => Compare(m, a) >= 0);
        table.Add("=:=", 2, static (m, a) => Compare(m, a) == 0);
        table.Add("=\\=", 2, static (m, a) => Compare(m, a) != 0);
        table.AddForSwi("divmod", 4, DivideWithRemainder);
    }

    public static int Compare(Value left, Value right)
    {
        if (left is IntegerValue a && right is IntegerValue b)
        {
            return Math.Sign(a.Number.CompareTo(b.Number));
        }

        InexactFloats.RequireApart(left, right);
        return Float(left).CompareTo(Float(right));
    }

    public static Value Evaluate(Machine machine, Value expression, int depth = 0)
    {
        Store.CheckDepth(depth);
        machine.Store.Spend(1);
        Value term = expression.Deref();
        if (term is IntegerValue or FloatValue)
        {
            return term;
        }

        if (term.Functor is not { } functor || functor == Functor.ListCell || functor.Name == Atom.EmptyList)
        {
            throw term is Cell ? PrologErrors.Instantiation() : new RunDroppedException();
        }

        // SWI-Prolog evaluates the arguments from right to left, and before it looks the function up.
        Value[] arguments = term is Structure structure ? structure.Arguments : [];
        Value? first = null;
        Value? second = null;
        for (int i = arguments.Length - 1; i >= 0; i--)
        {
            (first, second) = (Evaluate(machine, arguments[i], depth + 1), first);
        }

        Value? result = arguments.Length switch
        {
            0 => functor.Name == "pi" ? new FloatValue(Math.PI)
            : functor.Name == "e" ? OnlyInSwi(machine, new FloatValue(Math.E))
            : null,
            1 or 2 when first is FloatValue { IsExact: false } || second is FloatValue { IsExact: false } =>
                OfInexact(machine, functor.Name, first!, second),
            1 => Unary(machine, functor.Name, first!),
            2 => Binary(machine, functor.Name, first!, second!),
            _ => null,
        };
        return result switch
        {
            null => throw (MayBeFunction(functor) ? new RunDroppedException() : PrologErrors.Type("evaluable", PrologErrors.Indicator(functor))),
            FloatValue real when !double.IsFinite(real.Number) => throw new RunDroppedException(),
            IntegerValue integer when integer.Number.GetBitLength() > (machine.Dialect == Dialect.Iso ? PortableBits : MostBits) =>
                throw new RunDroppedException(),
            _ => result,
        };
    }

    /// <summary>The functions that some system has, implemented here or not.</summary>
    private static bool MayBeFunction(Functor functor) =>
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

    private static bool DivideWithRemainder(Machine machine, Value[] arguments) =>
        arguments[0].Deref() is not IntegerValue a ? throw PrologErrors.Expected("integer", arguments[0])
        : arguments[1].Deref() is not IntegerValue b ? throw PrologErrors.Expected("integer", arguments[1])
        : Array.Exists(arguments[2..], result => result.Deref() is not (Cell or IntegerValue)) ? machine.Drop()
        : machine.Unify(arguments[2], new IntegerValue(OfIntegers(machine, "div", a.Number, b.Number)))
            && machine.Unify(arguments[3], new IntegerValue(OfIntegers(machine, "mod", a.Number, b.Number)));

    private static int Compare(Machine machine, Value[] sides) => Compare(Evaluate(machine, sides[0]), Evaluate(machine, sides[1]));

    private static Value? OfInexact(Machine machine, string name, Value first, Value? second) =>
        InexactFloats.Apply((x, y) => y is null ? Unary(machine, name, x) : Binary(machine, name, x, y), first, second);

    private static Value? Unary(Machine machine, string name, Value x) =>
        (name, x) switch
        {
            ("+", _) => x,
            ("-", IntegerValue a) => new IntegerValue(-a.Number),
            ("-", FloatValue a) => new FloatValue(-a.Number),
            ("abs", IntegerValue a) => new IntegerValue(BigInteger.Abs(a.Number)),
            ("abs", FloatValue a) => new FloatValue(Math.Abs(a.Number)),
            ("sign", IntegerValue a) => new IntegerValue(a.Number.Sign),
            ("sign", FloatValue a) => a.Number == 0 && double.IsNegative(a.Number)
                ? throw new RunDroppedException()
                : new FloatValue(Math.Sign(a.Number)),
            ("\\", _) => new IntegerValue(-Integer(machine, x) - 1),
            ("float", _) => new FloatValue(Float(x)),
            ("sqrt", _) => Float(x) >= 0 ? new FloatValue(Math.Sqrt(Float(x))) : throw ErrorInSwi(machine, PrologErrors.Evaluation("undefined")),
            ("integer", IntegerValue) => x,
            ("integer", FloatValue a) => OnlyInSwi(machine, Whole(Math.Round(a.Number, MidpointRounding.AwayFromZero))),
            ("truncate" or "floor" or "ceiling" or "round", IntegerValue) => machine.Dialect == Dialect.Iso
                ? throw new RunDroppedException()
                : x,
            ("truncate", FloatValue a) => Whole(Math.Truncate(a.Number)),
            ("floor", FloatValue a) => Whole(Math.Floor(a.Number)),
            ("ceiling", FloatValue a) => Whole(Math.Ceiling(a.Number)),
            ("round", FloatValue a) when Math.Abs(a.Number % 1) == 0.5 => OnlyInSwi(
                machine,
                Whole(Math.Round(a.Number, MidpointRounding.AwayFromZero))
            ),
            ("round", FloatValue a) => Whole(Math.Round(a.Number)),
            ("float_integer_part", FloatValue a) => new FloatValue(Math.Truncate(a.Number)),
            ("float_fractional_part", FloatValue a) when a.Number % 1 != 0 => new FloatValue(a.Number % 1),
            ("float_integer_part" or "float_fractional_part", _) => throw new RunDroppedException(),
            ("exp" or "log" or "sin" or "cos" or "tan" or "asin" or "acos" or "atan", _) => InexactFloats.Unary(machine, name, Float(x)),
            _ => null,
        };

    private static Value? Binary(Machine machine, string name, Value x, Value y) =>
        (name, x, y) switch
        {
            ("+", IntegerValue a, IntegerValue b) => new IntegerValue(a.Number + b.Number),
            ("-", IntegerValue a, IntegerValue b) => new IntegerValue(a.Number - b.Number),
            ("*", IntegerValue a, IntegerValue b) => new IntegerValue(a.Number * b.Number),
            ("+", _, _) => new FloatValue(Float(x) + Float(y)),
            ("-", _, _) => new FloatValue(Float(x) - Float(y)),
            ("*", _, _) => new FloatValue(Float(x) * Float(y)),
            ("/" or "**" or "^", IntegerValue, IntegerValue) when machine.Code.ChangesArithmetic => throw new RunDroppedException(),
            ("/", _, _) => Divide(machine, x, y),
            ("min" or "max", _, _) => Compare(x, y) is var order && order == 0 && !Store.SameConstant(x, y)
                ? throw new RunDroppedException()
            : (order < 0) == (name == "min") ? x
            : y,
            ("**" or "^", _, _) => Power(machine, name, x, y),
            ("//" or "mod" or "rem" or "div" or "gcd" or ">>" or "<<" or "/\\" or "\\/" or "xor", _, _) => new IntegerValue(
                OfIntegers(machine, name, Integer(machine, x), Integer(machine, y))
            ),
            _ => null,
        };

    private static BigInteger OfIntegers(Machine machine, string name, BigInteger a, BigInteger b) =>
        name switch
        {
            "//" or "mod" or "rem" or "div" when b.IsZero => throw PrologErrors.Evaluation("zero_divisor"),
            "//" => a / b,
            "rem" => a % b,
            "mod" => ((a % b) + b) % b,
            "div" => (a - (((a % b) + b) % b)) / b,
            "gcd" => BigInteger.GreatestCommonDivisor(a, b),
            ">>" or "<<" when b.Sign < 0 || b > ExactBits || (a.Sign < 0 && machine.Dialect != Dialect.Swi) =>
                throw new RunDroppedException(),
            ">>" => a >> (int)b,
            "<<" => a << (int)b,
            "/\\" => a & b,
            "\\/" => a | b,
            _ => a ^ b,
        };

    private static Value Divide(Machine machine, Value x, Value y)
    {
        if (y is IntegerValue { Number.IsZero: true } or FloatValue { Number: 0 })
        {
            throw x is IntegerValue { Number.IsZero: false } && y is IntegerValue
                ? ErrorInSwi(machine, PrologErrors.Evaluation("zero_divisor"))
                : new RunDroppedException();
        }

        // An exact quotient is an integer in SWI-Prolog and a float elsewhere.
        return x is IntegerValue a && y is IntegerValue b && (a.Number % b.Number).IsZero
            ? OnlyInSwi(machine, new IntegerValue(a.Number / b.Number))
            : new FloatValue(Float(x) / Float(y));
    }

    private static Value Power(Machine machine, string name, Value x, Value y)
    {
        if (x is FloatValue || y is FloatValue)
        {
            return machine.Code.ChangesArithmetic ? throw new RunDroppedException() : InexactFloats.Power(machine, Float(x), Float(y));
        }

        if (x is not IntegerValue a || y is not IntegerValue { Number.Sign: >= 0 } b || b.Number * (a.Number.GetBitLength() + 1) > MostBits)
        {
            throw new RunDroppedException();
        }

        var power = new IntegerValue(BigInteger.Pow(a.Number, (int)b.Number));
        return name == "^" && machine.Dialect == Dialect.Iso ? power : OnlyInSwi(machine, power);
    }

    private static Value OnlyInSwi(Machine machine, Value result) =>
        machine.Dialect == Dialect.Swi ? result : throw new RunDroppedException();

    private static Exception ErrorInSwi(Machine machine, Exception error) =>
        machine.Dialect == Dialect.Swi ? error : new RunDroppedException();

    private static IntegerValue Whole(double number) => new(new BigInteger(number));

    /// <summary>Ciao truncates a float where an integer is needed.</summary>
    private static BigInteger Integer(Machine machine, Value number) =>
        number is IntegerValue integer
            ? integer.Number
            : throw (machine.Dialect == Dialect.Ciao ? new RunDroppedException() : PrologErrors.Type("integer", number));

    private static double Float(Value number) =>
        number switch
        {
            FloatValue real => real.Number,
            IntegerValue integer when integer.Number.GetBitLength() <= ExactBits => (double)integer.Number,
            _ => throw new RunDroppedException(),
        };
}
