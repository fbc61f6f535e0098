namespace Hiord.Platform.Dialects;

/// <summary>Where the arithmetic of one dialect differs from that of another.</summary>
internal sealed class ArithmeticProfile
{
    public static ArithmeticProfile Swi { get; } = new()
    {
        HasUnboundedIntegers = true,
        HasExtendedFunctions = true,
        PowerOfIntegersIsInteger = true,
        PowerAcceptsAnyNumbers = true,
        IntegerFunctionsRejectFloats = true,
        FunctionsThatMayRaise = [],
    };

    public static ArithmeticProfile Ciao { get; } = new()
    {
        HasUnboundedIntegers = true,
        HasExtendedFunctions = false,
        PowerOfIntegersIsInteger = false,
        PowerAcceptsAnyNumbers = false,
        IntegerFunctionsRejectFloats = false,
        FunctionsThatMayRaise = [],
    };

    public static ArithmeticProfile Iso { get; } = new()
    {
        HasUnboundedIntegers = false,
        HasExtendedFunctions = false,
        PowerOfIntegersIsInteger = false,
        PowerAcceptsAnyNumbers = false,
        IntegerFunctionsRejectFloats = true,
        FunctionsThatMayRaise = [],
    };

    public static ArithmeticProfile Scryer { get; } = new()
    {
        HasUnboundedIntegers = true,
        HasExtendedFunctions = false,
        PowerOfIntegersIsInteger = false,
        PowerAcceptsAnyNumbers = false,
        IntegerFunctionsRejectFloats = true,
        FunctionsThatMayRaise = ["ceiling", "floor", "integer", "random", "round", "truncate"],
    };

    /// <summary>Integers never overflow.</summary>
    public required bool HasUnboundedIntegers { get; init; }

    /// <summary>It is known to evaluate more than the common functions: <c>e</c>, <c>tanh/1</c>, <c>log/2</c> and the like.</summary>
    public required bool HasExtendedFunctions { get; init; }

    /// <summary><c>2 ** 3</c> is <c>8</c>, as <c>2 ^ 3</c> is, and not <c>8.0</c>.</summary>
    public required bool PowerOfIntegersIsInteger { get; init; }

    /// <summary><c>**</c> of two numbers, and <c>^</c> with a natural exponent, raise no type error.</summary>
    public required bool PowerAcceptsAnyNumbers { get; init; }

    /// <summary><c>1.5 mod 2</c> raises a type error. Where it does not, the float may be truncated.</summary>
    public required bool IntegerFunctionsRejectFloats { get; init; }

    /// <summary>The common functions that may raise a type error on numbers all the same, as <c>floor(1)</c> does in Trealla.</summary>
    public required string[] FunctionsThatMayRaise { get; init; }
}
