using Hiord.Base.Budgets.Input;
using Hiord.Interpreter;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Expansion.Hooks.Finding;
using Hiord.Loading.Running;
using Hiord.Loading.Running.State;
using Hiord.Platform.Builtins;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Hooks.Calling;

/// <summary>
/// Runs one clause of a hook on the interpreter. Where it meets goals that cannot be run, it is run again under every combination of
/// their success and failure. So a hook that fails whatever they do is known to fail, and of any other the shapes of its answers are known.
/// <code>
/// term_expansion(key(K), key(U)) :- rdf_global_id(K, U).   % may give key(?), and touches no other predicate
/// </code>
/// </summary>
internal sealed class HookRunner
{
    /// <summary>A Unicode noncharacter keeps a program from naming it.</summary>
    private static readonly Atom Entry = new("hook\uFDD1");

    private readonly LoadTimeRunner runner;
    private readonly HashSet<(ExpansionHook, ModuleBuilder)> doubted = [];
    private readonly Dictionary<ExpansionHook, int> exhaustions = [];
    private Func<IMachine, bool>? start;

    public HookRunner(LoadTimeRunner runner)
    {
        this.runner = runner;
        runner.MoreBuiltins[new Functor(Entry.Name, 0)] = (machine, _) => start!(machine);
        HookBuiltins.AddTo(runner);
    }

    /// <summary>Runs a hook on a term.</summary>
    /// <param name="hook">The hook.</param>
    /// <param name="input">The term or goal.</param>
    /// <param name="call">Where it stands.</param>
    /// <param name="isTrial">Whether to take back what it asserts and retracts, since the real system may not make this call.</param>
    public HookResult Run(ExpansionHook hook, Term input, HookCall call, bool isTrial = false)
    {
        HookResult result = new();
        List<bool> assumptions = [];
        for (int runs = 1; ; runs++)
        {
            if (runs > LoadingLimits.HookRuns || assumptions.Count > LoadingLimits.HookAssumptions
                || exhaustions.GetValueOrDefault(hook) >= LoadingLimits.HookExhaustions)
            {
                GiveUp(result, input, "takes too many steps");
                break;
            }

            HookObserver observer = new(runner, call.Terms, assumptions, call.Qualifier, call.IsAnywhere);
            bool isFinished = RunOnce(hook, input, call, observer, result);
            if (isTrial || result.Doubt is not null)
            {
                runner.TakeBack(observer);
            }

            // The next combination: the last goal that had its likely outcome now has the other.
            int last = assumptions.LastIndexOf(true);
            if (!isFinished || last < 0)
            {
                break;
            }

            assumptions.RemoveRange(last, assumptions.Count - last);
            assumptions.Add(false);
        }

        if (result.Doubt is not null && !isTrial && doubted.Add((hook, call.Point.Builder)))
        {
            runner.Doubt(CallsOf(hook));
        }

        return result;
    }

    public PossibleCalls CallsOf(ExpansionHook hook) => new(runner.Program, [(hook.Clause.Body, hook.Clause.Module)]);

    private static void GiveUp(HookResult result, Term input, string why)
    {
        result.MayGiveOthers = result.Answers.Count > 0;
        result.Answers.AddRange(result.MayGiveOthers ? [] : [new Atom(Conversion.UnknownTerm, input.Span)]);
        result.MayPass = result.MayCutOff = true;
        result.Doubt ??= why;
    }

    /// <summary>What a hook adds to a rule is blamed on its head, so that it overlaps no goal that was written.</summary>
    private static Span SpanOfNewParts(ExpansionHook hook, Term input) =>
        !hook.OfGoals && input is Compound { Name: ":-" or "-->" or "=>", Arguments: [var head, _] } ? head.Span : input.Span;

    private static bool Defines(Functor goal) =>
        goal.Name is "compile_aux_clauses" or "$compile_aux_clauses" or "$store_clause"
            || BuiltinCatalog.Has(goal, BuiltinRoles.LoadsFiles);

    /// <summary>False where the run could not be followed to its end, so that further ones would tell nothing.</summary>
    private bool RunOnce(ExpansionHook hook, Term input, HookCall call, HookObserver observer, HookResult result)
    {
        Value given;
        try
        {
            given = call.Terms.ValueOf(input);
        }
        catch (RunDroppedException)
        {
            GiveUp(result, input, "is given a term that is nested too deeply");
            return false;
        }

        (Term? answer, bool hasPassed) = (null, false);
        bool Accept(Value output)
        {
            RunDroppedException.ThrowUnless(!runner.Machine.HasDelayedGoals);

            // SWI-Prolog asks for another answer where a goal comes back unchanged.
            Term read = call.Terms.TermOf(output, SpanOfNewParts(hook, input));
            if (hook.OfGoals && (output.Deref() == given.Deref() || (!TermTraversal.Contains(read, HookEffects.IsUnknown)
                && Terms.AreIdentical(read, call.Terms.TermOf(given, input.Span)))))
            {
                return false;
            }

            answer = read;
            result.MayBindSource |= hook.OfGoals && call.Terms.IsSourceBound;
            return true;
        }

        start = machine =>
        {
            int barrier = machine.ChoiceCount;
            machine.PushChoice(() => hasPassed = true);
            Value output = machine.Store.Fresh();
            return machine.Push(() => Accept(output)) && Enter(machine, hook, given, output, barrier);
        };
        int steps = call.IsAnywhere ? LoadingLimits.HookProbeSteps : LoadingLimits.HookSteps;
        GoalResult run = runner.Run(call.Point, Entry, hook.Clause.Module, steps, RunMode.Closed, observer);
        result.Doubt ??= observer.Skipped is [var first, ..] ? WhyNotRun(first) : null;
        result.MayDefine |= observer.Skipped.Exists(Defines);
        if (run.Outcome == GoalOutcome.Unknown || (observer.MayHaveMissedAnswers && answer is null))
        {
            exhaustions[hook] = exhaustions.GetValueOrDefault(hook) + (observer.RanOutOfSteps && !call.IsAnywhere ? 1 : 0);
            GiveUp(result, input, observer.RanOutOfSteps ? "takes too many steps" : "cannot be run to its end");
            return false;
        }

        if (run.Outcome == GoalOutcome.Threw && observer.Skipped.Count == 0)
        {
            // The system prints the error and leaves the clause out, so we know no clause to put in its place.
            result.Answers.Add(input);
            result.Doubt = "raises an error on a term that it is given";
        }

        result.Answers.AddRange(answer is null ? [] : [answer]);
        result.MayPass |= hasPassed;
        result.MayCutOff |= run.Outcome == GoalOutcome.Failed;
        if (answer is not null
            && (TermTraversal.Contains(answer, HookEffects.IsUnknown)
                || (!hook.OfGoals && HookEffects.Sentences(answer).Any(each => each is Variable))))
        {
            result.Doubt ??= "gives a term that is not fully known";
        }

        if (observer.HasGuessed)
        {
            GiveUp(result, input, "expands a term itself");
        }

        return !observer.HasGuessed;
    }

    private static string WhyNotRun(Functor goal) =>
        goal.Name == Entry.Name ? "matches a term that is not fully known" : $"calls {goal}, which cannot be run before the program is";

    private static bool Enter(IMachine machine, ExpansionHook hook, Value input, Value output, int barrier)
    {
        // The positions of subterms, which the hooks with four arguments get, may be left unbound.
        (ClauseCode code, Store store) = (hook.Code, machine.Store);
        Value[] arguments = hook.Functor.Arity == 2 ? [input, output] : [input, store.Fresh(), output, store.Fresh()];
        var slots = new Value?[code.SlotCount];
        bool isMatched = true;
        for (int i = 0; i < arguments.Length && isMatched; i++)
        {
            try
            {
                isMatched = store.UnifyStored(code.Head[i], arguments[i], slots);
            }
            catch (RunDroppedException)
            {
                // The parts that were not compared may be anything.
                slots = [.. slots.Select(Value? (slot) => slot ?? new Opaque())];
                machine.Push(Structure.Of("=", new Opaque(), AtomValue.True));
            }
        }

        // As a called goal the body remembers no callee, which matters since the program is still growing.
        ClauseContext scope = new(code.Module, code.Module) { IsCalled = true, IsQualified = true };
        return isMatched && machine.Push(store.Instantiate(code.Body, slots), scope, barrier, code.Cuts);
    }
}

/// <summary>Where a hook is called.</summary>
/// <param name="Point">The term that is being read.</param>
/// <param name="Terms">Its parts as the interpreter sees them.</param>
/// <param name="Qualifier">The module that a goal stands under, if that is another.</param>
internal sealed record HookCall(LoadPoint Point, HookTerms Terms, string? Qualifier)
{
    /// <summary>The result is to hold at every place, so the hook may learn nothing about this one.</summary>
    public bool IsAnywhere { get; init; }
}
