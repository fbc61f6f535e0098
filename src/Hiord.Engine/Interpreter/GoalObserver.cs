using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;

namespace Hiord.Interpreter;

/// <summary>Keeps what a <see cref="GoalRunner"/> reports of a run that gives no answer. A host derives from it to steer the run.</summary>
internal class GoalObserver(Machine machine) : RunObserver
{
    /// <summary>The ball that nothing caught, in stored form.</summary>
    public Value? Ball { get; private set; }

    /// <summary>Why the run was dropped.</summary>
    public string? Reason { get; private set; }

    /// <summary>What a dropped run left undone; null where that is too large to list.</summary>
    public List<(Value Goal, Module Module)>? Rest { get; private set; }

    protected Machine Machine => machine;

    public override void OnUncaught(Value ball)
    {
        Store store = machine.Store;
        RunDroppedException.ThrowUnless(!store.Any(ball, skipClosed: false, static part => part is FloatValue { IsExact: false }));
        Ball = store.Freeze(ball, out _);
    }

    public override void OnEnding(RunEnding ending)
    {
        if (ending != RunEnding.Dropped)
        {
            return;
        }

        Reason = machine.IsOutOfSteps ? "it takes too many steps"
            : machine.Current?.Goal?.Functor is { } culprit ? $"it calls {culprit}, which cannot be run here"
            : "its answer is not fully known";
        try
        {
            Rest = machine.Current is null ? null : machine.AbandonRest();
        }
        catch (RunDroppedException)
        {
            Rest = null;
        }
    }
}
