using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;

namespace Hiord.Interpreter.Execution;

/// <summary>The dynamic predicates. Runs change a copy, so the program's own clauses stay as they are.</summary>
internal sealed partial class Machine
{
    private readonly Dictionary<Predicate, ClauseCode[]> changed = [];

    /// <summary>Takes back what the runs so far have asserted and retracted.</summary>
    public void ResetDatabase() => changed.Clear();

    /// <summary>The clauses of a predicate that runs have changed; null for any other.</summary>
    public ClauseCode[]? ChangedClauses(Predicate predicate) => changed.GetValueOrDefault(predicate);

    /// <summary>Takes back the changes to a predicate since <see cref="ChangedClauses"/> gave these.</summary>
    public void RestoreClauses(Predicate predicate, ClauseCode[]? clauses)
    {
        if (clauses is null)
        {
            changed.Remove(predicate);
        }
        else
        {
            changed[predicate] = clauses;
        }
    }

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
        procedures.Program.NoteChange(procedure.Predicate!);
        changed[procedure.Predicate!] = clauses;
        return true;
    }
}
