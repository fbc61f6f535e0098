using Hiord.Platform.Builtins;
using Hiord.Syntax;

namespace Hiord.Interpreter.Values;

/// <summary>The control structure of goals.</summary>
internal static class Bodies
{
    public static bool IsControl(string name, int arity) =>
        arity is 1 or 2 && BuiltinCatalog.Has(new Functor(name, arity), BuiltinRoles.Connective);

    /// <summary>Whether a cut may be reached through the control constructs.</summary>
    public static bool Cuts(Value goal)
    {
        while (goal is Structure control && (IsControl(control.Name, control.Arguments.Length) || control.Match(":", 2) is not null))
        {
            if (control.Arguments.Length == 2 && Cuts(control.Arguments[0]))
            {
                return true;
            }

            goal = control.Arguments[^1];
        }

        return goal.IsAtom("!");
    }

    /// <summary>The goal that a closure and more arguments make: <c>add(1)</c> and <c>X, Y</c> make <c>add(1, X, Y)</c>.</summary>
    public static Value Extend(Value closure, Value[] extra) =>
        extra.Length == 0
            ? closure
            : closure switch
            {
                AtomValue symbol => new Structure(symbol.Name, extra, symbol.Source),
                Structure structure => new Structure(structure.Name, [.. structure.Arguments, .. extra], structure.Source),
                _ => throw new RunDroppedException(),
            };

    /// <summary>The body that a term stands for when it is called.</summary>
    public static Value Prepare(Value goal, Store store, int depth = 0)
    {
        Store.CheckDepth(depth);
        Stack<Structure>? spine = null;
        for (goal = goal.Deref(); goal is Structure control
            && IsControl(control.Name, control.Arguments.Length); goal = control.Arguments[^1].Deref())
        {
            store.Spend(1);
            (spine ??= []).Push(control);
        }

        // Systems differ in when they object to a number among the goals.
        goal = goal is Cell ? Structure.Of("call", goal) : goal is AtomValue or Structure ? goal : throw new RunDroppedException();
        while (spine is not null && spine.TryPop(out Structure? control))
        {
            Value[] parts = control.Arguments.Length == 1 ? [goal] : [Prepare(control.Arguments[0], store, depth + 1), goal];
            goal = new Structure(control.Name, parts, control.Source);
        }

        return goal;
    }
}
