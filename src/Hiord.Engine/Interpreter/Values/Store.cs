using Hiord.Base.Budgets.Runs;

namespace Hiord.Interpreter.Values;

/// <summary>
/// The bindings of a run, with the operations on terms. Each visited node is paid for, so that the budget in steps also
/// bounds the size of terms. Nothing recurses on a last argument. This part binds and unifies.
/// </summary>
internal sealed partial class Store
{
    private readonly List<Cell> trail = [];

    /// <summary>The nodes visited so far.</summary>
    public long Spent { get; private set; }

    public long Limit { get; set; } = long.MaxValue;

    /// <summary>The age of the next variable.</summary>
    public long Now { get; private set; }

    /// <summary>Variables older than this are guarded: they belong to the goal that is being tested, and binding one is recorded.</summary>
    public long GuardedBefore { get; set; }

    /// <summary>Where on the trail the first guarded variable was bound; -1 if none is.</summary>
    public int FirstGuardedBinding { get; set; } = -1;

    /// <summary>Whether a run was dropped because it would have made a cyclic term.</summary>
    public bool HasMetCycle { get; set; }

    public int Mark => trail.Count;

    public static void CheckDepth(int depth)
    {
        if (depth > InterpreterLimits.TermDepth)
        {
            throw new RunDroppedException();
        }
    }

    public void Spend(long nodes)
    {
        Spent += nodes;
        if (Spent > Limit)
        {
            throw new RunDroppedException();
        }
    }

    public Cell Fresh(ValueOrigin? source = null) => new(Now++, source);

    public Value[] Fresh(int count)
    {
        Spend(count);
        var cells = new Value[count];
        for (int i = 0; i < count; i++)
        {
            cells[i] = Fresh();
        }

        return cells;
    }

    public void Undo(int mark)
    {
        for (int i = trail.Count - 1; i >= mark; i--)
        {
            trail[i].Binding = null;
        }

        trail.RemoveRange(mark, trail.Count - mark);
        if (FirstGuardedBinding >= mark)
        {
            FirstGuardedBinding = -1;
        }
    }

    /// <summary>Whether a variable older than <paramref name="age"/> was bound since <paramref name="mark"/>.</summary>
    public bool BoundOlder(int mark, long age) => trail.FindIndex(mark, cell => cell.Age < age) >= 0;

    /// <summary>Unifies two terms. Where that would make a cyclic term it drops the run, or fails if asked to check.</summary>
    public bool Unify(Value left, Value right, bool occursCheck = false, int depth = 0)
    {
        CheckDepth(depth);
        while (true)
        {
            Spend(1);
            left = left.Deref();
            right = right.Deref();
            if (left == right)
            {
                return true;
            }

            // The younger variable is bound, so that a guarded one is only bound where that constrains it.
            if (left is Cell cell && (right is not Cell other || other.Age < cell.Age))
            {
                return Bind(cell, right, occursCheck);
            }

            if (right is Cell younger)
            {
                return Bind(younger, left, occursCheck);
            }

            if (left is not Structure a || right is not Structure b)
            {
                return SameConstant(left, right);
            }

            int last = a.Arguments.Length - 1;
            if (b.Arguments.Length != last + 1 || a.Name != b.Name)
            {
                return false;
            }

            for (int i = 0; i < last; i++)
            {
                if (!Unify(a.Arguments[i], b.Arguments[i], occursCheck, depth + 1))
                {
                    return false;
                }
            }

            if (last < 0)
            {
                return true;
            }

            (left, right) = (a.Arguments[last], b.Arguments[last]);
        }
    }

    public bool CanUnify(Value left, Value right)
    {
        int mark = Mark;
        bool unifies = Unify(left, right);
        UndoTrial(mark);
        return unifies;
    }

    /// <summary>Undoes a unification that was only tried.</summary>
    public void UndoTrial(int mark)
    {
        if (trail.FindIndex(mark, static cell => cell.IsWatched) >= 0)
        {
            throw new RunDroppedException();
        }

        Undo(mark);
    }

    /// <summary>Unifies a stored term with a term, building only the parts that a variable gets bound to.</summary>
    public bool UnifyStored(Value stored, Value term, Value?[] slots, int depth = 0)
    {
        CheckDepth(depth);
        while (true)
        {
            if (stored is Slot slot)
            {
                if (slots[slot.Index] is { } known)
                {
                    return Unify(known, term);
                }

                slots[slot.Index] = term;
                return true;
            }

            term = term.Deref();
            if (stored.IsClosed || stored is not Structure a || term is not Structure b)
            {
                return (stored.IsClosed || term is Cell or Opaque || stored is Opaque) && Unify(Instantiate(stored, slots), term);
            }

            Spend(1);
            int last = a.Arguments.Length - 1;
            if (b.Arguments.Length != last + 1 || a.Name != b.Name)
            {
                return false;
            }

            for (int i = 0; i < last; i++)
            {
                if (!UnifyStored(a.Arguments[i], b.Arguments[i], slots, depth + 1))
                {
                    return false;
                }
            }

            (stored, term) = (a.Arguments[last], b.Arguments[last]);
        }
    }

    /// <summary>Whether two terms, which are not both compound, are the same constant.</summary>
    public static bool SameConstant(Value left, Value right) => (left, right) switch
    {
        (AtomValue a, AtomValue b) => a.Name == b.Name,
        (IntegerValue a, IntegerValue b) => a.Number == b.Number,
        (FloatValue a, FloatValue b) when !(a.IsExact && b.IsExact) && a.Low <= b.High && b.Low <= a.High =>
            throw new RunDroppedException(),
        (FloatValue a, FloatValue b) => BitConverter.DoubleToInt64Bits(a.Number) == BitConverter.DoubleToInt64Bits(b.Number),
        (StringValue a, StringValue b) => a.Text == b.Text,
        (Opaque, _) or (_, Opaque) => throw new RunDroppedException(),
        _ => false,
    };

    private bool Bind(Cell cell, Value value, bool occursCheck)
    {
        if (value is Structure { IsClosed: false } && Occurs(cell, value))
        {
            HasMetCycle |= !occursCheck;
            return occursCheck ? false : throw new RunDroppedException();
        }

        if (cell.Age < GuardedBefore && FirstGuardedBinding < 0)
        {
            FirstGuardedBinding = trail.Count;
        }

        cell.Binding = value;
        trail.Add(cell);
        return true;
    }

    private bool Occurs(Cell cell, Value value) => Any(value, skipClosed: true, part => part == cell);
}
