using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Builtins.Arithmetic;

/// <summary>
/// The functions whose last digits depend on the C library. Their results carry bounds that hold on any system, later arithmetic
/// carries those along, and a run whose course would depend on where between them the real value lies is dropped.
/// </summary>
internal static class InexactFloats
{
    /// <summary>A few units in the last place, which is more than the C libraries in use are off by.</summary>
    private const double RelativeError = 1e-15;

    /// <summary>Between bounds this close, no function here strays from its values at the bounds by more than that error.</summary>
    private const double WidestBounds = 1e-9;

    /// <summary>Null if the function is none of these.</summary>
    public static Value? Unary(IMachine machine, string name, double x) => name switch
    {
        "exp" or "cos" when x == 0 && machine.Profile.Runtime.HasAccurateMathLibrary => new FloatValue(1),
        "log" when x < 0 && machine.Profile.Runtime.HasAccurateMathLibrary => throw PrologErrors.Evaluation("undefined"),
        "exp" => Near(machine, Math.Exp(x)),
        "log" => Near(machine, Math.Log(x), isExact: x == 1),
        "sin" => Near(machine, Math.Sin(x), isExact: x == 0),
        "cos" => Near(machine, Math.Cos(x)),
        "tan" => Near(machine, Math.Tan(x), isExact: x == 0),
        "asin" => Near(machine, Math.Asin(x), isExact: x == 0),
        "acos" => Near(machine, Math.Acos(x), isExact: x == 1),
        "atan" => Near(machine, Math.Atan(x), isExact: x == 0),
        _ => null,
    };

    /// <summary>A power with a float in it. Versions differ on whether an exponent of zero, or a base of one, gives an integer.</summary>
    public static Value Power(IMachine machine, double x, double y) =>
        y == 0 || x == 0 || Math.Abs(Math.Abs(x) - 1) <= WidestBounds
            ? throw new RunDroppedException()
            : Near(machine, Math.Pow(x, y));

    /// <summary>Applies a function to operands of which one at least is inexact, by applying it to their bounds.</summary>
    public static Value? Apply(Func<Value, Value?, Value?> function, Value x, Value? y)
    {
        static Value Middle(Value number) => number is FloatValue real ? new FloatValue(real.Number) : number;
        static Value[] Ends(Value number) => number is FloatValue real ? [new FloatValue(real.Low), new FloatValue(real.High)] : [number];
        Value? middle;
        Value?[] corners;
        try
        {
            middle = function(Middle(x), y is null ? null : Middle(y));
            Value?[] others = y is null ? new Value?[1] : Ends(y);
            corners = [middle, .. Ends(x).SelectMany(left => others.Select(right => function(left, right)))];
        }
        catch (PrologErrorException)
        {
            throw new RunDroppedException();
        }

        if (middle is FloatValue result && Array.TrueForAll(corners, corner => corner is FloatValue))
        {
            return Within(result.Number, corners.Cast<FloatValue>().Min(one => one.Low), corners.Cast<FloatValue>().Max(one => one.High));
        }

        return middle is null || Array.TrueForAll(corners, corner => Store.SameConstant(corner!, middle))
            ? middle
            : throw new RunDroppedException();
    }

    /// <summary>Drops the run if two numbers might compare otherwise on another system.</summary>
    public static void RequireApart(Value left, Value right)
    {
        static FloatValue Bounds(Value number) => number as FloatValue ?? new FloatValue((double)((IntegerValue)number).Number);
        if ((left is FloatValue { IsExact: false } || right is FloatValue { IsExact: false })
            && Bounds(left).Low <= Bounds(right).High && Bounds(right).Low <= Bounds(left).High)
        {
            throw new RunDroppedException();
        }
    }

    /// <summary>A float with bounds. A test may not compute one, since its results leave the run, and lose their bounds there.</summary>
    private static FloatValue Near(IMachine machine, double number, bool isExact = false)
    {
        RunDroppedException.ThrowUnless(machine.Profile.Runtime.HasAccurateMathLibrary);
        double error = Math.Abs(number) * RelativeError;
        return isExact ? new FloatValue(number)
            : !machine.Observer.IsTest && Math.Abs(number) > 1e-290 ? Within(number, number - error, number + error)
            : throw new RunDroppedException();
    }

    /// <summary>
    /// Bounds never enclose zero, where a quotient or a sign jumps, and are too close for a peak of <c>sin</c> to matter.
    /// </summary>
    private static FloatValue Within(double number, double low, double high) =>
        low == high && (low != 0 || BitConverter.DoubleToInt64Bits(low) == BitConverter.DoubleToInt64Bits(high)) ? new FloatValue(number)
        : (low > 0 || high < 0) && high - low <= WidestBounds ? new FloatValue(number) { Low = low, High = high }
        : throw new RunDroppedException();
}
