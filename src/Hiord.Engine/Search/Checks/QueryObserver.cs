using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Search.Compiled;
using Hiord.Search.Judging;
using Hiord.Search.Sampling;
using Hiord.Search.Violations;

namespace Hiord.Search.Checks;

/// <summary>Runs one query with the run-time checks on, and tells the coverage what it reaches.</summary>
/// <param name="judge">Holds the machine.</param>
/// <param name="sampler">Makes the answers of stand-ins.</param>
/// <param name="input">The unconstrained parts of the query.</param>
/// <param name="coverage">Learns what the run reaches.</param>
/// <param name="judgesBuiltins">Whether an error of a built-in counts as a violation.</param>
internal sealed class QueryObserver(PropertyJudge judge, Sampler sampler, UnconstrainedInput input, Coverage coverage, bool judgesBuiltins)
    : PropertyObserver(judge)
{
    private readonly RunTimeChecks checks = new(judge, input, coverage);

    public CheckFailure? Failure => checks.Failure;

    /// <summary>Is told which clause the query's own call is running.</summary>
    public Activation? QueryActivation { get; init; }

    public RunEnding Solve(Value goal, Module module, int steps, Func<bool> isEnough)
    {
        Judge.RunningQuery = this;
        RunEnding ending = Machine.Solve(goal, module, this, steps, isEnough);
        Judge.RunningQuery = null;
        return ending;
    }

    public override bool Check(Value formula, bool isTrusted) => checks.Point(formula, isTrusted);

    public override void OnGoal()
    {
        if (coverage.Unconfirmed.Length > 0 && checks.Site?.Place is { } place)
        {
            foreach (UnconfirmedViolation violation in coverage.Unconfirmed)
            {
                violation.NoteGoal(place, Machine.Current.Scope);
            }
        }
    }

    public override bool? OnBuiltin(Procedure procedure, Value[] arguments)
    {
        if (judgesBuiltins)
        {
            coverage.Reach(checks.Site);
        }

        return null;
    }

    public override bool? OnCall(Procedure procedure, Value goal, ref object? attachment, ref Activation? activation)
    {
        var callee = (SpecifiedProcedure)procedure;
        if (callee.Property is not null || EnumeratedVariable(callee, goal) is not null)
        {
            return Machine.Drop();
        }

        activation ??= Machine.Current.Scope.Parent is null ? QueryActivation : null;
        if (callee.Assertions.Length == 0)
        {
            return null;
        }

        var contracts = (RunTimeContract?)attachment;
        bool goesOn = checks.Enter(callee, goal, ref contracts, ref activation);
        attachment = contracts;
        return goesOn ? null : false;
    }

    public override bool? OnClosure(Value closure, Value[] extra, ClauseContext scope, ref Activation? activation) =>
        scope.Attachment is not null && !checks.EnterClosure(closure, extra, scope, out activation) ? false
        : StandInName.Is(closure) ? StandIn.Call(Judge, sampler, closure, extra, (RunTimeContract?)scope.Attachment)
        : null;

    public override void OnClause(ClauseCode clause) => coverage.Reach(clause);

    public override bool OnError(PrologErrorException error)
    {
        if (error.IsMisuse)
        {
            NoteMisuse(error.Formal);
        }

        return true;
    }

    /// <summary>An error that the program catches is no violation.</summary>
    public override void OnCaught() => checks.Failure = null;

    /// <summary>
    /// A run that is over its budget is mostly a loop, and says nothing. Verdicts are about finite terms, so nothing is
    /// missed past a cyclic one. Any other dropped run might have gone on to a violation.
    /// </summary>
    public override void OnEnding(RunEnding ending)
    {
        Store store = Machine.Store;
        if (coverage.Unconfirmed.Length > 0 && store.Spent <= store.Limit)
        {
            HashSet<Place>? unfinished = ending == RunEnding.Dropped && !store.HasMetCycle ? Machine.UnfinishedGoals() : null;
            Array.ForEach(coverage.Unconfirmed, violation => violation.NoteEnding(unfinished));
        }
    }

    /// <summary>Takes note of an instantiation or type error that the current goal raises.</summary>
    private void NoteMisuse(Value formal)
    {
        if (Machine.Current.Goal is not { } goal || checks.Site is not { Place: { } place } site)
        {
            return;
        }

        Target target = new(ConditionKind.Site, place);
        coverage.NoteViolation(target);

        // Refusing bad input is what must_be/2 is called for.
        if (goal.Match("must_be", 2) is not null)
        {
            return;
        }

        Value culprit = formal is Structure ? AtomValue.True : goal.Match("is", 2)?[1] ?? goal;
        ClauseContext scope = Machine.Current.Scope;
        if ((judgesBuiltins && !input.MayCause(culprit)) || Array.Exists(coverage.Unconfirmed, one => one.IsShownBy(target, scope)))
        {
            checks.Failure = new CheckFailure(target, Machine.Store.Freeze(goal, out _), AssertionOrigin.Library, scope)
            {
                Callee = site.Callee?.Predicate ?? Machine.Resolve(goal, scope)?.Predicate,
                Site = site,
            };
        }
    }
}
