using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Builtins;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Platform.Dialects;
using Hiord.Program;

namespace Hiord.Interpreter.Execution;

/// <summary>
/// Runs goals depth first, with explicit continuations and choices. It performs no side effect, and drops a run rather
/// than guess what a real system would do. This part is control; the others call predicates and hold the dynamic ones.
/// </summary>
internal sealed partial class Machine : IMachine
{
    private readonly List<Choice> choices = [];
    private readonly ProcedureTable procedures;
    private readonly Suspensions suspensions;
    private RunEnding? ending;
    private int firstChoice;

    public Machine(ProcedureTable procedures)
    {
        this.procedures = procedures;
        suspensions = new Suspensions(this);
    }

    public Store Store { get; } = new();

    public RunObserver Observer { get; private set; } = new();

    public Frame Current { get; private set; } = null!;

    /// <summary>What runs when the current goal succeeds.</summary>
    public Frame? Next { get; private set; }

    public bool HasDerivedTerms { get; set; }

    /// <summary>Whether a goal was delayed on the way to the present state. It may have woken since.</summary>
    public bool HasDelayedGoals => !suspensions.IsEmpty;

    public DialectProfile Profile => Current.Scope.Context.Profile;

    public bool ChangesArithmetic => procedures.Program.ChangesArithmetic;

    public int ChoiceCount => choices.Count;

    public bool IsOutOfSteps => Store.Spent > Store.Limit;

    /// <summary>Runs a goal and undoes its bindings. It may be called while another goal is running.</summary>
    /// <param name="goal">The goal.</param>
    /// <param name="module">Where it is called.</param>
    /// <param name="observer">Watches and steers this run, and no run inside it.</param>
    /// <param name="steps">The budget, within that of the enclosing run.</param>
    /// <param name="isEnough">Sees each answer, and says whether to stop.</param>
    public RunEnding Solve(Value goal, Module module, RunObserver observer, int steps, Func<bool> isEnough)
    {
        var outer = (Current, Next, Observer, firstChoice, ending, Store.Limit, Store.GuardedBefore, Store.FirstGuardedBinding);
        int mark = Store.Mark;
        (Observer, firstChoice, ending) = (observer, choices.Count, null);
        Store.Limit = Math.Min(Store.Limit, Store.Spent + ((long)steps * InterpreterLimits.NodesPerStep));
        Store.GuardedBefore = observer.GuardsVariables ? Store.Now : 0;
        Store.FirstGuardedBinding = -1;

        var scope = new ClauseContext(module, module) { IsCalled = true, Sites = SiteRule.Caller };
        Next = new Frame(null, scope, firstChoice, null, false) { Action = () => isEnough() && End(RunEnding.Stopped) };
        Next = new Frame(goal.Deref(), scope, firstChoice, Next, false);
        RunEnding result = Run();
        observer.OnEnding(result);
        CutTo(firstChoice);
        Store.Undo(mark);
        (Current, Next, Observer, firstChoice, ending, Store.Limit, Store.GuardedBefore, Store.FirstGuardedBinding) = outer;
        return result;
    }

    /// <summary>The project's goals that are running, or that backtracking may take up again.</summary>
    public HashSet<Place> UnfinishedGoals()
    {
        HashSet<Place> places = [];
        HashSet<ClauseContext> seen = new(ReferenceEqualityComparer.Instance);
        foreach (Frame frame in choices.Select(choice => choice.Current).Append(Current).Append(Next).OfType<Frame>())
        {
            Add(frame.Goal is { } goal && frame != Next ? frame.Scope.SiteOf(goal) : null);
            for (ClauseContext? scope = frame.Scope; scope is not null && seen.Add(scope); scope = scope.Parent)
            {
                Add(scope.Site);
            }
        }

        return places;

        void Add(ValueOrigin? site) => places.UnionWith(site?.Place is { } place ? [place] : []);
    }

    /// <summary>
    /// The goals that a dropped run might still have called: those of the continuation, and those that backtracking would take up.
    /// Each is in stored form, with the bindings that it is sure to have. This undoes bindings, so the run cannot go on.
    /// </summary>
    public List<(Value Goal, Module Module)> AbandonRest()
    {
        // A frame that several choices share belongs to the oldest, where it has the fewest bindings.
        HashSet<Frame> seen = [];
        List<(int Mark, List<Frame> Frames)> states = [];
        foreach (Choice choice in choices.Skip(firstChoice).Append(new Choice(Store.Mark, Current, Next, () => false)))
        {
            List<Frame> frames = seen.Add(choice.Current) ? [choice.Current] : [];
            for (Frame? frame = choice.Next; frame is not null && seen.Add(frame); frame = frame.Next)
            {
                frames.Add(frame);
            }

            states.Add((choice.TrailMark, frames));
        }

        Store.Limit = Store.Spent + InterpreterLimits.NodesInRest;
        List<(Value, Module)> rest = [];
        foreach ((int mark, List<Frame> frames) in Enumerable.Reverse(states))
        {
            Store.Undo(Math.Min(mark, Store.Mark));
            foreach (Frame frame in frames)
            {
                // A ball undoes bindings too, so a recovery goal is kept without those made since its catch.
                if (frame.Handler is { } handler)
                {
                    Store.Undo(Math.Min(handler.TrailMark, Store.Mark));
                }

                if ((frame.Goal ?? frame.Handler?.Recovery) is { } goal)
                {
                    rest.Add((Store.Freeze(goal, out _), frame.Scope.Context));
                }
            }
        }

        return rest;
    }

    /// <summary>Ends the run. Returns false, for a built-in to return.</summary>
    public bool End(RunEnding how)
    {
        ending ??= how;
        return false;
    }

    public bool Drop() => End(RunEnding.Dropped);

    public bool Suspend(Value watched) => suspensions.Add(watched);

    public bool Unify(Value left, Value right) => Store.Unify(left, right);

    public bool Push(Value goal)
    {
        Next = new Frame(goal, Current.Scope, Current.CutBarrier, Next, Current.Commits);
        return true;
    }

    public bool Push(Value goal, ClauseContext scope, int cutBarrier, bool commits)
    {
        Next = new Frame(goal, scope, cutBarrier, Next, commits);
        return true;
    }

    public bool Push(Func<bool> action)
    {
        Next = new Frame(null, Current.Scope, 0, Next, true) { Action = action };
        return true;
    }

    public void PushHandler(Value catcher, Value recovery) =>
        Next = new Frame(null, Current.Scope, 0, Next, false)
        {
            Handler = new Handler(catcher, recovery, Current, Store.Mark, choices.Count),
        };

    public void PushChoice(Func<bool> alternative) => choices.Add(new Choice(Store.Mark, Current, Next, alternative));

    public bool Choose<T>(IEnumerable<T> items, Func<T, bool> attempt)
    {
        IEnumerator<T> remaining = items.GetEnumerator();
        bool TryNext()
        {
            if (!remaining.MoveNext())
            {
                return false;
            }

            PushChoice(TryNext);
            return attempt(remaining.Current);
        }

        return TryNext();
    }

    public bool CutTo(int choiceCount)
    {
        if (choices.Count > choiceCount)
        {
            choices.RemoveRange(choiceCount, choices.Count - choiceCount);
        }

        return true;
    }

    public bool Throw(Value ball)
    {
        Value? copy = null;
        for (Frame? frame = Next; frame is not null; frame = frame.Next)
        {
            Store.Spend(1);
            if (frame.Handler is not { } handler)
            {
                continue;
            }

            // Systems differ in whether the catcher is matched before or after the goal's bindings are undone.
            copy ??= Store.Copy(ball);
            bool matchedBefore = Store.CanUnify(handler.Catcher, copy);
            int mark = handler.TrailMark;
            CutTo(handler.ChoiceCount);
            Store.Undo(mark);
            if (Store.CanUnify(handler.Catcher, copy) != matchedBefore)
            {
                return Drop();
            }

            if (matchedBefore)
            {
                (Current, Next, HasDerivedTerms) = (handler.Call, frame.Next, true);
                Observer.OnCaught();
                return Unify(handler.Catcher, copy) && Push(() => Call(handler.Recovery, [], handler.Call));
            }
        }

        Observer.OnUncaught(copy ?? ball);
        return End(RunEnding.Thrown);
    }

    private RunEnding Run()
    {
        PrologErrorException? error = null;
        bool succeeded = true;
        while (true)
        {
            try
            {
                succeeded = error is null ? succeeded : Raise(error);
                while (ending is null)
                {
                    Store.Spend(InterpreterLimits.NodesPerStep);
                    succeeded = succeeded ? Step() : Backtrack();
                }
            }
            catch (PrologErrorException raised)
            {
                error = raised;
                continue;
            }
            catch (RunDroppedException)
            {
                ending = RunEnding.Dropped;
            }

            if (ending != RunEnding.Dropped || IsOutOfSteps || Observer.OnDropped() is not { } assumed)
            {
                return ending.Value;
            }

            (ending, error, succeeded, Next) = (null, null, assumed, Current.Next);
        }
    }

    private bool Raise(PrologErrorException error)
    {
        if (!Profile.Runtime.RaisesModelledErrors && !StandardBuiltins.RaisesAlikeEverywhere(Current.Goal?.Functor))
        {
            return Drop();
        }

        return Observer.OnError(error) && Throw(Structure.Of("error", error.Formal, new Opaque()));
    }

    private bool Step()
    {
        if (HasDelayedGoals && !Observer.IsTest && suspensions.Wake() is { } woke)
        {
            return woke;
        }

        Frame frame = Current = Next!;
        Next = frame.Next;
        if (Store.FirstGuardedBinding >= 0 && !Observer.OnGuardedBinding(frame))
        {
            return false;
        }

        return frame.Goal is { } goal ? Execute(goal, frame.Scope) : frame.Action is null || frame.Action();
    }

    private bool Backtrack()
    {
        if (choices.Count == firstChoice)
        {
            return End(RunEnding.Exhausted);
        }

        Choice choice = choices[^1];
        choices.RemoveAt(choices.Count - 1);
        Store.Undo(choice.TrailMark);
        (Current, Next) = (choice.Current, choice.Next);
        return choice.Alternative();
    }

    private readonly record struct Choice(int TrailMark, Frame Current, Frame? Next, Func<bool> Alternative);
}
