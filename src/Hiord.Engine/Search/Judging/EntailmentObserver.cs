using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Search.Judging;

/// <summary>Looks for an answer of a property that binds none of its variables: <c>list([X])</c> has one, <c>list(X)</c> none.</summary>
internal sealed class EntailmentObserver(PropertyJudge judge) : PropertyObserver(judge)
{
    public override bool IsTest => true;

    public override bool GuardsVariables => true;

    /// <summary>Enumerating binds the variable. If it is the literal's own and no cut lies ahead, the branch may simply fail.</summary>
    public override bool? OnCall(Procedure procedure, Value goal, ref object? attachment, ref Activation? activation) =>
        EnumeratedVariable(procedure, goal) is { } unbound
            ? (unbound.Age >= Machine.Store.GuardedBefore || Machine.Current.Commits) && Machine.Drop()
            : base.OnCall(procedure, goal, ref attachment, ref activation);

    /// <summary>Every answer down this branch binds the literal. It matters only if a cut ahead may remove other branches.</summary>
    public override bool OnGuardedBinding(Frame frame) => frame.Commits;
}
