namespace Hiord.Loading.Expansion.Hooks.Calling;

/// <summary>
/// Steers one run of a hook past the goals that cannot be run. Each such goal either fails, or succeeds with outputs that are not
/// known. The likely outcome is that a test fails and any other goal succeeds. The n-th assumption says whether the n-th such goal
/// has its likely outcome, and after the last of them all have.
/// </summary>
internal sealed class HookObserver(LoadTimeRunner runner, HookTerms terms, List<bool> assumptions, string? qualifier)
    : LoadTimeObserver(runner.Machine, runner.State, null)
{
    private bool isCollecting;

    /// <summary>The goals that could not be run, in order.</summary>
    public List<Functor> Skipped { get; } = [];

    /// <summary>One of them may have stood under <c>findall/3</c> or the like, where it matters how often it succeeds.</summary>
    public bool MayHaveMissedAnswers { get; private set; }

    public bool RanOutOfSteps { get; private set; }

    public override void OnEnding(RunEnding ending) => RanOutOfSteps = Machine.IsOutOfSteps;

    public override bool? OnBuiltin(Procedure procedure, Value[] arguments)
    {
        isCollecting |= BuiltinCatalog.Has(procedure.Functor, BuiltinRoles.AllSolutions);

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
            return assumptions[Skipped.Count - 1] != BuiltinCatalog.Has(functor, BuiltinRoles.ArithmeticComparison | BuiltinRoles.TypeTest)
                && Machine.Store.Variables(goal).TrueForAll(cell => terms.IsOfSource(cell) || Machine.Unify(cell, new Opaque()));
        }
        catch (RunDroppedException)
        {
            return null;
        }
    }
}
