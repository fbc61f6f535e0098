using Hiord.Domains.Types.Labels;
using Hiord.Platform.Dialects;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Analysis.Values;

/// <summary>The values and errors of one arithmetic function, given those of its operands.</summary>
internal static class ArithmeticFunctions
{
    public static Scalars Floats => Scalars.None with { Floats = ConstantSet.All };

    public static Evaluated Apply(Functor function, Evaluated[] operands, DialectProfile dialect)
    {
        bool takesIntegers = Evaluables.TakesIntegers(function),
            mayRaise = dialect.Arithmetic.FunctionsThatMayRaise.Contains(function.Name),
            isModelled = takesIntegers || mayRaise || Evaluables.TakesNumbers(function, dialect.Dialect);
        if (!Evaluables.MayEvaluate(function, dialect))
        {
            // A program may add functions of its own to SWI-Prolog's, but only for expressions that are written out.
            return new(Scalars.None, Status.False);
        }

        Status status = operands.Aggregate(isModelled && !mayRaise ? Status.Checked : Status.Check, (worst, operand) =>
            operand.Status > worst ? operand.Status : worst
        );
        bool areIntegers = Array.TrueForAll(operands, operand => operand.IsInteger);
        string name = function.Name == "**" && dialect.Arithmetic.PowerOfIntegersIsInteger ? "^" : function.Name;
        IntegerSet? integers = IntegerFunctions.Apply(name, Array.ConvertAll(operands, operand => operand.Values.Integers));
        if (!isModelled)
        {
            bool isPower = function is { Name: "^" or "**", Arity: 2 };
            Scalars values = integers is { IsEmpty: false } && areIntegers ? Scalars.None with { Integers = integers } : Scalars.Numbers;
            return new(
                values,
                !isPower ? Status.Check
                    : operands.Max(operand => operand.Status) is var worst && worst != Status.Checked ? worst
                    : dialect.Arithmetic.PowerAcceptsAnyNumbers
                        && (function.Name == "**" || integers is { IsEmpty: false }) ? Status.Checked
                    : Status.Check
            );
        }

        if (status == Status.False || Array.Exists(operands, operand => operand.Values.IsEmpty))
        {
            return new(Scalars.None, status);
        }

        if (takesIntegers)
        {
            // Ciao truncates some floats where the standard raises an error.
            bool mustRaise =
                dialect.Arithmetic.IntegerFunctionsRejectFloats && Array.Exists(operands, operand => operand.Values.Integers.IsEmpty);
            IntegerSet result =
                areIntegers || dialect.Arithmetic.IntegerFunctionsRejectFloats ? integers ?? IntegerSet.All : IntegerSet.All;
            return new(
                Scalars.None with
                {
                    Integers = result,
                },
                mustRaise ? Status.False
                    : areIntegers ? status
                    : Status.Check
            );
        }

        return new(Values(function, operands, integers), status)
        {
            IsNonNegative =
                function.Name is "abs" or "sqrt" or "exp"
                || (function.Name is "+" or "*" or "/" or "float" && Array.TrueForAll(operands, operand => operand.IsNonNegative)),
        };
    }

    private static Scalars Values(Functor function, Evaluated[] operands, IntegerSet? onIntegers)
    {
        bool areIntegers = Array.TrueForAll(operands, operand => operand.IsInteger);
        bool hasRational = Array.Exists(operands, operand => operand.Values.Has(ScalarKinds.Rational));
        bool hasFloat = Array.Exists(operands, operand => !operand.Values.Floats.IsEmpty);
        bool isFloat = Array.Exists(operands, operand => operand.Values.IsWithin(Floats));
        Scalars exact = hasRational
            ? Scalars.Numbers with
            {
                Floats = ConstantSet.Empty,
            }
            : Scalars.None with
            {
                Integers = onIntegers ?? IntegerSet.All,
            };
        return function.Name switch
        {
            "truncate" or "integer" or "round" or "ceiling" or "floor" => Scalars.None with
            {
                Integers = areIntegers ? onIntegers!
                    : operands[0].IsNonNegative ? IntegerSet.Naturals
                    : IntegerSet.All,
            },
            "min" or "max" when !areIntegers => operands[0].Values.Join(operands[1].Values).Join(hasFloat ? Floats : Scalars.None),
            "+" or "-" or "*" or "abs" or "sign" or "min" or "max" => isFloat ? Floats
            : hasFloat ? exact.Join(Floats)
            : exact,
            "/" => isFloat ? Floats : Scalars.Numbers,
            "pi"
            or "e"
            or "inf"
            or "nan"
            or "epsilon"
            or "random_float"
            or "cputime"
            or "float"
            or "sqrt"
            or "sin"
            or "cos"
            or "atan"
            or "tan"
            or "asin"
            or "acos"
            or "atan2"
            or "exp"
            or "log" => Floats,
            _ => Scalars.Numbers,
        };
    }
}
