using Hiord.Interpreter;
using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Loading.Building;
using Hiord.Loading.Finding;
using Hiord.Loading.Running.Builtins;
using Hiord.Loading.Running.State;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Running;

/// <summary>
/// Runs goals against the half-loaded project, within a budget and with no side effect. What they assert stays for later goals.
/// </summary>
internal sealed class LoadTimeRunner : IProgram
{
    private const PredicateTraits Unrunnable =
        PredicateTraits.Foreign | PredicateTraits.Incomplete | PredicateTraits.Tabled | PredicateTraits.Blocked;

    private readonly GoalRunner runner;
    private readonly ContextBuiltins context;
    private readonly PathBuiltins paths;
    private readonly ReflectionBuiltins reflection;
    private readonly Stack<ModuleBuilder> open = [];

    /// <summary>The dynamic predicates that a goal which was not run, or was run only perhaps, may have changed.</summary>
    private readonly HashSet<Predicate> doubtful = [];

    /// <summary>
    /// The dynamic predicates that a module other than their own has changed since the last file that nothing loads began.
    /// </summary>
    private readonly HashSet<Predicate> changedFromOutside = [];

    /// <summary>Those changed so before it. The user may start from either file alone, so a directive cannot count on the change.</summary>
    private readonly HashSet<Predicate> changedByOtherStarts = [];

    private LoadTimeObserver? observer;

    public LoadTimeRunner(SourceFinder finder)
    {
        State = new LoadState(finder);
        (context, paths, reflection) = (new ContextBuiltins(State), new PathBuiltins(State), new ReflectionBuiltins(State));
        runner = new GoalRunner(this);
        Program.Asserted = predicate => ChangedClauses(predicate) ?? [];
        Program.Changed = (predicate, clause) =>
        {
            if (clause is null)
            {
                runner.NoteDeclaration();
            }
            else
            {
                runner.NoteClause(predicate!, clause);
            }
        };
    }

    public LoadState State { get; }

    /// <summary>For an observer of the host's own.</summary>
    public Machine Machine => runner.Machine;

    public LoadTimeProgram Program => State.Program;

    /// <summary>The host's further built-ins. They hide the library's, and may use <see cref="State"/>.</summary>
    public Dictionary<Functor, Builtin> MoreBuiltins { get; } = [];

    public bool ChangesArithmetic => State.Flags.Keys.Any(key => key.Flag is "prefer_rationals" or "iso");

    public void BeginFile(SourceFile file, ModuleBuilder builder)
    {
        State.LoadedFiles[file.Path] = builder;
        if (open.TryPeek(out ModuleBuilder? loader))
        {
            Program.Touch(loader);
        }

        open.Push(builder);
    }

    public void EndFile()
    {
        Program.Touch(open.Pop());
        if (open.Count == 0)
        {
            changedByOtherStarts.UnionWith(changedFromOutside);
            changedFromOutside.Clear();
        }
    }

    /// <summary>Takes in the clauses, declarations and imports that have been read. Each run does so by itself.</summary>
    public void CatchUp(ModuleBuilder builder)
    {
        Program.Touch(builder);
        Program.CatchUp();
    }

    /// <summary>
    /// Runs a goal in a module to its first answer. The answer's variables are numbered afresh from 0. Its parts keep their names and
    /// spans where they come from the term at <paramref name="point"/>, and otherwise have that term's span.
    /// </summary>
    public GoalResult Run(LoadPoint point, Term goal, Module module, int steps, Declarer? declare = null)
    {
        GoalResult result = Run(point, goal, module, steps, RunMode.Closed, new LoadTimeObserver(runner.Machine, State, declare));
        if (result.Rest is { } rest)
        {
            Doubt(new PossibleCalls(Program, rest));
        }

        return result;
    }

    /// <summary>Runs a goal. After an unknown outcome the caller must <see cref="Doubt"/> what the rest may call.</summary>
    public GoalResult Run(LoadPoint point, Term goal, Module module, int steps, RunMode mode, LoadTimeObserver steering)
    {
        CatchUp(point.Builder);
        (LoadPoint, RunMode, LoadTimeObserver?) outer = (State.Point, State.Mode, observer);
        (State.Point, State.Mode, observer) = (point, mode, steering);
        GoalResult result = runner.Run(goal, module, steps, point.Place, steering);
        (State.Point, State.Mode, observer) = outer;
        return result;
    }

    public LoadTimeObserver NewObserver(Declarer? declare) => new(runner.Machine, State, declare);

    /// <summary>The clauses that a dynamic predicate has after the runs so far; null if no run has changed it.</summary>
    public ClauseCode[]? ChangedClauses(Predicate predicate) => runner.Machine.ChangedClauses(predicate);

    /// <summary>Takes back what a run has asserted and retracted.</summary>
    public void TakeBack(LoadTimeObserver run)
    {
        foreach ((Predicate predicate, ClauseCode[]? clauses) in run.Changed)
        {
            runner.Machine.RestoreClauses(predicate, clauses);
        }
    }

    /// <summary>Forgets the state that some calls may have changed.</summary>
    public void Doubt(PossibleCalls calls)
    {
        void DoubtAll(Module module) => doubtful.UnionWith(Program.PredicatesOf(module).Where(each => each.Has(PredicateTraits.Dynamic)));
        calls.CallersOfUnknown.ToList().ForEach(DoubtAll);
        foreach ((Term goal, Module module) in calls.Goals)
        {
            if (goal is Compound { Name: "nb_setval" or "b_setval", Arity: 2 })
            {
                State.Globals.Clear();
            }
            else if (NameOf(goal) is "erase" or "abolish" or "copy_predicate_clauses" or "unload_file"
                || (goal is Compound load && BuiltinCatalog.Has(goal, BuiltinRoles.LoadsFiles) && !Terms.IsGround(load.Arguments[0])))
            {
                DoubtAll(module);
            }

            if (goal is Compound { Arguments: [var clause, ..] } && BuiltinCatalog.Has(goal, BuiltinRoles.ChangesClauses))
            {
                (string? qualifier, Term plain) = Unqualify(clause);
                (qualifier, plain) = Unqualify(plain is Compound { Name: ":-", Arguments: [var left, _] } ? left : plain, qualifier);
                Module owner = qualifier is null ? module : Program.FindModule(module, qualifier);
                plain = plain is Compound { Name: ":", Arguments: [_, var inner] } ? inner : plain;
                doubtful.UnionWith(Functor.Of(plain) is not { } functor ? Program.PredicatesOf(owner)
                    : (CreateDynamic(owner, functor) ?? Program.Resolve(owner, functor)) is { } changed ? [changed] : []);
            }
        }
    }

    public Predicate? Resolve(Module module, Functor functor, bool inTest) => Program.Resolve(module, functor);

    public Module? FindModule(Module from, string name) => Program.FindModule(from, name);

    public Builtin? FindBuiltin(Functor functor, bool inTest) =>
        MoreBuiltins.GetValueOrDefault(functor) ?? context.Find(functor) ?? paths.Find(functor) ?? reflection.Find(functor);

    /// <summary>Adding a clause needs no knowledge of the others.</summary>
    public bool MayHaveChanged(Predicate predicate) => State.Mode != RunMode.Guessing
        && (doubtful.Contains(predicate) || (State.Mode == RunMode.Open && changedByOtherStarts.Contains(predicate)))
        && !(runner.Machine.Current.Goal?.Functor is { } goal
            && BuiltinCatalog.Has(goal, BuiltinRoles.AddsClauses | BuiltinRoles.RemovesAllClauses));

    public Procedure Refine(Procedure procedure) => procedure.Predicate is not { Module.IsLibrary: false } predicate
        ? procedure
        : new Procedure(procedure.Functor, predicate)
        {
            IsDeclared = true,
            RunsFromClauses = !predicate.Has(Unrunnable)
                && (predicate.Clauses.Count > 0 || predicate.Has(PredicateTraits.Dynamic | PredicateTraits.Multifile))
                && Program.BuilderOf(predicate.Module)?.UncertainNames.ContainsKey(predicate.Functor.Name) != true
                && predicate.Clauses.TrueForAll(clause =>
                    !clause.MayBeRewritten && clause.IsSingleSided == predicate.Clauses[0].IsSingleSided),
        };

    public Predicate? CreateDynamic(Module module, Functor functor)
    {
        if (module.IsLibrary || Program.ResolveWithoutAutoload(module, functor) is not null)
        {
            return null;
        }

        Predicate created = Program.Define(module, functor, module);
        created.Traits |= PredicateTraits.Dynamic;
        runner.NoteDeclaration();
        return created;
    }

    public void NoteChange(Predicate predicate)
    {
        observer!.Changed.TryAdd(predicate, ChangedClauses(predicate));
        if (predicate.Module != State.Point.Builder.Module)
        {
            State.Point.Builder.Parts.IsAmbient = true;
            changedFromOutside.Add(predicate);
        }

        if (State.Point.Branch is not null || State.Mode == RunMode.Guessing)
        {
            doubtful.Add(predicate);
        }
    }
}
