using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Loading.Running;
using Hiord.Platform.Builtins;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Hooks.Calling;

/// <summary>
/// Steers one run of a hook past the goals that cannot be run. Each such goal either fails, or succeeds with outputs that are not
/// known. The likely outcome is that a test fails and any other goal succeeds. The n-th assumption says whether the n-th such goal
/// has its likely outcome, and after the last of them all have.
/// </summary>
internal sealed class HookObserver(LoadTimeRunner runner, HookTerms terms, List<bool> assumptions, string? qualifier, bool isAnywhere)
    : LoadTimeObserver(runner.Machine, runner.State, null)
{
    private bool isCollecting;

    /// <summary>The goals that could not be run, in order.</summary>
    public List<Functor> Skipped { get; } = [];

    /// <summary>One of them may have stood under <c>findall/3</c> or the like, where it matters how often it succeeds.</summary>
    public bool MayHaveMissedAnswers { get; private set; }

    /// <summary>One of them was given its most likely answer, so the run shows just one of the things that the hook may do.</summary>
    public bool HasGuessed { get; private set; }

    public bool RanOutOfSteps { get; private set; }

    public override void OnEnding(RunEnding ending) => RanOutOfSteps = Machine.IsOutOfSteps;

    public override bool? OnBuiltin(Procedure procedure, Value[] arguments)
    {
        isCollecting |= BuiltinCatalog.Has(procedure.Functor, BuiltinRoles.AllSolutions);

        if (isAnywhere && procedure.Predicate is not null && runner.FindBuiltin(procedure.Functor, inTest: false) is not null)
        {
            // What the loader's own built-ins answer depends on the place.
            return Machine.Drop();
        }

        // While `m:Goal` is expanded, m is the module that is being read.
        return qualifier is not null && procedure.Functor is ("prolog_load_context", 2) && arguments[0].Deref().IsAtom("module")
            ? Machine.Unify(arguments[1], new AtomValue(qualifier))
            : base.OnBuiltin(procedure, arguments);
    }

    public override bool? OnDropped()
    {
        if (Machine.Current.Goal is not { Functor: { } functor } goal)
        {
            return null;
        }

        if (assumptions.Count == Skipped.Count)
        {
            assumptions.Add(true);
        }

        Skipped.Add(functor);
        MayHaveMissedAnswers |= isCollecting;
        try
        {
            // Most terms expand to themselves, and a grammar rule in the answer is translated later.
            if (goal is Structure { Name: "expand_term" or "expand_goal", Arguments: [var input, var output] })
            {
                HasGuessed = true;
                return Machine.Unify(input, output);
            }

            return assumptions[Skipped.Count - 1] != BuiltinCatalog.Has(functor, BuiltinRoles.ArithmeticComparison | BuiltinRoles.TypeTest)
                && Machine.Store.Variables(goal).TrueForAll(cell => terms.IsOfSource(cell) || Machine.Unify(cell, new Opaque()));
        }
        catch (RunDroppedException)
        {
            return null;
        }
    }
}
