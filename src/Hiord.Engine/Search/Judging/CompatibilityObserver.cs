using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Search.Judging;

/// <summary>Looks for any answer of a property under <c>compat</c>.</summary>
internal sealed class CompatibilityObserver(PropertyJudge judge) : PropertyObserver(judge)
{
    public override bool IsTest => true;

    public override bool GuardsVariables => true;

    /// <summary>Whether the run has relied on a variable being unbound. If so, an instance may succeed where the literal fails.</summary>
    public bool SawUnbound { get; private set; }

    public override bool? OnBuiltin(Procedure procedure, Value[] arguments)
    {
        Frame call = Machine.Current;
        if (!call.Commits && arguments is [Value only] && only.Deref() is Cell cell
            && TypeExamples.Of(procedure.Functor.Name) is { } examples)
        {
            // For integer(X), try a few integers. One that succeeds settles the question; their failure says nothing.
            SawUnbound = true;
            return Machine.Choose(examples, example => Machine.Unify(cell, example));
        }

        SawUnbound |= procedure.Predicate is not null && procedure.Functor.Name != "=" && !Machine.Store.IsGround(call.Goal!);
        return null;
    }

    public override bool OnGuardedBinding(Frame frame)
    {
        SawUnbound |= frame.Commits;
        return true;
    }

    public override void OnRuleNeedsInstance() => SawUnbound = true;
}
