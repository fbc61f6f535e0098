using System.Numerics;

namespace Hiord.Interpreter.Builtins;

/// <summary>Sorting, length, and counting with integers.</summary>
internal static class ListBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("sort", 2, static (m, a) => UnifySorted(m, a[1], Sort(m, m.Store.ProperList(a[0]), item => item, unique: true)));
        table.Add("msort", 2, static (m, a) => UnifySorted(m, a[1], Sort(m, m.Store.ProperList(a[0]), item => item, unique: false)));
        table.Add("keysort", 2, KeySort);
        table.Add("sort", 4, SortOnKey);
        table.Add("list_to_set", 2, ListToSet);
        table.Add("length", 2, Length);
        table.Add("between", 3, Between);
        table.Add("succ", 2, Successor);
        table.Add("plus", 3, Plus);
    }

    public static Value KeyOf(Value pair) => ((Structure)pair).Arguments[0];

    /// <summary>A stable merge sort. The framework's sorts would wrap the exception that drops a run.</summary>
    public static List<Value> Sort(Machine machine, List<Value> items, Func<Value, Value> keyOf, bool unique, int direction = 1)
    {
        if (items.Count < 2)
        {
            return items;
        }

        int half = items.Count / 2;
        List<Value> left = Sort(machine, items[..half], keyOf, unique, direction);
        List<Value> right = Sort(machine, items[half..], keyOf, unique, direction);
        List<Value> merged = new(items.Count);
        int i = 0;
        int j = 0;
        while (i < left.Count && j < right.Count)
        {
            int order = direction * TermOrder.Compare(machine, keyOf(left[i]), keyOf(right[j]));
            j += order == 0 && unique ? 1 : 0;
            merged.Add(order <= 0 ? left[i++] : right[j++]);
        }

        return [.. merged, .. left[i..], .. right[j..]];
    }

    private static bool UnifySorted(Machine machine, Value result, List<Value> items) => machine.Unify(result, Structure.List(items));

    private static bool KeySort(Machine machine, Value[] arguments)
    {
        List<Value> pairs = machine.Store.ProperList(arguments[0]);
        return pairs.Find(pair => pair.Match("-", 2) is null) is { } other
            ? throw PrologErrors.Expected("pair", other)
            : UnifySorted(machine, arguments[1], Sort(machine, pairs, KeyOf, unique: false));
    }

    private static bool SortOnKey(Machine machine, Value[] arguments)
    {
        if (
            arguments[0].Deref() is not IntegerValue { Number: var key }
            || key < 0
            || key > int.MaxValue
            || arguments[1].Deref() is not AtomValue { Name: "@<" or "@=<" or "@>" or "@>=" } order
        )
        {
            return machine.Drop();
        }

        List<Value> items = machine.Store.ProperList(arguments[2]);
        if (key > 0 && items.Exists(item => item is not Structure structure || structure.Arguments.Length < key))
        {
            return machine.Drop();
        }

        Value Key(Value item) => key == 0 ? item : ((Structure)item).Arguments[(int)key - 1];
        return UnifySorted(machine, arguments[3], Sort(machine, items, Key, order.Name.Length == 2, order.Name.Contains('<') ? 1 : -1));
    }

    private static bool ListToSet(Machine machine, Value[] arguments)
    {
        machine.RequireSwi();
        List<Value> set = [];
        foreach (Value item in machine.Store.ProperList(arguments[0]))
        {
            if (!set.Exists(known => TermOrder.AreIdentical(machine.Store, known, item)))
            {
                set.Add(item);
            }
        }

        return machine.Unify(arguments[1], Structure.List(set));
    }

    private static bool Length(Machine machine, Value[] arguments)
    {
        int known = machine.Store.Elements(arguments[0], out Value tail).Count;
        Value length = arguments[1].Deref();
        if (length is IntegerValue { Number.Sign: < 0 } || tail == length)
        {
            return machine.Drop();
        }

        if (length is not (Cell or IntegerValue))
        {
            return tail is Cell || tail.IsAtom(Atom.EmptyList) ? throw PrologErrors.Type("integer", length) : machine.Drop();
        }

        if (tail is not Cell)
        {
            return tail.IsAtom(Atom.EmptyList) ? machine.Unify(length, new IntegerValue(known)) : throw PrologErrors.Type("list", arguments[0]);
        }

        bool Extend(BigInteger total) =>
            total > int.MaxValue
                ? machine.Drop()
                : total >= known
                    && machine.Unify(tail, Structure.List(machine.Store.Fresh((int)total - known)))
                    && machine.Unify(length, new IntegerValue(total));
        int shortest = known + (machine.Mode == RunMode.Generation ? machine.Sampler!.Dice.Below(4) : 0);
        return length is IntegerValue given ? Extend(given.Number) : machine.Choose(Count(shortest, null), Extend);
    }

    private static bool Between(Machine machine, Value[] arguments)
    {
        BigInteger low = Integer(arguments[0]);
        BigInteger? high =
            arguments[1].Deref() is AtomValue { Name: "inf" or "infinite" } && machine.Dialect == Dialect.Swi ? null : Integer(arguments[1]);
        if (arguments[2].Deref() is not Cell cell)
        {
            BigInteger given = Integer(arguments[2]);
            return given >= low && !(given > high);
        }

        if (machine.Mode == RunMode.Generation)
        {
            low = machine.Sampler!.Between(low, high);
        }

        return machine.Choose(Count(low, high), number => machine.Unify(cell, new IntegerValue(number)));
    }

    private static bool Successor(Machine machine, Value[] arguments)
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

    private static bool Plus(Machine machine, Value[] arguments) =>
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

    private static IEnumerable<BigInteger> Count(BigInteger low, BigInteger? high)
    {
        for (BigInteger number = low; !(number > high); number++)
        {
            yield return number;
        }
    }
}
