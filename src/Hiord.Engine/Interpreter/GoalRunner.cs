using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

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

    /// <summary>The machine, for a host's observers.</summary>
    public Machine Machine => machine;

    /// <summary>
    /// Runs a goal to its first answer. A built-in of the host may call this during another goal, whose budget it spares.
    /// </summary>
    /// <param name="goal">The goal.</param>
    /// <param name="module">Where it is called.</param>
    /// <param name="steps">The budget.</param>
    /// <param name="place">Where the goal stands. The parts of the answer that come from it then keep their spans and names.</param>
    /// <param name="observer">Steers the run.</param>
    public GoalResult Run(Term goal, Module module, int steps, Place? place = null, GoalObserver? observer = null)
    {
        Store store = machine.Store;
        (long limit, long spent) = (store.Limit, store.Spent);
        store.Limit = long.MaxValue;
        try
        {
            return Solve(goal, module, steps, place, observer ?? new GoalObserver(machine));
        }
        catch (RunDroppedException)
        {
            return new GoalResult(GoalOutcome.Unknown) { Reason = "it is nested too deeply", Rest = [(goal, module)] };
        }
        finally
        {
            store.Limit = limit == long.MaxValue ? limit : limit + (store.Spent - spent);
        }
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

    private GoalResult Solve(Term goal, Module module, int steps, Place? place, GoalObserver observer)
    {
        Store store = machine.Store;
        var slots = new Value?[Conversion.SlotCount(goal)];
        Value query = store.Instantiate(
            Conversion.ToStored(goal, part => place is { } at ? new ValueOrigin(module, new Place(at.File, part.Span)) : null),
            slots
        );
        Term AsTerm(Value stored, Func<int, string>? nameOf = null) =>
            place is { } at ? Conversion.ToTermAt(stored, at, nameOf) : Conversion.ToTerm(stored);

        Term? answer = null;
        RunEnding ending = machine.Solve(Structure.Of("call", query), module, observer, steps, () =>
        {
            // A term as it is read has no room for a delayed goal, an unmodelled part or the bounds of a float.
            RunDroppedException.ThrowUnless(!machine.HasDelayedGoals && !store.Any(query, skipClosed: false, IsUncertain));
            Dictionary<Value, string> names = [];
            Terms.Variables(goal).ForEach(variable => names.TryAdd(slots[variable.Index]?.Deref() ?? query, variable.Name));
            List<Cell> cells = store.Variables(query);
            answer = AsTerm(store.Freeze(query, out _), index => names.GetValueOrDefault(cells[index]) ?? $"_G{index}");
            return true;
        });
        return ending switch
        {
            RunEnding.Stopped => new GoalResult(GoalOutcome.Succeeded, answer),
            RunEnding.Exhausted => new GoalResult(GoalOutcome.Failed),
            RunEnding.Thrown => new GoalResult(GoalOutcome.Threw, AsTerm(observer.Ball!)),
            _ => new GoalResult(GoalOutcome.Unknown)
            {
                Reason = observer.Reason,
                Rest = observer.Rest?.ConvertAll(each => (AsTerm(each.Goal), each.Module)) ?? [(goal, module)],
            },
        };
    }
}
