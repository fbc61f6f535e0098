using System.Numerics;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Builtins.Arithmetic;

/// <summary>Counting with integers.</summary>
internal static class IntegerBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("between", 3, Between);
        table.Add("succ", 2, Successor);
        table.Add("plus", 3, Plus);
    }

    private static bool Between(IMachine machine, Value[] arguments)
    {
        BigInteger low = Integer(arguments[0]);
        BigInteger? high =
            arguments[1].Deref() is AtomValue { Name: "inf" or "infinite" } && machine.Profile.Runtime.BetweenAcceptsInfinity
                ? null
                : Integer(arguments[1]);
        if (arguments[2].Deref() is not Cell cell)
        {
            BigInteger given = Integer(arguments[2]);
            return given >= low && !(given > high);
        }

        low = machine.Observer.FirstInteger(low, high);
        return machine.Choose(Count(low, high), number => machine.Unify(cell, new IntegerValue(number)));
    }

    private static bool Successor(IMachine machine, Value[] arguments)
    {
        static BigInteger Natural(Value value) =>
            Integer(value) is { Sign: >= 0 } number ? number : throw PrologErrors.Domain("not_less_than_zero", value);
        if (arguments[0].Deref() is Cell)
        {
            return arguments[1].Deref() is Cell
                ? machine.Drop()
                : Natural(arguments[1]) is { IsZero: false } next && machine.Unify(arguments[0], new IntegerValue(next - 1));
        }

        BigInteger successor = Natural(arguments[0]) + 1;
        return arguments[1].Deref() is Cell ? machine.Unify(arguments[1], new IntegerValue(successor)) : Natural(arguments[1]) == successor;
    }

    private static bool Plus(IMachine machine, Value[] arguments) =>
        (arguments[0].Deref(), arguments[1].Deref(), arguments[2].Deref()) switch
        {
            (IntegerValue a, IntegerValue b, (Cell or IntegerValue) and var sum) => machine.Unify(
                sum,
                new IntegerValue(a.Number + b.Number)
            ),
            (IntegerValue a, Cell b, IntegerValue sum) => machine.Unify(b, new IntegerValue(sum.Number - a.Number)),
            (Cell a, IntegerValue b, IntegerValue sum) => machine.Unify(a, new IntegerValue(sum.Number - b.Number)),
            _ => machine.Drop(),
        };

    private static BigInteger Integer(Value value) =>
        value.Deref() is IntegerValue integer ? integer.Number : throw PrologErrors.Expected("integer", value);

    /// <summary>The integers from one bound to the other; without end if there is no upper one.</summary>
    public static IEnumerable<BigInteger> Count(BigInteger low, BigInteger? high)
    {
        for (BigInteger number = low; !(number > high); number++)
        {
            yield return number;
        }
    }
}
