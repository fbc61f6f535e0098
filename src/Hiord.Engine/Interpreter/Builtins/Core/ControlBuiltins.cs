using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Core;

/// <summary>Control constructs, meta-calls, exceptions and delays.</summary>
internal static class ControlBuiltins
{
    private const int MostCallArguments = 11;

    private static readonly AtomValue Fail = new("fail");

    /// <summary>The constructs that mean the same in every module.</summary>
    public static Builtin? Construct(Functor functor) => functor switch
    {
        (",", 2) => static (m, a) => m.Push(a[1]) && m.Push(a[0]),
        (";", 2) => Disjunction,
        ("->", 2) => static (m, a) => IfThenElse(m, a[0], a[1], null),
        ("*->", 2) => static (m, a) => m.Push(a[1]) && PushCondition(m, a[0]),
        ("\\+", 1) => static (m, a) => IfThenElse(m, a[0], Fail, AtomValue.True),
        ("!", 0) => static (m, _) => m.CutTo(m.Current.CutBarrier),
        ("true", 0) => static (_, _) => true,
        ("fail" or "false", 0) => static (_, _) => false,
        (":", 2) => Qualified,
        ("call", >= 1 and <= MostCallArguments) =>
            static (m, a) => m.Call(a[0], a[1..], sites: SitesOf(a[0])),
        _ => null,
    };

    public static void AddTo(BuiltinTable table)
    {
        table.Add("otherwise", 0, static (_, _) => true);
        table.Add("repeat", 0, static (m, _) => m.Choose(Enumerable.Range(0, int.MaxValue), _ => true));
        table.Add("not", 1, static (m, a) => Once(m, a[0], then: false, otherwise: true));
        table.Add("once", 1, static (m, a) => Once(m, a[0], then: true, otherwise: false));
        table.Add("ignore", 1, static (m, a) => Once(m, a[0], then: true, otherwise: true));
        table.Add("forall", 2, ForAll);
        table.Add("apply", 2, static (m, a) =>
            m.Store.Elements(a[1], out Value tail) is var extra && tail.IsAtom(Atom.EmptyList) ? m.Call(a[0], [.. extra]) : m.Drop());
        table.Add("prolog_debug", "assertion", 1, Assertion);
        table.Add("solution_sequences", "limit", 2, Limit);
        table.Add("catch", 3, Catch);
        table.Add("catch_with_backtrace", 3, Catch);

        // Our description of a library predicate may throw another term than the real one does, so the run is dropped.
        table.Add("throw", 1, static (m, a) =>
            a[0].Deref() is Cell || m.Current.Goal!.Source is { Module.IsLibrary: true } ? m.Drop() : m.Throw(a[0]));
        table.Add("freeze", 2, static (m, a) => a[0].Deref() is Cell ? m.Suspend(a[0]) : m.Call(a[1], []));
        table.Add("dif", 2, static (m, a) => m.Suspend(Structure.List(a)));
        for (int arity = 2; arity <= MostCallArguments; arity++)
        {
            table.Add(">>", arity, static (m, a) => m.Call(new Structure(">>", a[..2], m.Current.Goal!.Source), a[2..]));
        }
    }

    /// <summary>In <c>call((p, q))</c> both goals are sites of their own. In <c>call(p)</c> the site is the call.</summary>
    public static SiteRule SitesOf(Value goal) =>
        goal.Deref() is Structure structure && Bodies.IsControl(structure.Name, structure.Arguments.Length)
            ? SiteRule.OwnIfInline
            : SiteRule.Caller;

    private static bool Disjunction(IMachine machine, Value[] branches)
    {
        if (branches[0].Match("->", 2) is { } hard)
        {
            return IfThenElse(machine, hard[0], hard[1], branches[1]);
        }

        if (branches[0].Match("*->", 2) is { } soft)
        {
            bool succeeded = false;
            machine.PushChoice(() => !succeeded && machine.Push(branches[1]));
            return machine.Push(soft[1]) && machine.Push(() => succeeded = true) && PushCondition(machine, soft[0]);
        }

        int first = machine.Observer.FirstAlternative(2);
        machine.PushChoice(() => machine.Push(branches[1 - first]));
        return machine.Push(branches[first]);
    }

    private static bool IfThenElse(IMachine machine, Value condition, Value then, Value? otherwise)
    {
        int barrier = machine.ChoiceCount;
        if (otherwise is not null)
        {
            machine.PushChoice(() => machine.Push(otherwise));
        }

        return machine.Push(then) && machine.Push(() => machine.CutTo(barrier)) && PushCondition(machine, condition);
    }

    private static bool PushCondition(IMachine machine, Value condition) =>
        machine.Push(condition, machine.Current.Scope, machine.ChoiceCount, commits: true);

    private static bool Once(IMachine machine, Value goal, bool then, bool otherwise)
    {
        int barrier = machine.ChoiceCount;
        machine.PushChoice(() => otherwise);
        return machine.Push(() => machine.CutTo(barrier) && then) && machine.Call(goal, []);
    }

    private static bool ForAll(IMachine machine, Value[] arguments)
    {
        int barrier = machine.ChoiceCount;
        Frame call = machine.Current;
        machine.PushChoice(() => true);
        machine.Push(() =>
        {
            int inner = machine.ChoiceCount;
            machine.PushChoice(() => !machine.CutTo(barrier));
            return machine.Push(() => !machine.CutTo(inner)) && machine.Call(arguments[1], [], call);
        });
        return machine.Call(arguments[0], []);
    }

    /// <summary>An assertion that fails or raises prints a message, and what follows depends on hooks.</summary>
    private static bool Assertion(IMachine machine, Value[] arguments)
    {
        if (machine.Observer.IsTest)
        {
            return machine.Drop();
        }

        bool holds = false;
        machine.PushChoice(() => holds || machine.Drop());
        int barrier = machine.ChoiceCount;
        machine.Push(() => !(holds = machine.CutTo(barrier)));

        // Matching a ball against this catcher drops the run.
        machine.PushHandler(new Opaque(), Fail);
        return machine.Call(arguments[0], []);
    }

    private static bool Limit(IMachine machine, Value[] arguments)
    {
        if (arguments[0].Deref() is not IntegerValue { Number: { Sign: > 0 } most })
        {
            return machine.Drop();
        }

        (int barrier, int answers) = (machine.ChoiceCount, 0);
        return machine.Push(() => ++answers < most || machine.CutTo(barrier)) && machine.Call(arguments[1], []);
    }

    private static bool Catch(IMachine machine, Value[] arguments)
    {
        machine.PushHandler(arguments[1], arguments[2]);
        return machine.Call(arguments[0], []);
    }

    private static bool Qualified(IMachine machine, Value[] arguments)
    {
        Frame current = machine.Current;
        Module module = current.Scope.Module;
        Value goal = Bodies.Prepare(machine.Unqualify(current.Goal!, ref module), machine.Store);

        // Whether such a cut is local depends on whether the goal was written out or came through a variable.
        return Bodies.Cuts(goal)
            ? machine.Drop()
            : machine.Push(goal, machine.CalledScope(module, SitesOf(goal), true), machine.ChoiceCount, false);
    }
}
