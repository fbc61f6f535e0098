using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Builtins.Arithmetic;

/// <summary><c>is/2</c>, the comparisons of numbers, and <c>divmod/4</c>.</summary>
internal static class ArithmeticBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("is", 2, static (m, a) => m.Unify(a[0], ArithmeticEvaluator.Evaluate(m, a[1])));
        table.Add("<", 2, static (m, a) => Compare(m, a) < 0);
        table.Add(">", 2, static (m, a) => Compare(m, a) > 0);
        table.Add("=<", 2, static (m, a) => Compare(m, a) <= 0);
        table.Add(">=", 2, static (m, a) => Compare(m, a) >= 0);
        table.Add("=:=", 2, static (m, a) => Compare(m, a) == 0);
        table.Add("=\\=", 2, static (m, a) => Compare(m, a) != 0);
        table.AddForSwi("divmod", 4, DivideWithRemainder);
    }

    private static bool DivideWithRemainder(IMachine machine, Value[] arguments) =>
        arguments[0].Deref() is not IntegerValue a ? throw PrologErrors.Expected("integer", arguments[0])
        : arguments[1].Deref() is not IntegerValue b ? throw PrologErrors.Expected("integer", arguments[1])
        : Array.Exists(arguments[2..], result => result.Deref() is not (Cell or IntegerValue)) ? machine.Drop()
        : machine.Unify(arguments[2], new IntegerValue(ArithmeticEvaluator.OfIntegers(machine, "div", a.Number, b.Number)))
            && machine.Unify(arguments[3], new IntegerValue(ArithmeticEvaluator.OfIntegers(machine, "mod", a.Number, b.Number)));

    private static int Compare(IMachine machine, Value[] sides) =>
        ArithmeticEvaluator.Compare(ArithmeticEvaluator.Evaluate(machine, sides[0]), ArithmeticEvaluator.Evaluate(machine, sides[1]));
}
