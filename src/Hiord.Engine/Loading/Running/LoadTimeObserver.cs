using Hiord.Interpreter;
using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Loading.Running.State;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Running;

/// <summary>Records a declaration that a run makes in a module. False where the goal is no declaration that can be recorded.</summary>
internal delegate bool Declarer(Term goal, Module module);

/// <summary>
/// Steers one run at load time: it hands declarations to the loader, and stops or guesses where the project leaves a doubt.
/// </summary>
internal class LoadTimeObserver(Machine machine, LoadState state, Declarer? declare) : GoalObserver(machine)
{
    /// <summary>The project's predicates that were called.</summary>
    public HashSet<Predicate> Called { get; } = [];

    /// <summary>The dynamic predicates that were changed, with the clauses that runs had given them before.</summary>
    public Dictionary<Predicate, ClauseCode[]?> Changed { get; } = [];

    /// <summary>Whether a <c>catch/3</c> stands around the current goal.</summary>
    public bool IsGuarded
    {
        get
        {
            Frame? frame = Machine.Next;
            while (frame is { Handler: null })
            {
                frame = frame.Next;
            }

            return frame is not null;
        }
    }

    public override bool? OnUndefined(Value goal, ClauseContext scope) => Declare(goal, scope.Context);

    public override bool? OnCall(Procedure procedure, Value goal, ref object? attachment, ref Activation? activation)
    {
        Predicate predicate = procedure.Predicate!;
        if (predicate.Module.IsLibrary)
        {
            return procedure.RunsFromClauses ? null : Declare(goal, Machine.Current.Scope.Context);
        }

        Called.Add(predicate);
        if (state.Mode == RunMode.Guessing)
        {
            return null;
        }

        if (predicate.Has(PredicateTraits.Conditional)
            && !predicate.Clauses.TrueForAll(each => Branch.Implies(state.Point.Branch, each.Branch)))
        {
            return Machine.Drop();
        }

        bool isShared = predicate.Has(PredicateTraits.Multifile)
            || (predicate.Has(PredicateTraits.Dynamic) && (predicate.Module != state.Point.Builder.Module || state.Point.Builder.IsScript));
        if (state.Mode == RunMode.Open && isShared)
        {
            // Once the clauses that we know are used up, those of other files may answer.
            Machine.PushChoice(Machine.Drop);
        }

        return null;
    }

    /// <summary>A guess takes a question to fail, and any other goal to succeed with outputs that are not known.</summary>
    public override bool? OnDropped()
    {
        if (state.Mode != RunMode.Guessing || Machine.Current.Goal is not { Functor: { } functor } goal)
        {
            return null;
        }

        if (functor.Name is "getenv" or "current_prolog_flag" or "exists_file" or "predicate_property" or "current_op"
            || BuiltinCatalog.Has(functor,
                BuiltinRoles.TestsExistence | BuiltinRoles.TypeTest | BuiltinRoles.Equality | BuiltinRoles.ArithmeticComparison))
        {
            return false;
        }

        try
        {
            return Machine.Store.Variables(goal).TrueForAll(cell => Machine.Unify(cell, new Opaque()));
        }
        catch (RunDroppedException)
        {
            return null;
        }
    }

    private bool? Declare(Value goal, Module module) =>
        declare?.Invoke(Conversion.ToTermAt(Machine.Store.Freeze(goal, out _), state.Point.Place), module) == true ? true : null;
}
