using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Builtins.Libraries;

/// <summary>library(ordsets), for ground sets that are in order.</summary>
internal static class OrderedSets
{
    public static void AddTo(BuiltinTable table)
    {
        void Add(string name, int arity, Builtin builtin) => table.Add("ordsets", name, arity, builtin);
        void AddOperation(string name, Sides kept) => Add(name, 3, (m, a) => Yield(m, a[2], Merge(m, a[0], a[1], kept)));
        AddOperation("ord_union", Sides.All);
        AddOperation("ord_intersection", Sides.Both);
        AddOperation("ord_intersect", Sides.Both);
        AddOperation("ord_subtract", Sides.Left);
        AddOperation("ord_symdiff", Sides.Left | Sides.Right);
        Add("is_ordset", 1, static (m, a) => IsOrdered(m, LibraryArguments.GroundList(m, a[0])));
        Add("ord_memberchk", 2, static (m, a) => Merge(m, Only(a[0]), a[1], Sides.Both).Count > 0);
        Add("ord_subset", 2, static (m, a) => Merge(m, a[0], a[1], Sides.Left).Count == 0);
        Add("ord_seteq", 2, static (m, a) => Merge(m, a[0], a[1], Sides.Left | Sides.Right).Count == 0);
        Add("ord_disjoint", 2, static (m, a) => Merge(m, a[0], a[1], Sides.Both).Count == 0);
        Add("ord_intersect", 2, static (m, a) => Merge(m, a[0], a[1], Sides.Both).Count > 0);
        Add("ord_add_element", 3, static (m, a) => Yield(m, a[2], Merge(m, a[0], Only(a[1]), Sides.All)));
        Add("ord_del_element", 3, static (m, a) => Yield(m, a[2], Merge(m, a[0], Only(a[1]), Sides.Left)));
        Add("ord_selectchk", 3, static (m, a) =>
            Merge(m, a[1], Only(a[0]), Sides.Both).Count > 0 && Yield(m, a[2], Merge(m, a[1], Only(a[0]), Sides.Left)));
        Add("ord_union", 4, static (m, a) =>
            Yield(m, a[2], Merge(m, a[0], a[1], Sides.All)) && Yield(m, a[3], Merge(m, a[0], a[1], Sides.Right)));
        Add("ord_union", 2, static (m, a) => m.Unify(a[1], LibraryArguments.List(m, a[0])
            .Aggregate((Value)AtomValue.EmptyList, (all, set) => Structure.List(Merge(m, all, set, Sides.All)))));
    }

    /// <summary>Which elements a merge keeps: those of the left set alone, of the right set alone, or of both.</summary>
    [Flags]
    private enum Sides
    {
        Left = 1,
        Right = 2,
        Both = 4,
        All = Left | Right | Both,
    }

    private static Value Only(Value element) => Structure.List([element]);

    private static bool Yield(IMachine machine, Value result, List<Value> set) => machine.Unify(result, Structure.List(set));

    private static bool IsOrdered(IMachine machine, List<Value> items) =>
        items.Zip(items.Skip(1)).All(pair => TermOrder.Compare(machine, pair.First, pair.Second) < 0);

    private static List<Value> Read(IMachine machine, Value set) =>
        LibraryArguments.GroundList(machine, set) is var items && IsOrdered(machine, items) ? items : throw new RunDroppedException();

    private static List<Value> Merge(IMachine machine, Value leftSet, Value rightSet, Sides kept)
    {
        (List<Value> left, List<Value> right) = (Read(machine, leftSet), Read(machine, rightSet));
        List<Value> merged = [];
        for (int i = 0, j = 0; i < left.Count || j < right.Count;)
        {
            int order = i == left.Count ? 1 : j == right.Count ? -1 : TermOrder.Compare(machine, left[i], right[j]);
            if (kept.HasFlag(order < 0 ? Sides.Left : order > 0 ? Sides.Right : Sides.Both))
            {
                merged.Add(order <= 0 ? left[i] : right[j]);
            }

            (i, j) = (order <= 0 ? i + 1 : i, order >= 0 ? j + 1 : j);
        }

        return merged;
    }
}
