using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Builtins.Core;
using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Search.Compiled;
using Hiord.Search.Judging;
using Hiord.Search.Violations;
using Hiord.Specs.Assertions;

namespace Hiord.Search.Checks;

/// <summary>
/// The semantics with assertions, for one query: the run stops at its first violated condition. Where a condition that
/// comes first cannot be decided, the run is dropped, since a later violation might not be the first.
/// </summary>
/// <param name="judge">Decides the formulas, on the machine that runs the query.</param>
/// <param name="input">The unconstrained parts of the query.</param>
/// <param name="coverage">Learns what the run reaches.</param>
internal sealed class RunTimeChecks(PropertyJudge judge, UnconstrainedInput input, Coverage coverage)
{
    private readonly Machine machine = judge.Machine;

    /// <summary>The violated condition. A built-in's error is only one if the run ends by it.</summary>
    public CheckFailure? Failure { get; set; }

    private Store Store => machine.Store;

    /// <summary>The goal of the project that a violation by the current goal is reported at.</summary>
    public ValueOrigin? Site => machine.Current.Goal is { } goal ? machine.Current.Scope.SiteOf(goal) : null;

    /// <summary>Checks a call of an asserted predicate, and arranges for its answers to be checked.</summary>
    public bool Enter(SpecifiedProcedure procedure, Value goal, ref RunTimeContract? contracts, ref Activation? activation)
    {
        Value[] arguments = goal is Structure structure ? structure.Arguments : [];
        ValueOrigin? site = Site;
        coverage.Reach(site);
        List<RunTimeContract?> passed = [];
        (CheckOutcome calls, List<Watch>? watches) = TestCalls(procedure.Assertions, arguments, passed);
        RunTimeContract? common = CommonContracts(passed);
        if (calls == CheckOutcome.Maybe && site?.Place is { } unsure)
        {
            coverage.NoteViolation(new Target(ConditionKind.Site, unsure));
        }

        bool IsWatched(RunTimeContract? way) => RunTimeContract.Links(way).All(one => !one.IsWeak || Holds(common, one));
        if (calls == CheckOutcome.Maybe && passed.Count > 1 && !passed.Exists(IsWatched))
        {
            // The site may be violated by a weak closure that is not watched, and then nothing later is the first.
            return machine.Drop();
        }

        if (calls == CheckOutcome.No || common is not null)
        {
            Assertion first = Array.Find(procedure.Assertions, code => code.Assertion.StatesCalls)!.Assertion;
            Target target = site?.Place is { } place ? new(ConditionKind.Site, place) : new(ConditionKind.Calls, first.Place);
            var failure = new CheckFailure(target, Store.Freeze(goal, out _), first.Origin, machine.Current.Scope)
            {
                Callee = procedure.Predicate,
                Site = site,
            };
            if (calls == CheckOutcome.No)
            {
                bool isTrusted = Array.TrueForAll(procedure.Assertions, code => !code.Assertion.StatesCalls || code.Assertion.IsTrusted);
                return isTrusted ? machine.Drop() : Violate(failure, goal);
            }

            contracts = Extend(contracts, common, goal, failure);
        }

        if (calls == CheckOutcome.Unknown)
        {
            return machine.Drop();
        }

        if (watches is not null)
        {
            WatchAnswers(watches, goal, arguments, activation ??= new Activation());
        }

        return true;
    }

    /// <summary>Checks a call of a closure against the predicate properties that it was passed under.</summary>
    public bool EnterClosure(Value closure, Value[] extra, ClauseContext scope, out Activation? activation)
    {
        activation = null;
        for (RunTimeContract? contract = (RunTimeContract?)scope.Attachment; contract is not null; contract = contract.Next)
        {
            Store.Spend(1);
            if (contract.Closure != closure || contract.Property.Arity != extra.Length)
            {
                continue;
            }

            coverage.Reach(scope.Site);
            Value[] arguments = [.. extra, .. contract.Parameters];
            Value goal = Lambdas.IsLambda(closure) ? new Structure("call", [closure, .. extra]) : Bodies.Extend(closure, extra);
            (CheckOutcome calls, List<Watch>? watches) =
                TestCalls([.. contract.Property.Assertions.Select(judge.Code.CodeOf)], arguments, null);
            if (calls is CheckOutcome.No && scope.Site?.Place is { } place)
            {
                var target = new Target(ConditionKind.Site, place);
                return Violate(new CheckFailure(target, Store.Freeze(goal, out _), AssertionOrigin.Written, scope)
                {
                    Callee = contract.Property.Predicate,
                }, goal);
            }

            if (calls is CheckOutcome.No or CheckOutcome.Unknown)
            {
                return machine.Drop();
            }

            if (calls is CheckOutcome.Maybe && scope.Site?.Place is { } unsure)
            {
                coverage.NoteViolation(new Target(ConditionKind.Site, unsure));
            }

            if (contract is { IsWeak: true, Passing: { } passing } && watches is not null)
            {
                Activation running = activation ??= new Activation();
                machine.Push(() => watches.TrueForAll(watch => TestPost(watch, arguments) is var post && post <= CheckOutcome.Maybe
                    || (post == CheckOutcome.No && watch.Pre == CheckOutcome.Yes
                        ? Violate(passing with
                        {
                            Observed = Store.Freeze(goal, out _),
                            Clause = running.Clause,
                            Scope = scope,
                            Site = null
                        }, goal)
                        : machine.Drop())));
            }
        }

        return true;
    }

    /// <summary>Runs <c>check/1</c>, or <c>trust/1</c>.</summary>
    public bool Point(Value formula, bool isTrusted)
    {
        ValueOrigin? site = Site;
        coverage.Reach(site);
        CheckOutcome truth = TestPoint(formula, 0);
        if (truth == CheckOutcome.Maybe && site?.Place is { } unsure)
        {
            coverage.NoteViolation(new Target(ConditionKind.Point, unsure));
        }

        return truth switch
        {
            CheckOutcome.Yes or CheckOutcome.Maybe => true,
            CheckOutcome.No when !isTrusted && site?.Place is { } place => Violate(
                new CheckFailure(new Target(ConditionKind.Point, place), Store.Freeze(formula, out _), AssertionOrigin.Written,
                    machine.Current.Scope)
                { Site = site },
                formula),
            _ => machine.Drop(),
        };
    }

    private CheckOutcome TestPoint(Value formula, int depth)
    {
        Store.CheckDepth(depth);
        if (formula.Deref() is not Structure { Name: "," or ";", Arguments: [Value left, Value right] } pair)
        {
            return judge.Decide([[formula]], [], machine.Current.Scope.Module);
        }

        (CheckOutcome a, CheckOutcome b) = (TestPoint(left, depth + 1), TestPoint(right, depth + 1));
        return (a > b) == (pair.Name == ",") ? a : b;
    }

    private (CheckOutcome Calls, List<Watch>? Watches) TestCalls(
        AssertionCode[] assertions,
        Value[] arguments,
        List<RunTimeContract?>? passed
    )
    {
        CheckOutcome? calls = null;
        List<Watch>? watches = null;
        foreach (AssertionCode code in assertions)
        {
            bool statesCalls = code.Assertion.StatesCalls;
            if (!statesCalls && !code.SaysMoreThanCalls)
            {
                continue;
            }

            CheckOutcome pre = judge.Decide(code.Pre, code.Slots(arguments), code.Assertion.Module, statesCalls ? passed : null);
            calls = statesCalls && !(calls < pre) ? pre : calls;
            if (pre != CheckOutcome.No && code.SaysMoreThanCalls)
            {
                (watches ??= []).Add(new Watch(code, pre));
            }
        }

        return (calls ?? CheckOutcome.Yes, watches);
    }

    private CheckOutcome TestPost(Watch watch, Value[] arguments) =>
        judge.Decide(watch.Code.Post, watch.Code.Slots(arguments), watch.Code.Assertion.Module);

    private void WatchAnswers(List<Watch> watches, Value goal, Value[] arguments, Activation activation)
    {
        ValueOrigin? site = Site;
        ClauseContext scope = machine.Current.Scope;
        int answers = 0;
        bool Break(Watch watch, ConditionKind kind)
        {
            Assertion assertion = watch.Code.Assertion;
            return watch.Pre != CheckOutcome.Yes || assertion.IsTrusted || (watch.Code.IsModelessDet && input.HasOpenParts)
                ? machine.Drop()
                : Violate(
                    new CheckFailure(new Target(kind, assertion.Place), Store.Freeze(goal, out _), assertion.Origin, scope)
                    {
                        Clause = answers > 0 ? activation.Clause : null,
                        Site = site,
                    },
                    kind == ConditionKind.Comp && answers == 0 ? AtomValue.True : goal);
        }

        watches.ForEach(watch => coverage.Reach(watch.Code.Assertion));

        // A cut or an error takes this choice away, so it is only reached when the call has truly run out of answers.
        if (watches.Find(watch => watch.Code.MustSucceed) is { } total)
        {
            machine.PushChoice(() => answers == 0 && Break(total, ConditionKind.Comp));
        }

        machine.Push(() =>
        {
            answers++;
            foreach (Watch watch in watches)
            {
                CheckOutcome post = TestPost(watch, arguments);
                if (post == CheckOutcome.Maybe)
                {
                    coverage.NoteViolation(new Target(ConditionKind.Success, watch.Code.Assertion.Place));
                }
                else if (post > CheckOutcome.Maybe)
                {
                    return post == CheckOutcome.No ? Break(watch, ConditionKind.Success) : machine.Drop();
                }
            }

            return watches.Find(watch => answers > watch.Code.MostAnswers) is not { } exceeded || Break(exceeded, ConditionKind.Comp);
        });
    }

    /// <summary>The contracts that every satisfied pre-condition has in common. Breaking any other need not violate the call.</summary>
    private RunTimeContract? CommonContracts(List<RunTimeContract?> ways) =>
        ways.Count <= 1
            ? ways.FirstOrDefault()
            : RunTimeContract.Links(ways[0])
                .Where(contract => ways.TrueForAll(way => Holds(way, contract)))
                .Reverse()
                .Aggregate((RunTimeContract?)null, (rest, contract) => contract with { Next = rest });

    private bool Holds(RunTimeContract? contracts, RunTimeContract wanted) =>
        RunTimeContract.Links(contracts)
            .Any(known =>
            {
                Store.Spend(1);
                return known.Closure == wanted.Closure
                    && known.Property == wanted.Property
                    && known.Parameters.Zip(wanted.Parameters).All(pair => TermOrder.AreIdentical(Store, pair.First, pair.Second));
            });

    /// <summary>
    /// Adds the closures that a call passes. In <c>p(F, F)</c> a later call of <c>F</c> may be by either argument, so it is left
    /// out.
    /// </summary>
    private RunTimeContract? Extend(RunTimeContract? contracts, RunTimeContract? passed, Value goal, CheckFailure passing)
    {
        foreach (RunTimeContract added in RunTimeContract.Links(passed).Where(contract => !Holds(contracts, contract)))
        {
            int occurrences = 0;
            RunTimeContract link = added with { Passing = passing, Next = contracts };
            coverage.PassWeakly(link, Store);
            contracts = Store.Any(goal, skipClosed: false, part => part == added.Closure && ++occurrences > 1) ? contracts : link;
        }

        return contracts;
    }

    /// <summary>A PlDoc line describes the intended use, so input that it says nothing about does not refute it.</summary>
    private bool Violate(CheckFailure failure, Value offender)
    {
        coverage.NoteViolation(failure.Target);
        if (failure.Origin == AssertionOrigin.PlDoc
            && input.MayCause(failure.Target.Kind == ConditionKind.Success ? AtomValue.True : offender))
        {
            return machine.Drop();
        }

        Failure = failure with { HasArbitraryInput = input.MayCause(offender) };
        return machine.End(RunEnding.Violated);
    }

    /// <summary>An assertion whose pre-condition held at a call, or may have.</summary>
    private sealed record Watch(AssertionCode Code, CheckOutcome Pre);
}
