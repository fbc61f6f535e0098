using Hiord.Interpreter.Builtins.Core;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Interpreter.Execution;

/// <summary>How a goal finds its predicate, and the predicate its clauses.</summary>
internal sealed partial class Machine
{
    public bool Call(Value closure, Value[] extra, Frame? caller = null, SiteRule sites = SiteRule.OwnIfInline)
    {
        Current = caller ?? Current;
        Module module = Current.Scope.Context;
        Value bare = Unqualify(closure, ref module);
        if (bare is not (AtomValue or Structure))
        {
            throw bare is Cell ? PrologErrors.Instantiation()
            : extra.Length == 0 || Profile.Runtime.RaisesModelledErrors ? PrologErrors.Type("callable", bare)
            : new RunDroppedException();
        }

        ClauseContext scope = CalledScope(module, extra.Length == 0 ? sites : SiteRule.Caller, bare != closure.Deref());
        Activation? activation = null;
        if (Observer.OnClosure(bare, extra, scope, ref activation) is { } replaced)
        {
            return replaced;
        }

        if (Lambdas.IsLambda(bare))
        {
            return Lambdas.Apply(this, (Structure)bare, extra, scope with { Sites = SiteRule.Own });
        }

        Value goal = Bodies.Prepare(Bodies.Extend(bare, extra), Store);
        if (activation is null)
        {
            return Push(goal, scope, choices.Count, Bodies.Cuts(goal));
        }

        Current = new Frame(goal, scope, choices.Count, Next, true);
        return Execute(goal, scope, activation);
    }

    public ClauseContext CalledScope(Module module, SiteRule sites, bool isQualified)
    {
        ClauseContext caller = Current.Scope;
        return new ClauseContext(module, module)
        {
            Parent = caller,
            Site = Current.Goal is { } goal ? caller.SiteOf(goal) : caller.Site,
            Attachment = caller.Attachment,
            IsCalled = true,
            IsQualified = isQualified,
            Sites = sites,
        };
    }

    public Value Unqualify(Value term, ref Module module)
    {
        for (term = term.Deref(); term.Match(":", 2) is { } parts; term = parts[1].Deref())
        {
            Store.Spend(1);
            module =
                parts[0].Deref() is not AtomValue name ? throw new RunDroppedException()
                : name.Source is { } source && source.Module.Name == name.Name ? source.Module
                : procedures.Program.FindModule(module, name.Name) ?? throw new RunDroppedException();
        }

        return term;
    }

    public Procedure? Find(Module module, Functor functor) => procedures.Find(module, functor);

    public Procedure? FindToChange(Module module, Functor functor) =>
        procedures.Program.CreateDynamic(module, functor) is { } created ? procedures.Of(created) : Find(module, functor);

    /// <summary>The predicate that a goal means; null if there is none, or if the reading is in doubt.</summary>
    public Procedure? Resolve(Value goal, ClauseContext scope)
    {
        if (goal.Functor is not { } functor)
        {
            return null;
        }

        ValueOrigin? source = goal.Source;
        bool inTest = Observer.IsTest;
        if (!scope.IsCalled)
        {
            Procedure? callee = source is null ? Find(scope.Module, functor) : (Procedure?)(source.Callee ??= Find(scope.Module, functor));
            return callee ?? (inTest ? procedures.Find(scope.Module, functor, inTest: true) : null);
        }

        Procedure? here = procedures.Find(scope.Module, functor, inTest);
        if (scope.IsQualified || source is null || source.Module == scope.Module)
        {
            return here;
        }

        Procedure? written = procedures.Find(source.Module, functor, inTest);
        if (source.Module.IsLibrary || inTest)
        {
            return written ?? here;
        }

        // SWI-Prolog resolves a closure in the module that calls it, and the analysis in the module that wrote it.
        // Where the two give different predicates, the run is dropped.
        return here is null ? (scope.Module.Profile.Runtime.ResolvesClosuresAtCall ? null : written)
            : written is null || written.Predicate == here.Predicate ? here
            : null;
    }

    private bool Execute(Value goal, ClauseContext scope, Activation? activation = null)
    {
        Observer.OnGoal();
        if (Resolve(goal, scope) is not { } procedure)
        {
            return Observer.OnUndefined(goal, scope) ?? Drop();
        }

        Value[] arguments = goal is Structure structure ? structure.Arguments : [];
        if (procedure.Native is { } native)
        {
            return Observer.OnBuiltin(procedure, arguments) ?? native(this, arguments);
        }

        object? attachment = scope.Attachment;
        if (Observer.OnCall(procedure, goal, ref attachment, ref activation) is { } replaced)
        {
            return replaced;
        }

        if (
            !procedure.RunsFromClauses
            || (procedure.IsDynamic && !Exists(procedure))
            || (!Observer.IsTest && procedure.Predicate!.Has(PredicateTraits.Annotation))
        )
        {
            return Drop();
        }

        Predicate predicate = procedure.Predicate!;
        if (predicate is { MetaArguments: { } meta, Module: { IsLibrary: false, Profile.Semantics.QualifiesEveryMetaArgument: true } })
        {
            arguments = Qualify(arguments, meta, scope.Context);
        }

        Functor? key = ClauseCode.KeyOf(arguments);
        ClauseCode[] clauses = Observer.Order(procedure.IsDynamic ? ReadClauses(procedure) : procedure.ClausesFor(key), goal);
        bool isSingleSided = predicate.Clauses is [{ IsSingleSided: true }, ..];
        if (isSingleSided)
        {
            PushChoice(() =>
                Throw(Structure.Of("error", Structure.Of("existence_error", new AtomValue("matching_rule"), new Opaque()), new Opaque()))
            );
        }

        var call = new PendingCall(arguments, key, clauses, scope.SiteOf(goal), attachment, activation, isSingleSided);
        return TryClause(call, NextCandidate(call, 0));
    }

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
            Observer.OnClause(clause);
            if (clause.Body.IsAtom("true"))
            {
                return true;
            }

            var scope = new ClauseContext(clause.Module, clause.Module.IsLibrary ? Current.Scope.Context : clause.Module)
            {
                Parent = Current.Scope,
                Site = call.Site,
                Attachment = call.Attachment,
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
        if (bound)
        {
            Observer.OnRuleNeedsInstance();
        }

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
        object? Attachment,
        Activation? Activation,
        bool IsSingleSided
    );
}
