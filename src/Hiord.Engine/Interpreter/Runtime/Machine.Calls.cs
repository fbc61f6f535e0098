namespace Hiord.Interpreter.Runtime;

/// <summary>How a goal finds its predicate, and the predicate its clauses.</summary>
internal sealed partial class Machine
{
    /// <summary>Calls a closure with more arguments, opaque to cut.</summary>
    /// <param name="closure">The closure.</param>
    /// <param name="extra">The arguments to add.</param>
    /// <param name="caller">The goal that makes the call, if not the current one.</param>
    /// <param name="sites">Whether the called goal may be a site of its own, where no argument is added.</param>
    public bool Call(Value closure, Value[] extra, Frame? caller = null, SiteRule sites = SiteRule.OwnIfInline)
    {
        Current = caller ?? Current;
        Module module = Current.Scope.Context;
        Value bare = Unqualify(closure, ref module);
        if (bare is not (AtomValue or Structure))
        {
            throw bare is Cell ? PrologErrors.Instantiation()
            : extra.Length == 0 || Dialect == Dialect.Swi ? PrologErrors.Type("callable", bare)
            : new RunDroppedException();
        }

        ClauseContext scope = CalledScope(module, extra.Length == 0 ? sites : SiteRule.Caller, bare != closure.Deref());
        Activation? activation = null;
        if (Mode == RunMode.Program && scope.Contracts is not null && !Checks!.EnterClosure(bare, extra, scope, out activation))
        {
            return false;
        }

        if (StandIn.Is(bare))
        {
            return Mode == RunMode.Program ? StandIn.Call(this, bare, extra, scope.Contracts) : Drop();
        }

        if (Lambdas.IsLambda(bare))
        {
            return Lambdas.Apply(this, (Structure)bare, extra, scope with { Sites = SiteRule.Own });
        }

        Value goal = Bodies.Prepare(Extend(bare, extra), Store);
        if (activation is null)
        {
            return Push(goal, scope, choices.Count, Bodies.Cuts(goal));
        }

        Current = new Frame(goal, scope, choices.Count, Next, true);
        return Execute(goal, scope, activation);
    }

    /// <summary>The scope of a term that the current goal calls.</summary>
    public ClauseContext CalledScope(Module module, SiteRule sites, bool isQualified)
    {
        ClauseContext caller = Current.Scope;
        return new ClauseContext(module, module)
        {
            Parent = caller,
            Site = Current.Goal is { } goal ? caller.SiteOf(goal) : caller.Site,
            Contracts = caller.Contracts,
            IsCalled = true,
            IsQualified = isQualified,
            Sites = sites,
        };
    }

    public static Value Extend(Value closure, Value[] extra) =>
        extra.Length == 0
            ? closure
            : closure switch
            {
                AtomValue symbol => new Structure(symbol.Name, extra, symbol.Source),
                Structure structure => new Structure(structure.Name, [.. structure.Arguments, .. extra], structure.Source),
                _ => throw new RunDroppedException(),
            };

    /// <summary>A term without its module qualifiers; the innermost one becomes <paramref name="module"/>.</summary>
    public Value Unqualify(Value term, ref Module module)
    {
        for (term = term.Deref(); term.Match(":", 2) is { } parts; term = parts[1].Deref())
        {
            Store.Spend(1);
            module =
                parts[0].Deref() is not AtomValue name ? throw new RunDroppedException()
                : name.Source is { } source && source.Module.Name == name.Name ? source.Module
                : Code.Specification.Project.FindModule(module, name.Name) ?? throw new RunDroppedException();
        }

        return term;
    }

    /// <summary>The predicate that a goal means; null if there is none, or if the reading is in doubt.</summary>
    public Procedure? Resolve(Value goal, ClauseContext scope)
    {
        if (goal.Functor is not { } functor)
        {
            return null;
        }

        ValueOrigin? source = goal.Source;
        bool inProperty = Mode != RunMode.Program;
        if (!scope.IsCalled)
        {
            Procedure? callee = source is null ? Code.Find(scope.Module, functor) : source.Callee ??= Code.Find(scope.Module, functor);
            return callee ?? (inProperty ? Code.Find(scope.Module, functor, asProperty: true) : null);
        }

        Procedure? here = Code.Find(scope.Module, functor, inProperty);
        if (scope.IsQualified || source is null || source.Module == scope.Module)
        {
            return here;
        }

        Procedure? written = Code.Find(source.Module, functor, inProperty);
        if (source.Module.IsLibrary || inProperty)
        {
            return written ?? here;
        }

        // SWI-Prolog looks only where the call is made, and the analysis where the name was written.
        return here is null ? (scope.Module.Dialect == Dialect.Swi ? null : written)
            : written is null || written.Predicate == here.Predicate ? here
            : null;
    }

    private bool Execute(Value goal, ClauseContext scope, Activation? activation = null)
    {
        if (Mode == RunMode.Program)
        {
            Checks?.NoteGoal();
        }

        if (Resolve(goal, scope) is not { } procedure)
        {
            return Drop();
        }

        Value[] arguments = goal is Structure structure ? structure.Arguments : [];
        if (procedure.Native is { } native)
        {
            return RunNative(native, procedure, arguments);
        }

        if (procedure.Property is not null)
        {
            return Mode == RunMode.Generation ? Sampler!.ChooseConformer(procedure, goal)
                : Mode == RunMode.Program ? Drop()
                : Judge.Conforms(procedure, goal);
        }

        if (
            procedure.Enumerates
            && Mode is RunMode.Program or RunMode.Entailment
            && WouldEnumerate(procedure, arguments[0].Deref()) is { } unbound
        )
        {
            // Enumerating binds the variable, so where that is all that matters, the test may simply fail.
            return (Mode == RunMode.Program || unbound.Age >= Store.GuardedBefore || Current.Commits) && Drop();
        }

        RunTimeContract? contracts = scope.Contracts;
        activation ??= Mode == RunMode.Program && scope.Parent is null ? QueryActivation : null;
        if (Mode == RunMode.Program && procedure.Assertions.Length > 0 && !Checks!.Enter(procedure, goal, ref contracts, ref activation))
        {
            return false;
        }

        if (
            !procedure.RunsFromClauses
            || (procedure.IsDynamic && !Database.Exists(procedure))
            || (Mode == RunMode.Program && procedure.Predicate!.Has(PredicateTraits.Annotation))
        )
        {
            return Drop();
        }

        Predicate predicate = procedure.Predicate!;
        if (predicate is { MetaArguments: { } meta, Module: { IsLibrary: false, Dialect: Dialect.Swi } })
        {
            arguments = Qualify(arguments, meta, scope.Context);
        }

        Functor? key = ClauseCode.KeyOf(arguments);
        ClauseCode[] clauses = procedure.IsDynamic ? Database.Read(procedure) : procedure.ClausesFor(key);
        if (Mode == RunMode.Generation)
        {
            clauses = Sampler!.Order(clauses, goal);
        }

        bool isSingleSided = predicate.Clauses is [{ IsSingleSided: true }, ..];
        if (isSingleSided)
        {
            PushChoice(() =>
                Throw(Structure.Of("error", Structure.Of("existence_error", new AtomValue("matching_rule"), new Opaque()), new Opaque()))
            );
        }

        var call = new PendingCall(arguments, key, clauses, scope.SiteOf(goal), contracts, activation, isSingleSided);
        return TryClause(call, NextCandidate(call, 0));
    }

    private bool RunNative(Builtin native, Procedure procedure, Value[] arguments)
    {
        if (Mode == RunMode.Program)
        {
            Checks?.NoteBuiltin();
            return native(this, arguments);
        }

        Value goal = Current.Goal!;
        if (Mode == RunMode.Generation && Sampler!.Intercept(procedure.Functor, arguments) is { } sampled)
        {
            return sampled;
        }

        if (
            Mode == RunMode.Compatibility
            && !Current.Commits
            && arguments is [Value only]
            && only.Deref() is Cell cell
            && Sampler.Examples(procedure.Functor.Name) is { } examples
        )
        {
            // A few values stand for all: one that succeeds settles the question, and their failure says nothing.
            SawUnbound = true;
            return Choose(examples, example => Unify(cell, example));
        }

        if (Mode == RunMode.Compatibility && procedure.Predicate is not null && procedure.Functor.Name != "=" && !Store.IsGround(goal))
        {
            SawUnbound = true;
        }

        return native(this, arguments);
    }

    private Cell? WouldEnumerate(Procedure property, Value argument) =>
        argument as Cell
        ?? (property.Functor.Name is "gnd" or "gndstr" && !argument.IsClosed ? Store.Variables(argument).FirstOrDefault() : null);

    private static Value[] Qualify(Value[] arguments, MetaArgument[] meta, Module caller)
    {
        Value[] qualified = [.. arguments];
        for (int i = 0; i < qualified.Length; i++)
        {
            if (meta[i].Kind != MetaKind.Plain && qualified[i].Deref().Match(":", 2) is null)
            {
                qualified[i] = Structure.Of(":", new AtomValue(caller.Name, new ValueOrigin(caller, null)), qualified[i]);
            }
        }

        return qualified;
    }

    private int NextCandidate(in PendingCall call, int from)
    {
        int index = from;
        while (call.Key is { } key && index < call.Clauses.Length && call.Clauses[index].Key is { } other && other != key)
        {
            index++;
        }

        Store.Spend((index - from) / 4);
        return index;
    }

    private void PushClauses(PendingCall call, int index) => PushChoice(() => TryClause(call, index));

    private bool TryClause(in PendingCall call, int index)
    {
        int mark = Store.Mark;
        for (int later; index < call.Clauses.Length; index = later)
        {
            ClauseCode clause = call.Clauses[index];
            later = NextCandidate(call, index + 1);
            int barrier = choices.Count;
            long now = Store.Now;
            if (later < call.Clauses.Length)
            {
                PushClauses(call, later);
            }

            Value?[] slots = clause.SlotCount == 0 ? [] : new Value?[clause.SlotCount];
            if (!UnifyHead(clause, call.Arguments, slots) || (call.IsSingleSided && NeedsInstance(mark, now)))
            {
                CutTo(barrier);
                Store.Undo(mark);
                continue;
            }

            call.Activation?.Clause = clause.Clause;
            if (Mode == RunMode.Program)
            {
                Checks?.NoteClause(clause);
            }

            if (clause.Body.IsAtom("true"))
            {
                return true;
            }

            var scope = new ClauseContext(clause.Module, clause.Module.IsLibrary ? Current.Scope.Context : clause.Module)
            {
                Parent = Current.Scope,
                Site = call.Site,
                Contracts = call.Contracts,
                IsCalled = clause.Clause is null,
                IsQualified = clause.Clause is null,
            };

            // Committing to a rule also takes away the choice that raises the error for no matching rule.
            return Push(Store.Instantiate(clause.Body, slots), scope, call.IsSingleSided ? barrier - 1 : barrier, clause.Cuts);
        }

        return false;
    }

    private bool NeedsInstance(int mark, long now)
    {
        bool bound = Store.BoundOlder(mark, now);
        SawUnbound |= bound;
        return bound;
    }

    private bool UnifyHead(ClauseCode clause, Value[] arguments, Value?[] slots)
    {
        Value[] head = clause.Head;
        for (int i = 0; i < head.Length; i++)
        {
            if (!Store.UnifyStored(head[i], arguments[i], slots))
            {
                return false;
            }
        }

        return true;
    }

    private readonly record struct PendingCall(
        Value[] Arguments,
        Functor? Key,
        ClauseCode[] Clauses,
        ValueOrigin? Site,
        RunTimeContract? Contracts,
        Activation? Activation,
        bool IsSingleSided
    );
}
