namespace Hiord.Interpreter;

/// <summary>
/// Runs one goal after another, as a loader runs directives and expansions. What a goal asserts stays for the later ones, and
/// the program may grow between them. After an unknown outcome, <see cref="IProgram.MayHaveChanged"/> must hold of each
/// dynamic predicate that the rest of that goal could have changed. One instance is for one thread.
/// </summary>
internal sealed class GoalRunner
{
    private readonly ProcedureTable procedures;
    private readonly Machine machine;

    public GoalRunner(IProgram program)
    {
        procedures = new ProcedureTable(program);
        machine = new Machine(procedures);
    }

    /// <summary>Runs a goal to its first answer, in at most so many steps.</summary>
    public GoalResult Run(Term goal, Module module, int steps)
    {
        Store store = machine.Store;
        Value query;
        try
        {
            query = store.Instantiate(Conversion.ToStored(goal, _ => null), new Value?[Conversion.SlotCount(goal)]);
        }
        catch (RunDroppedException)
        {
            return new GoalResult(GoalOutcome.Unknown);
        }

        BallCatcher catcher = new(store);
        Term? answer = null;
        RunEnding ending = machine.Solve(Structure.Of("call", query), module, catcher, steps, () =>
        {
            // A term as it is read has no room for a delayed goal, an unmodelled part or the bounds of a float.
            RunDroppedException.ThrowUnless(!machine.HasDelayedGoals && !store.Any(query, skipClosed: false, IsUncertain));
            answer = Conversion.ToTerm(store.Freeze(query, out _));
            return true;
        });
        return ending switch
        {
            RunEnding.Stopped => new GoalResult(GoalOutcome.Succeeded, answer),
            RunEnding.Exhausted => new GoalResult(GoalOutcome.Failed),
            RunEnding.Thrown => new GoalResult(GoalOutcome.Threw, catcher.Ball),
            _ => new GoalResult(GoalOutcome.Unknown),
        };
    }

    /// <summary>The host has added a clause to a predicate, which may be new. This is cheap unless a goal has used that name.</summary>
    public void NoteClause(Predicate predicate, Clause clause)
    {
        machine.AppendClause(predicate, clause);
        if (procedures.DependsOn(predicate))
        {
            procedures.Clear();
        }
    }

    /// <summary>
    /// The host has changed what names mean, by an import or a declaration. A built-in of the host may call this during a goal;
    /// a clause that is then running keeps the predicates that it has called before.
    /// </summary>
    public void NoteDeclaration() => procedures.Clear();

    private static bool IsUncertain(Value part) => part is Opaque or FloatValue { IsExact: false };

    private sealed class BallCatcher(Store store) : RunObserver
    {
        public Term? Ball { get; private set; }

        public override void OnUncaught(Value ball)
        {
            RunDroppedException.ThrowUnless(!store.Any(ball, skipClosed: false, static part => part is FloatValue { IsExact: false }));
            Ball = Conversion.ToTerm(store.Freeze(ball, out _));
        }
    }
}
