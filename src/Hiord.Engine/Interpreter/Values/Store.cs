namespace Hiord.Interpreter.Values;

/// <summary>
/// The bindings of a run, with the operations on terms. Each visited node is paid for, so that the budget in steps also
/// bounds the size of terms. Nothing recurses on a last argument.
/// </summary>
internal sealed class Store
{
    /// <summary>How many nodes of terms may be visited for the price of one goal.</summary>
    public const int NodesPerStep = 16;

    /// <summary>How deep a term may be nested in arguments other than the last, so that the stack cannot overflow.</summary>
    private const int DeepestNesting = 600;

    private readonly List<Cell> trail = [];
    private readonly List<Structure> spine = [];

    /// <summary>The nodes visited so far.</summary>
    public long Spent { get; private set; }

    public long Limit { get; set; } = long.MaxValue;

    /// <summary>The age of the next variable.</summary>
    public long Now { get; private set; }

    /// <summary>Variables older than this belong to the literal that is being tested.</summary>
    public long GuardedBefore { get; set; }

    /// <summary>Where on the trail the first guarded variable was bound; -1 if none is.</summary>
    public int FirstGuardedBinding { get; set; } = -1;

    /// <summary>Whether a run was dropped because it would have made a cyclic term.</summary>
    public bool HasMetCycle { get; set; }

    public int Mark => trail.Count;

    public static void CheckDepth(int depth)
    {
        if (depth > DeepestNesting)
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

    /// <summary>A stored term with its slots filled; an empty slot gets a fresh variable.</summary>
    public Value Instantiate(Value stored, Value?[] slots) => Rebuild(stored, slots, null, 0);

    /// <summary>A copy with fresh variables, except for those in <paramref name="kept"/>.</summary>
    public Value Copy(Value term, Value? kept = null)
    {
        if (term.Deref() is { IsClosed: true } closed)
        {
            return closed;
        }

        Dictionary<Cell, Value> renaming = kept is null ? [] : Variables(kept).ToDictionary(cell => cell, Value (cell) => cell);
        Value Rename(Cell cell) => renaming.TryGetValue(cell, out Value? copy) ? copy
            : renaming[cell] = cell.IsWatched ? throw new RunDroppedException() : Fresh();
        return Rebuild(term, [], Rename, 0);
    }

    /// <summary>A term in stored form, which no later binding or backtracking changes.</summary>
    public Value Freeze(Value term, out int slotCount)
    {
        Dictionary<Cell, Value> slots = [];
        foreach (Cell cell in Variables(term))
        {
            slots[cell] = new Slot(slots.Count);
        }

        slotCount = slots.Count;
        return Rebuild(term, [], cell => slots[cell], 0);
    }

    /// <summary>The distinct variables, from left to right.</summary>
    public List<Cell> Variables(Value term)
    {
        List<Cell> cells = [];
        HashSet<Cell>? seen = null;
        Any(term, skipClosed: true, part =>
        {
            if (part is Cell cell && (seen ??= []).Add(cell))
            {
                cells.Add(cell);
            }

            return false;
        });
        return cells;
    }

    public bool IsGround(Value term) =>
        !Any(term, skipClosed: true, static part => part is Opaque ? throw new RunDroppedException() : part is Cell);

    /// <summary>Whether some subterm passes the test. They are visited from left to right.</summary>
    public bool Any(Value term, bool skipClosed, Func<Value, bool> test, int depth = 0)
    {
        CheckDepth(depth);
        while (true)
        {
            term = term.Deref();
            if (skipClosed && term.IsClosed)
            {
                return false;
            }

            Spend(1);
            if (test(term))
            {
                return true;
            }

            if (term is not Structure { Arguments: [.., Value last] arguments })
            {
                return false;
            }

            for (int i = 0; i < arguments.Length - 1; i++)
            {
                if (Any(arguments[i], skipClosed, test, depth + 1))
                {
                    return true;
                }
            }

            term = last;
        }
    }

    /// <summary>The elements of the list cells that a term starts with, and what follows them.</summary>
    public List<Value> Elements(Value list, out Value tail)
    {
        List<Value> items = [];
        for (tail = list.Deref(); tail.Match(Compound.ListCell, 2) is { } cell; tail = cell[1].Deref())
        {
            Spend(1);
            items.Add(cell[0].Deref());
        }

        return tail is Opaque ? throw new RunDroppedException() : items;
    }

    /// <summary>The elements of a proper list; an error for anything else.</summary>
    public List<Value> ProperList(Value list)
    {
        List<Value> items = Elements(list, out Value tail);
        return tail.IsAtom(Atom.EmptyList) ? items : throw (tail is Cell ? PrologErrors.Instantiation() : PrologErrors.Type("list", list));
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

    private Value Rebuild(Value term, Value?[] slots, Func<Cell, Value>? rename, int depth)
    {
        if (term.IsClosed)
        {
            return term;
        }

        CheckDepth(depth);
        if (depth == 0)
        {
            // A dropped run may have left its work behind.
            spine.Clear();
        }

        int bottom = spine.Count;
        for (term = term.Deref(); term is Structure { IsClosed: false } open; term = open.Arguments[^1].Deref())
        {
            Spend(1);
            spine.Add(open);
        }

        Value built = term switch
        {
            Slot slot => (slots[slot.Index] ??= Fresh(slot.Source)).Deref(),
            Cell cell when rename is not null => rename(cell),
            _ => term,
        };
        while (spine.Count > bottom)
        {
            Structure original = spine[^1];
            spine.RemoveAt(spine.Count - 1);
            var arguments = new Value[original.Arguments.Length];
            for (int i = 0; i < arguments.Length - 1; i++)
            {
                arguments[i] = Rebuild(original.Arguments[i], slots, rename, depth + 1);
            }

            arguments[^1] = built;
            built = new Structure(original.Name, arguments, original.Source);
        }

        return built;
    }
}
