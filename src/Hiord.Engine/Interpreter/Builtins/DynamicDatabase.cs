namespace Hiord.Interpreter.Builtins;

/// <summary>
/// The dynamic predicates of one run. A change replaces the array of clauses, so a goal in progress keeps the view that
/// it started with, and the project itself never changes.
/// </summary>
internal sealed class DynamicDatabase(Machine machine)
{
    private readonly Dictionary<Procedure, ClauseCode[]> changed = [];

    public static void AddTo(BuiltinTable table)
    {
        foreach (string name in (string[])["assert", "assertz", "asserta", "assertz_fact", "asserta_fact"])
        {
            table.Add(name, 1, (m, a) => m.Database.Assert(a[0], atStart: name.StartsWith("asserta", StringComparison.Ordinal)));
        }

        table.Add("retract", 1, static (m, a) => m.Database.Retract(a[0]));
        table.Add("retract_fact", 1, static (m, a) => m.Database.Retract(a[0]));
        table.Add("retractall", 1, static (m, a) => m.Database.RetractAll(a[0]));
        table.Add("retractall_fact", 1, static (m, a) => m.Database.RetractAll(a[0]));
        table.Add("current_fact", 1, static (m, a) => m.Database.Facts(a[0], AtomValue.True));
        table.Add("clause", 2, static (m, a) => a[1].Deref() is Cell or AtomValue or Structure ? m.Database.Facts(a[0], a[1]) : m.Drop());
    }

    /// <summary>Whether a built-in of one argument adds or removes clauses.</summary>
    public static bool Changes(string name) =>
        name.StartsWith("assert", StringComparison.Ordinal) ? name != "assertion" : name.StartsWith("retract", StringComparison.Ordinal);

    public void Reset() => changed.Clear();

    /// <summary>The present clauses. Outside a query nothing says what state the database is in.</summary>
    public ClauseCode[] Read(Procedure procedure) =>
        changed.TryGetValue(procedure, out ClauseCode[]? clauses) ? clauses
        : (machine.Checks is null && machine.Mode != RunMode.Generation)
        || machine.Code.LoadTimeChanges.MayHaveChanged(procedure.Predicate!)
            ? throw new RunDroppedException()
        : procedure.Clauses;

    /// <summary>Whether a call finds the predicate. One that no directive declares exists only once it was written to.</summary>
    public bool Exists(Procedure procedure) => changed.ContainsKey(procedure) || procedure.IsDeclared;

    private static Value[] ArgumentsOf(Value head) => head is Structure structure ? structure.Arguments : [];

    private bool Assert(Value clause, bool atStart)
    {
        Module module = machine.Current.Scope.Context;
        clause = machine.Unqualify(clause, ref module);
        Value[] parts = clause.Match(":-", 2) ?? [clause, AtomValue.True];
        (Procedure procedure, Value head) = Find(parts[0], module);
        if (parts[1].Deref() is Cell)
        {
            return machine.Drop();
        }

        var stored = (Structure)machine.Store.Freeze(Structure.Of(":-", head, Bodies.Prepare(parts[1], machine.Store)), out int slotCount);
        machine.HasDerivedTerms |= slotCount > 0;
        var code = new ClauseCode(ArgumentsOf(stored.Arguments[0]), stored.Arguments[1], slotCount, module);
        if (!Exists(procedure) && procedure.Clauses.Length > 0)
        {
            return machine.Drop();
        }

        return Write(procedure, atStart ? [code, .. Read(procedure)] : [.. Read(procedure), code]);
    }

    private bool Retract(Value clause)
    {
        Module module = machine.Current.Scope.Context;
        clause = machine.Unqualify(clause, ref module);
        Value[] parts = clause.Match(":-", 2) ?? [clause, AtomValue.True];
        (Procedure procedure, Value head) = Find(parts[0], module);

        // Systems differ on retracting a clause that is already gone.
        return machine.Choose(Read(procedure), code =>
            Matches(code, head, parts[1])
            && (Read(procedure).Contains(code) ? Write(procedure, Array.FindAll(Read(procedure), other => other != code)) : machine.Drop())
        );
    }

    private bool RetractAll(Value pattern)
    {
        (Procedure procedure, Value head) = Find(pattern, machine.Current.Scope.Context);
        return Write(procedure, Array.FindAll(Read(procedure), code =>
            {
                int mark = machine.Store.Mark;
                bool matches = Matches(code, head, null);
                machine.Store.UndoTrial(mark);
                return !matches;
            }));
    }

    private bool Facts(Value pattern, Value body)
    {
        (Procedure procedure, Value head) = Find(pattern, machine.Current.Scope.Context);
        return machine.Choose(Read(procedure), code => Matches(code, head, body));
    }

    private bool Matches(ClauseCode code, Value head, Value? body)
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

    private (Procedure Procedure, Value Head) Find(Value head, Module module)
    {
        head = machine.Unqualify(head, ref module);
        return head.Functor is { } functor && machine.Code.Find(module, functor) is { IsDynamic: true, RunsFromClauses: true } procedure
            ? (procedure, head)
            : throw new RunDroppedException();
    }

    private bool Write(Procedure procedure, ClauseCode[] clauses)
    {
        if (machine.Mode != RunMode.Program)
        {
            return machine.Drop();
        }

        machine.Store.Spend(clauses.Length);
        changed[procedure] = clauses;
        return true;
    }
}
