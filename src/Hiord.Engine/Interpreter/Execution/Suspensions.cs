using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Execution;

/// <summary>
/// The goals of <c>freeze/2</c> and <c>dif/2</c> that wait for bindings. They are kept in an open Prolog list, so that
/// backtracking removes them. They are looked at before each step, which is when SWI-Prolog wakes them.
/// </summary>
internal sealed class Suspensions(IMachine machine)
{
    private readonly Cell first = machine.Store.Fresh();
    private readonly List<Frame> goals = [];

    public bool IsEmpty => first.Binding is null;

    /// <summary>Deals with what the last step's bindings woke: false to fail, true if it pushed a goal, else null.</summary>
    public bool? Wake()
    {
        Store store = machine.Store;
        Frame? woken = null;
        bool fails = false;
        foreach (Value entry in store.Elements(first, out _))
        {
            Value[] parts = ((Structure)entry).Arguments;
            if (parts[1].Deref() is not Cell pending)
            {
                continue;
            }

            Frame frame = goals[(int)((IntegerValue)parts[0]).Number];
            var goal = (Structure)frame.Goal!;
            if (goal.Name == "dif")
            {
                fails |= AreEqual(store, goal.Arguments[0], goal.Arguments[1]);
                store.Variables(goal).ForEach(cell => cell.IsWatched = true);
            }
            else if (goal.Arguments[0].Deref() is Cell unbound)
            {
                unbound.IsWatched = true;
            }
            else
            {
                // Goals that wake together run in the order of the bindings, which we do not follow.
                woken = woken is null && store.Unify(pending, AtomValue.True) ? frame : throw new RunDroppedException();
            }
        }

        return woken is null
            ? (fails ? false : null)
            : fails ? machine.Drop() : machine.Call(((Structure)woken.Goal!).Arguments[1], [], woken);
    }

    /// <summary>A system decides <c>dif/2</c> by unifying on trial, so the run is dropped where that needs a cyclic term.</summary>
    private static bool AreEqual(Store store, Value left, Value right)
    {
        int mark = store.Mark;
        bool areEqual = store.Unify(left, right) && store.Mark == mark;
        store.Undo(mark);
        return areEqual;
    }

    /// <summary>Lets the current goal wait for the variables of a term.</summary>
    public bool Add(Value watched)
    {
        Store store = machine.Store;
        if (machine.Observer.IsTest)
        {
            // A test may only use a disequality that is already decided.
            return machine.Current.Goal!.Match("dif", 2) is [Value left, Value right]
                ? !store.CanUnify(left, right) || (!TermOrder.AreIdentical(store, left, right) && machine.Drop())
                : machine.Drop();
        }

        if (store.Any(watched, skipClosed: true, static part => part is Opaque))
        {
            return machine.Drop();
        }

        if (IsEmpty)
        {
            goals.Clear();
        }

        goals.Add(machine.Current);
        store.Elements(first, out Value end);
        return store.Unify(end, Structure.List([Structure.Of("-", new IntegerValue(goals.Count - 1), store.Fresh())], store.Fresh()));
    }
}
