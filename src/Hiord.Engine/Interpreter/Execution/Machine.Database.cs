namespace Hiord.Interpreter.Execution;

/// <summary>The dynamic predicates. Runs change a copy, so the program's own clauses stay as they are.</summary>
internal sealed partial class Machine
{
    private readonly Dictionary<Predicate, ClauseCode[]> changed = [];

    /// <summary>Takes back what the runs so far have asserted and retracted.</summary>
    public void ResetDatabase() => changed.Clear();

    /// <summary>Takes in a clause that the host has added to a predicate that runs may have changed.</summary>
    public void AppendClause(Predicate predicate, Clause clause)
    {
        if (changed.TryGetValue(predicate, out ClauseCode[]? clauses))
        {
            changed[predicate] = [.. clauses, new ClauseCode(clause)];
        }
    }

    public bool Exists(Procedure procedure) => changed.ContainsKey(procedure.Predicate!) || procedure.IsDeclared;

    public ClauseCode[] ReadClauses(Procedure procedure)
    {
        Predicate predicate = procedure.Predicate!;
        bool isKnown = changed.TryGetValue(predicate, out ClauseCode[]? clauses) || Observer.KnowsDatabase;
        RunDroppedException.ThrowUnless(isKnown && !procedures.Program.MayHaveChanged(predicate));
        return clauses ?? procedure.Clauses;
    }

    public bool WriteClauses(Procedure procedure, ClauseCode[] clauses)
    {
        if (Observer.IsTest)
        {
            return Drop();
        }

        Store.Spend(clauses.Length);
        changed[procedure.Predicate!] = clauses;
        return true;
    }
}
