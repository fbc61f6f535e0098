using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Builtins.Libraries;

/// <summary>The predicates of library(lists), library(pairs) and library(option) that have no exact model.</summary>
internal static class ListLibraries
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("lists", "max_member", 2, static (m, a) => Extreme(m, a, direction: -1));
        table.Add("lists", "min_member", 2, static (m, a) => Extreme(m, a, direction: 1));
        table.Add("lists", "is_set", 1, static (m, a) => LibraryArguments.GroundList(m, a[0]) is var items
            && TermSorting.Sort(m, items, item => item, unique: true).Count == items.Count);
        table.Add("lists", "clumped", 2, static (m, a) =>
            Group(m, LibraryArguments.GroundList(m, a[0]), item => item, run => new IntegerValue(run.Count), a[1]));
        table.Add("pairs", "group_pairs_by_key", 2, static (m, a) =>
            Group(m, LibraryArguments.Pairs(m, a[0]), TermSorting.KeyOf, run => Structure.List(run.ConvertAll(ValueOf)), a[1]));
        table.Add("pairs", "transpose_pairs", 2, Transpose);
        table.Add("swi_option", "option", 2, static (m, a) => Option(m, a[0], a[1], null, null));
        table.Add("swi_option", "option", 3, static (m, a) => Option(m, a[0], a[1], null, a[2]));
        table.Add("swi_option", "select_option", 3, static (m, a) => Option(m, a[0], a[1], a[2], null));
        table.Add("swi_option", "select_option", 4, static (m, a) => Option(m, a[0], a[1], a[2], a[3]));
    }

    private static Value ValueOf(Value pair) => ((Structure)pair).Arguments[1];

    private static bool Extreme(IMachine machine, Value[] arguments, int direction) =>
        TermSorting.Sort(machine, LibraryArguments.GroundList(machine, arguments[1]), item => item, true, direction) is [var first, ..]
        && machine.Unify(arguments[0], first);

    /// <summary>Pairs the key of each run of neighbours with a summary of the run.</summary>
    private static bool Group(IMachine machine, List<Value> items, Func<Value, Value> keyOf, Func<List<Value>, Value> sum, Value result)
    {
        List<List<Value>> runs = [];
        foreach (Value item in items)
        {
            if (runs.Count == 0 || !TermOrder.AreIdentical(machine.Store, keyOf(runs[^1][0]), keyOf(item)))
            {
                runs.Add([]);
            }

            runs[^1].Add(item);
        }

        // A result that is given may steer where the real one ends a run.
        return result.Deref() is Cell
            ? machine.Unify(result, Structure.List([.. runs.Select(run => Structure.Of("-", keyOf(run[0]), sum(run)))]))
            : machine.Drop();
    }

    private static bool Transpose(IMachine machine, Value[] arguments)
    {
        List<Value> flipped = LibraryArguments.Pairs(machine, arguments[0])
            .ConvertAll(Value (pair) => Structure.Of("-", ValueOf(pair), TermSorting.KeyOf(pair)));
        return machine.Unify(arguments[1], Structure.List(TermSorting.Sort(machine, flipped, TermSorting.KeyOf, unique: false)));
    }

    /// <summary>Only options written <c>Name(Value)</c>, and one of a name: versions differ on which of several counts.</summary>
    private static bool Option(IMachine machine, Value option, Value list, Value? rest, Value? fallback)
    {
        List<Value> options = LibraryArguments.List(machine, list);
        if (option.Deref() is not Structure { Arguments: [Value wanted] } asked
            || !options.TrueForAll(one => one is Structure { Arguments.Length: 1 })
            || options.FindAll(one => one.Functor == asked.Functor) is not { Count: <= 1 } found
            || (rest is not null && (rest.Deref() is not Cell || rest.Deref() == wanted.Deref())))
        {
            return machine.Drop();
        }

        return (found is [Structure given] ? given.Arguments[0] : fallback) is { } value
            && machine.Unify(wanted, value)
            && (rest is null || machine.Unify(rest, Structure.List(options.FindAll(one => !found.Contains(one)))));
    }
}
