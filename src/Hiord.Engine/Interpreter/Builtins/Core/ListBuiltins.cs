using System.Numerics;
using Hiord.Interpreter.Builtins.Arithmetic;
using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Core;

/// <summary>The built-ins that sort and measure lists.</summary>
internal static class ListBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("sort", 2, static (m, a) =>
            UnifySorted(m, a[1], TermSorting.Sort(m, m.Store.ProperList(a[0]), item => item, unique: true)));
        table.Add("msort", 2, static (m, a) =>
            UnifySorted(m, a[1], TermSorting.Sort(m, m.Store.ProperList(a[0]), item => item, unique: false)));
        table.Add("keysort", 2, KeySort);
        table.Add("sort", 4, SortOnKey);
        table.Add("list_to_set", 2, ListToSet);
        table.Add("length", 2, Length);
    }

    private static bool UnifySorted(IMachine machine, Value result, List<Value> items) => machine.Unify(result, Structure.List(items));

    private static bool KeySort(IMachine machine, Value[] arguments)
    {
        List<Value> pairs = machine.Store.ProperList(arguments[0]);
        return pairs.Find(pair => pair.Match("-", 2) is null) is { } other
            ? throw PrologErrors.Expected("pair", other)
            : UnifySorted(machine, arguments[1], TermSorting.Sort(machine, pairs, TermSorting.KeyOf, unique: false));
    }

    private static bool SortOnKey(IMachine machine, Value[] arguments)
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
        (bool unique, int direction) = (order.Name.Length == 2, order.Name.Contains('<') ? 1 : -1);
        return UnifySorted(machine, arguments[3], TermSorting.Sort(machine, items, Key, unique, direction));
    }

    private static bool ListToSet(IMachine machine, Value[] arguments)
    {
        RunDroppedException.ThrowUnless(machine.Profile.Runtime.HasSwiLibraries);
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

    private static bool Length(IMachine machine, Value[] arguments)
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
            return tail.IsAtom(Atom.EmptyList)
                ? machine.Unify(length, new IntegerValue(known))
                : throw PrologErrors.Type("list", arguments[0]);
        }

        bool Extend(BigInteger total) =>
            total > int.MaxValue
                ? machine.Drop()
                : total >= known
                    && machine.Unify(tail, Structure.List(machine.Store.Fresh((int)total - known)))
                    && machine.Unify(length, new IntegerValue(total));
        int shortest = known + machine.Observer.FirstAlternative(4);
        return length is IntegerValue given ? Extend(given.Number) : machine.Choose(IntegerBuiltins.Count(shortest, null), Extend);
    }
}
