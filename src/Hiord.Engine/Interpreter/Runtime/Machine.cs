namespace Hiord.Interpreter.Runtime;

/// <summary>
/// Runs goals depth first, with explicit continuations and choices. It performs no side effect, and drops a run rather
/// than guess what a real system would do. This part is control; calls of predicates are in the other.
/// </summary>
internal sealed partial class Machine
{
    private readonly List<Choice> choices = [];
    private RunEnding? ending;
    private int firstChoice;

    public Machine(CodeCache code, ConformanceOracle oracle)
    {
        Code = code;
        Judge = new PropertyJudge(this, oracle);
        Database = new DynamicDatabase(this);
        Suspensions = new Suspensions(this);
    }

    public CodeCache Code { get; }

    public Store Store { get; } = new();

    public PropertyJudge Judge { get; }

    public DynamicDatabase Database { get; }

    public Suspensions Suspensions { get; }

    /// <summary>The checks of the query that is running, if any is.</summary>
    public RunTimeChecks? Checks { get; set; }

    /// <summary>Chooses values and clauses in <see cref="RunMode.Generation"/>.</summary>
    public Sampler? Sampler { get; set; }

    /// <summary>Gets the clause that the query's own call is running.</summary>
    public Activation? QueryActivation { get; set; }

    public RunMode Mode { get; private set; }

    /// <summary>The goal that is running.</summary>
    public Frame Current { get; private set; } = null!;

    /// <summary>What runs when it succeeds.</summary>
    public Frame? Next { get; private set; }

    /// <summary>Whether the run has relied on a variable being unbound, so that an instance of the goal might fare better.</summary>
    public bool SawUnbound { get; set; }

    /// <summary>Whether the run has made terms out of others by copying or conversion, which hides where they came from.</summary>
    public bool HasDerivedTerms { get; set; }

    public Dialect Dialect => Current.Scope.Context.Dialect;

    public int ChoiceCount => choices.Count;

    /// <summary>Runs a goal and undoes its bindings. It may be called while another goal is running.</summary>
    /// <param name="goal">The goal.</param>
    /// <param name="module">Where it is called.</param>
    /// <param name="mode">What it is run for.</param>
    /// <param name="steps">The budget, within that of the enclosing run.</param>
    /// <param name="isEnough">Sees each answer, and says whether to stop.</param>
    public RunEnding Solve(Value goal, Module module, RunMode mode, int steps, Func<bool> isEnough)
    {
        var outer = (Current, Next, Mode, firstChoice, ending, Store.Limit, Store.GuardedBefore, Store.FirstGuardedBinding);
        int mark = Store.Mark;
        (Mode, firstChoice, ending) = (mode, choices.Count, null);
        Store.Limit = Math.Min(Store.Limit, Store.Spent + ((long)steps * Store.NodesPerStep));
        Store.GuardedBefore = mode is RunMode.Entailment or RunMode.Compatibility ? Store.Now : 0;
        Store.FirstGuardedBinding = -1;

        var scope = new ClauseContext(module, module) { IsCalled = true, Sites = SiteRule.Caller };
        Next = new Frame(null, scope, firstChoice, null, false) { Action = () => isEnough() && End(RunEnding.Stopped) };
        Next = new Frame(goal.Deref(), scope, firstChoice, Next, false);
        RunEnding result = Run();
        if (mode == RunMode.Program)
        {
            Checks?.NoteEnding(result);
        }

        CutTo(firstChoice);
        Store.Undo(mark);
        (Current, Next, Mode, firstChoice, ending, Store.Limit, Store.GuardedBefore, Store.FirstGuardedBinding) = outer;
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

    /// <summary>Ends the run. Returns false, for a built-in to return.</summary>
    public bool End(RunEnding how)
    {
        ending ??= how;
        return false;
    }

    public bool Drop() => End(RunEnding.Dropped);

    /// <summary>Drops the run unless the goal is in an SWI-Prolog module: for behaviour that other systems do not share.</summary>
    public void RequireSwi()
    {
        if (Dialect != Dialect.Swi)
        {
            throw new RunDroppedException();
        }
    }

    public bool Unify(Value left, Value right) => Store.Unify(left, right);

    /// <summary>Runs a part of the current goal next. A cut in it cuts the clause.</summary>
    public bool Push(Value goal)
    {
        Next = new Frame(goal, Current.Scope, Current.CutBarrier, Next, Current.Commits);
        return true;
    }

    /// <summary>Runs a goal next, in a scope of its own.</summary>
    public bool Push(Value goal, ClauseContext scope, int cutBarrier, bool commits)
    {
        Next = new Frame(goal, scope, cutBarrier, Next, commits);
        return true;
    }

    /// <summary>Runs an action next, which may fail.</summary>
    public bool Push(Func<bool> action)
    {
        Next = new Frame(null, Current.Scope, 0, Next, true) { Action = action };
        return true;
    }

    /// <summary>Catches what is thrown by the goals that are pushed after this.</summary>
    public void PushHandler(Value catcher, Value recovery) =>
        Next = new Frame(null, Current.Scope, 0, Next, false)
        {
            Handler =
            new Handler(catcher, recovery, Current, Store.Mark, choices.Count)
        };

    /// <summary>On backtracking, comes back to the present state and runs the alternative.</summary>
    public void PushChoice(Func<bool> alternative) => choices.Add(new Choice(Store.Mark, Current, Next, alternative));

    /// <summary>Tries each item in turn, the later ones on backtracking.</summary>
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

    /// <summary>Passes a ball to the nearest <c>catch/3</c> that takes it, or ends the run.</summary>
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
                Checks?.ForgetError();
                return Unify(handler.Catcher, copy) && Push(() => Call(handler.Recovery, [], handler.Call));
            }
        }

        return End(RunEnding.Thrown);
    }

    private RunEnding Run()
    {
        PrologErrorException? error = null;
        while (true)
        {
            try
            {
                bool succeeded = error is null || Raise(error);
                while (ending is null)
                {
                    Store.Spend(Store.NodesPerStep);
                    succeeded = succeeded ? Step() : Backtrack();
                }

                return ending.Value;
            }
            catch (PrologErrorException raised)
            {
                error = raised;
            }
            catch (RunDroppedException)
            {
                return RunEnding.Dropped;
            }
        }
    }

    private bool Raise(PrologErrorException error)
    {
        if (Dialect != Dialect.Swi && !BuiltinTable.RaisesAlikeEverywhere(Current.Goal?.Functor))
        {
            return Drop();
        }

        if (Mode == RunMode.Program && error.IsMisuse)
        {
            Checks?.NoteError(error.Formal);
        }

        return Mode != RunMode.Generation && Throw(Structure.Of("error", error.Formal, new Opaque()));
    }

    private bool Step()
    {
        if (!Suspensions.IsEmpty && Mode == RunMode.Program && Suspensions.Wake() is { } woke)
        {
            return woke;
        }

        Frame frame = Current = Next!;
        Next = frame.Next;
        if (Store.FirstGuardedBinding >= 0)
        {
            // Every answer down this branch binds the literal, and nothing ahead can take the other branches away.
            if (Mode == RunMode.Entailment && !frame.Commits)
            {
                return false;
            }

            SawUnbound |= frame.Commits;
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
