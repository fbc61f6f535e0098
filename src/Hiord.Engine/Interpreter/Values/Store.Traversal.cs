using Hiord.Syntax;

namespace Hiord.Interpreter.Values;

/// <summary>Copying terms and looking through them.</summary>
internal sealed partial class Store
{
    private readonly List<Structure> spine = [];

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
