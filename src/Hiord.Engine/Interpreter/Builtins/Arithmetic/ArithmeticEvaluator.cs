using System.Numerics;
using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Platform.Dialects;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Arithmetic;

/// <summary>Evaluation with unbounded integers and finite floats, under SWI-Prolog's default flags.</summary>
internal static class ArithmeticEvaluator
{
    /// <summary>Integers up to this many bits are floats exactly, so it does not matter how a system mixes the two.</summary>
    private const int ExactBits = 53;

    /// <summary>Every ISO system has integers of at least this many bits.</summary>
    private const int PortableBits = 59;

    public static int Compare(Value left, Value right)
    {
        if (left is IntegerValue a && right is IntegerValue b)
        {
            return Math.Sign(a.Number.CompareTo(b.Number));
        }

        InexactFloats.RequireApart(left, right);
        return Float(left).CompareTo(Float(right));
    }

    public static Value Evaluate(IMachine machine, Value expression, int depth = 0)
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
            : functor.Name == "e" ? OnlyIf(machine.Profile.Runtime.EvaluatesE, new FloatValue(Math.E))
            : null,
            1 or 2 when first is FloatValue { IsExact: false } || second is FloatValue { IsExact: false } =>
                OfInexact(machine, functor.Name, first!, second),
            1 => Unary(machine, functor.Name, first!),
            2 => Binary(machine, functor.Name, first!, second!),
            _ => null,
        };
        return result switch
        {
            null => throw (UnmodelledFunctions.Contains(functor)
                ? new RunDroppedException()
                : PrologErrors.Type("evaluable", PrologErrors.Indicator(functor))),
            FloatValue real when !double.IsFinite(real.Number) => throw new RunDroppedException(),
            IntegerValue integer when integer.Number.GetBitLength() > PortableBits
                && (!machine.Profile.Arithmetic.HasUnboundedIntegers || integer.Number.GetBitLength() > InterpreterLimits.IntegerBits) =>
                throw new RunDroppedException(),
            _ => result,
        };
    }

    private static Value? OfInexact(IMachine machine, string name, Value first, Value? second) =>
        InexactFloats.Apply((x, y) => y is null ? Unary(machine, name, x) : Binary(machine, name, x, y), first, second);

    private static Value? Unary(IMachine machine, string name, Value x) =>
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
            ("sqrt", _) => Float(x) >= 0
                ? new FloatValue(Math.Sqrt(Float(x)))
                : throw IfModelled(machine, PrologErrors.Evaluation("undefined")),
            ("integer", IntegerValue) => x,
            ("integer", FloatValue a) =>
                OnlyIf(machine.Profile.Runtime.RoundsHalfAwayFromZero, Whole(Math.Round(a.Number, MidpointRounding.AwayFromZero))),
            ("truncate" or "floor" or "ceiling" or "round", IntegerValue) => OnlyIf(machine.Profile.Runtime.RoundingAcceptsIntegers, x),
            ("truncate", FloatValue a) => Whole(Math.Truncate(a.Number)),
            ("floor", FloatValue a) => Whole(Math.Floor(a.Number)),
            ("ceiling", FloatValue a) => Whole(Math.Ceiling(a.Number)),
            ("round", FloatValue a) when Math.Abs(a.Number % 1) == 0.5 => OnlyIf(
                machine.Profile.Runtime.RoundsHalfAwayFromZero,
                Whole(Math.Round(a.Number, MidpointRounding.AwayFromZero))
            ),
            ("round", FloatValue a) => Whole(Math.Round(a.Number)),
            ("float_integer_part", FloatValue a) => new FloatValue(Math.Truncate(a.Number)),
            ("float_fractional_part", FloatValue a) when a.Number % 1 != 0 => new FloatValue(a.Number % 1),
            ("float_integer_part" or "float_fractional_part", _) => throw new RunDroppedException(),
            ("exp" or "log" or "sin" or "cos" or "tan" or "asin" or "acos" or "atan", _) => InexactFloats.Unary(machine, name, Float(x)),
            _ => null,
        };

    private static Value? Binary(IMachine machine, string name, Value x, Value y) =>
        (name, x, y) switch
        {
            ("+", IntegerValue a, IntegerValue b) => new IntegerValue(a.Number + b.Number),
            ("-", IntegerValue a, IntegerValue b) => new IntegerValue(a.Number - b.Number),
            ("*", IntegerValue a, IntegerValue b) => new IntegerValue(a.Number * b.Number),
            ("+", _, _) => new FloatValue(Float(x) + Float(y)),
            ("-", _, _) => new FloatValue(Float(x) - Float(y)),
            ("*", _, _) => new FloatValue(Float(x) * Float(y)),
            ("/" or "**" or "^", IntegerValue, IntegerValue) when machine.ChangesArithmetic => throw new RunDroppedException(),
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

    public static BigInteger OfIntegers(IMachine machine, string name, BigInteger a, BigInteger b) =>
        name switch
        {
            "//" or "mod" or "rem" or "div" when b.IsZero => throw PrologErrors.Evaluation("zero_divisor"),
            "//" => a / b,
            "rem" => a % b,
            "mod" => ((a % b) + b) % b,
            "div" => (a - (((a % b) + b) % b)) / b,
            "gcd" => BigInteger.GreatestCommonDivisor(a, b),
            ">>" or "<<" when b.Sign < 0 || b > ExactBits || (a.Sign < 0 && !machine.Profile.Runtime.ShiftsNegativeIntegers) =>
                throw new RunDroppedException(),
            ">>" => a >> (int)b,
            "<<" => a << (int)b,
            "/\\" => a & b,
            "\\/" => a | b,
            _ => a ^ b,
        };

    private static Value Divide(IMachine machine, Value x, Value y)
    {
        if (y is IntegerValue { Number.IsZero: true } or FloatValue { Number: 0 })
        {
            throw x is IntegerValue { Number.IsZero: false } && y is IntegerValue
                ? IfModelled(machine, PrologErrors.Evaluation("zero_divisor"))
                : new RunDroppedException();
        }

        // An exact quotient is an integer in SWI-Prolog and a float elsewhere.
        return x is IntegerValue a && y is IntegerValue b && (a.Number % b.Number).IsZero
            ? OnlyIf(machine.Profile.Runtime.ExactQuotientIsInteger, new IntegerValue(a.Number / b.Number))
            : new FloatValue(Float(x) / Float(y));
    }

    private static Value Power(IMachine machine, string name, Value x, Value y)
    {
        if (x is FloatValue || y is FloatValue)
        {
            return machine.ChangesArithmetic ? throw new RunDroppedException() : InexactFloats.Power(machine, Float(x), Float(y));
        }

        if (x is not IntegerValue a || y is not IntegerValue { Number.Sign: >= 0 } b
            || b.Number * (a.Number.GetBitLength() + 1) > InterpreterLimits.IntegerBits)
        {
            throw new RunDroppedException();
        }

        var power = new IntegerValue(BigInteger.Pow(a.Number, (int)b.Number));
        DialectProfile profile = machine.Profile;
        return OnlyIf(name == "^" ? profile.Runtime.CaretIsIntegerPower : profile.Arithmetic.PowerOfIntegersIsInteger, power);
    }

    private static Value OnlyIf(bool isModelled, Value result) => isModelled ? result : throw new RunDroppedException();

    private static Exception IfModelled(IMachine machine, Exception error) =>
        machine.Profile.Runtime.RaisesModelledErrors ? error : new RunDroppedException();

    private static IntegerValue Whole(double number) => new(new BigInteger(number));

    /// <summary>Ciao truncates a float where an integer is needed.</summary>
    private static BigInteger Integer(IMachine machine, Value number) =>
        number is IntegerValue integer
            ? integer.Number
            : throw (machine.Profile.Arithmetic.IntegerFunctionsRejectFloats
                ? PrologErrors.Type("integer", number)
                : new RunDroppedException());

    private static double Float(Value number) =>
        number switch
        {
            FloatValue real => real.Number,
            IntegerValue integer when integer.Number.GetBitLength() <= ExactBits => (double)integer.Number,
            _ => throw new RunDroppedException(),
        };
}
