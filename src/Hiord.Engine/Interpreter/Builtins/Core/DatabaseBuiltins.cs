using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;

namespace Hiord.Interpreter.Builtins.Core;

/// <summary>The built-ins that read and change dynamic predicates.</summary>
internal static class DatabaseBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        foreach (string name in (string[])["assert", "assertz", "asserta", "assertz_fact", "asserta_fact"])
        {
            table.Add(name, 1, (m, a) => Assert(m, a[0], atStart: name.StartsWith("asserta", StringComparison.Ordinal)));
        }

        table.Add("retract", 1, static (m, a) => Retract(m, a[0]));
        table.Add("retract_fact", 1, static (m, a) => Retract(m, a[0]));
        table.Add("retractall", 1, static (m, a) => RetractAll(m, a[0]));
        table.Add("retractall_fact", 1, static (m, a) => RetractAll(m, a[0]));
        table.Add("current_fact", 1, static (m, a) => Facts(m, a[0], AtomValue.True));
        table.Add("clause", 2, static (m, a) => a[1].Deref() is Cell or AtomValue or Structure ? Facts(m, a[0], a[1]) : m.Drop());
    }

    private static Value[] ArgumentsOf(Value head) => head is Structure structure ? structure.Arguments : [];

    private static bool Assert(IMachine machine, Value clause, bool atStart)
    {
        Module module = machine.Current.Scope.Context;
        clause = machine.Unqualify(clause, ref module);
        Value[] parts = clause.Match(":-", 2) ?? [clause, AtomValue.True];
        (Procedure procedure, Value head) = Find(machine, parts[0], module, creates: true);
        if (parts[1].Deref() is Cell)
        {
            return machine.Drop();
        }

        var stored = (Structure)machine.Store.Freeze(Structure.Of(":-", head, Bodies.Prepare(parts[1], machine.Store)), out int slotCount);
        machine.HasDerivedTerms |= slotCount > 0;
        var code = new ClauseCode(ArgumentsOf(stored.Arguments[0]), stored.Arguments[1], slotCount, module);
        if (!machine.Exists(procedure) && procedure.Clauses.Length > 0)
        {
            return machine.Drop();
        }

        ClauseCode[] clauses = machine.ReadClauses(procedure);
        return machine.WriteClauses(procedure, atStart ? [code, .. clauses] : [.. clauses, code]);
    }

    private static bool Retract(IMachine machine, Value clause)
    {
        Module module = machine.Current.Scope.Context;
        clause = machine.Unqualify(clause, ref module);
        Value[] parts = clause.Match(":-", 2) ?? [clause, AtomValue.True];
        (Procedure procedure, Value head) = Find(machine, parts[0], module);

        // Systems differ on retracting a clause that is already gone.
        return machine.Choose(machine.ReadClauses(procedure), code =>
            Matches(machine, code, head, parts[1])
            && (machine.ReadClauses(procedure).Contains(code)
                ? machine.WriteClauses(procedure, Array.FindAll(machine.ReadClauses(procedure), other => other != code))
                : machine.Drop())
        );
    }

    private static bool RetractAll(IMachine machine, Value pattern)
    {
        (Procedure procedure, Value head) = Find(machine, pattern, machine.Current.Scope.Context, creates: true);
        return machine.WriteClauses(procedure, Array.FindAll(machine.ReadClauses(procedure), code =>
            {
                int mark = machine.Store.Mark;
                bool matches = Matches(machine, code, head, null);
                machine.Store.UndoTrial(mark);
                return !matches;
            }));
    }

    private static bool Facts(IMachine machine, Value pattern, Value body)
    {
        (Procedure procedure, Value head) = Find(machine, pattern, machine.Current.Scope.Context);
        return machine.Choose(machine.ReadClauses(procedure), code => Matches(machine, code, head, body));
    }

    private static bool Matches(IMachine machine, ClauseCode code, Value head, Value? body)
    {
        var slots = new Value?[code.SlotCount];
        Value[] arguments = ArgumentsOf(head);
        for (int i = 0; i < arguments.Length; i++)
        {
            if (!machine.Store.UnifyStored(code.Head[i], arguments[i], slots))
            {
                return false;
            }
        }

        // A system gives a rule's body back in a form of its own.
        return body is null
            || (code.Body.IsAtom("true") ? machine.Unify(body, AtomValue.True) : !body.Deref().IsAtom("true") && machine.Drop());
    }

    private static (Procedure Procedure, Value Head) Find(IMachine machine, Value head, Module module, bool creates = false)
    {
        head = machine.Unqualify(head, ref module);
        return head.Functor is { } functor
            && (creates ? machine.FindToChange(module, functor) : machine.Find(module, functor))
                is { IsDynamic: true, RunsFromClauses: true } procedure
            ? (procedure, head)
            : throw new RunDroppedException();
    }
}
