namespace Hiord.Interpreter.Builtins;

/// <summary>The standard order of terms. A comparison whose outcome depends on the system, or on addresses, drops the run.</summary>
internal static class TermOrder
{
    public static bool AreIdentical(Store store, Value left, Value right) => Compare(store, left, right, null, 0) == 0;

    public static int Compare(Machine machine, Value left, Value right) => Compare(machine.Store, left, right, machine.Dialect, 0);

    /// <summary>With no dialect, only whether the result is zero has a meaning.</summary>
    private static int Compare(Store store, Value left, Value right, Dialect? dialect, int depth)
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
                return Store.SameConstant(left, right) ? 0 : dialect is { } known ? CompareDifferent(left, right, known) : 1;
            }

            if (a.Arguments.Length != b.Arguments.Length)
            {
                return a.Arguments.Length.CompareTo(b.Arguments.Length);
            }

            if (a.Name != b.Name)
            {
                return dialect is null ? 1 : CompareNames(a.Name, b.Name, dialect.Value);
            }

            for (int i = 0; i < a.Arguments.Length - 1; i++)
            {
                if (Compare(store, a.Arguments[i], b.Arguments[i], dialect, depth + 1) is not 0 and int order)
                {
                    return order;
                }
            }

            (left, right) = (a.Arguments[^1], b.Arguments[^1]);
        }
    }

    private static int CompareDifferent(Value left, Value right, Dialect dialect)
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
                return CompareNames(a.Name, b.Name, dialect);
            case (StringValue a, StringValue b):
                return CompareText(a.Text, b.Text);
            case (FloatValue a, FloatValue b) when a.Number == b.Number:
                return dialect == Dialect.Swi ? (double.IsNegative(a.Number) ? -1 : 1) : throw new RunDroppedException();
            default:
                // SWI-Prolog orders numbers by value; ISO puts every float first.
                int byValue = ArithmeticEvaluator.Compare(left, right);
                int byKind = (left is IntegerValue).CompareTo(right is IntegerValue);
                return byValue == 0
                    ? byKind
                    : byKind == 0 || byKind == byValue || dialect == Dialect.Swi ? byValue : throw new RunDroppedException();
        }
    }

    private static int CompareNames(string left, string right, Dialect dialect)
    {
        // SWI-Prolog's empty list is a reserved symbol that precedes every atom; elsewhere a list cell is named by a full stop.
        int inSwi = left == Atom.EmptyList ? -1 : right == Atom.EmptyList ? 1 : CompareText(left, right);
        int inOthers = CompareText(left == Compound.ListCell ? "." : left, right == Compound.ListCell ? "." : right);
        return dialect == Dialect.Swi || inSwi == inOthers ? inSwi : throw new RunDroppedException();
    }

    private static int CompareText(string left, string right) =>
        TextBuiltins.IsPlain(left) && TextBuiltins.IsPlain(right)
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
