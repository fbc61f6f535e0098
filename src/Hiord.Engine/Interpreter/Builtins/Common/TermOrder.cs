using Hiord.Interpreter.Builtins.Arithmetic;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Platform.Dialects;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Common;

/// <summary>The standard order of terms. A comparison whose outcome depends on the system, or on addresses, drops the run.</summary>
internal static class TermOrder
{
    public static bool AreIdentical(Store store, Value left, Value right) => Compare(store, left, right, null, 0) == 0;

    public static int Compare(IMachine machine, Value left, Value right) => Compare(machine.Store, left, right, machine.Profile.Runtime, 0);

    /// <summary>With no profile, only whether the result is zero has a meaning.</summary>
    private static int Compare(Store store, Value left, Value right, RuntimeProfile? profile, int depth)
    {
        Store.CheckDepth(depth);
        while (true)
        {
            store.Spend(1);
            (left, right) = (left.Deref(), right.Deref());
            if (left == right)
            {
                return 0;
            }

            if (left is not Structure a || right is not Structure b)
            {
                return Store.SameConstant(left, right) ? 0 : profile is { } known ? CompareDifferent(left, right, known) : 1;
            }

            if (a.Arguments.Length != b.Arguments.Length)
            {
                return a.Arguments.Length.CompareTo(b.Arguments.Length);
            }

            if (a.Name != b.Name)
            {
                return profile is null ? 1 : CompareNames(a.Name, b.Name, profile);
            }

            for (int i = 0; i < a.Arguments.Length - 1; i++)
            {
                if (Compare(store, a.Arguments[i], b.Arguments[i], profile, depth + 1) is not 0 and int order)
                {
                    return order;
                }
            }

            (left, right) = (a.Arguments[^1], b.Arguments[^1]);
        }
    }

    private static int CompareDifferent(Value left, Value right, RuntimeProfile profile)
    {
        if (Rank(left) != Rank(right))
        {
            return Rank(left).CompareTo(Rank(right));
        }

        switch (left, right)
        {
            case (Cell, _):
                throw new RunDroppedException();
            case (AtomValue a, AtomValue b):
                return CompareNames(a.Name, b.Name, profile);
            case (StringValue a, StringValue b):
                return CompareText(a.Text, b.Text);
            case (FloatValue a, FloatValue b) when a.Number == b.Number:
                return profile.OrdersNumbersByValue ? (double.IsNegative(a.Number) ? -1 : 1) : throw new RunDroppedException();
            default:
                // SWI-Prolog orders numbers by value; ISO puts every float first.
                int byValue = ArithmeticEvaluator.Compare(left, right);
                int byKind = (left is IntegerValue).CompareTo(right is IntegerValue);
                return byValue == 0
                    ? byKind
                    : byKind == 0 || byKind == byValue || profile.OrdersNumbersByValue ? byValue : throw new RunDroppedException();
        }
    }

    private static int CompareNames(string left, string right, RuntimeProfile profile)
    {
        // SWI-Prolog's empty list is a reserved symbol that precedes every atom; elsewhere a list cell is named by a full stop.
        int inSwi = left == Atom.EmptyList ? -1 : right == Atom.EmptyList ? 1 : CompareText(left, right);
        int inOthers = CompareText(left == Compound.ListCell ? "." : left, right == Compound.ListCell ? "." : right);
        return profile.HasReservedListFunctors || inSwi == inOthers ? inSwi : throw new RunDroppedException();
    }

    private static int CompareText(string left, string right) =>
        TextConversion.IsPlain(left) && TextConversion.IsPlain(right)
            ? Math.Sign(string.CompareOrdinal(left, right))
            : throw new RunDroppedException();

    private static int Rank(Value value) => value switch
    {
        Cell => 0,
        IntegerValue or FloatValue => 1,
        StringValue => 2,
        AtomValue => 3,
        _ => 4,
    };
}
