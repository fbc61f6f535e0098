using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Builtins.Common;

/// <summary>Sorting by the standard order of terms.</summary>
internal static class TermSorting
{
    public static Value KeyOf(Value pair) => ((Structure)pair).Arguments[0];

    /// <summary>A stable merge sort. The framework's sorts would wrap the exception that drops a run.</summary>
    public static List<Value> Sort(IMachine machine, List<Value> items, Func<Value, Value> keyOf, bool unique, int direction = 1)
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
}
