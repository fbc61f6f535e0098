using Hiord.Interpreter.Values;
using Hiord.Program;

namespace Hiord.Interpreter.Runtime;

/// <summary>One link of the continuation: a goal, an action of the interpreter, or the end of a <c>catch/3</c>.</summary>
internal sealed class Frame(Value? goal, ClauseContext scope, int cutBarrier, Frame? next, bool commits)
{
    public Value? Goal { get; } = goal;

    public ClauseContext Scope { get; } = scope;

    /// <summary>How many choices a cut here leaves.</summary>
    public int CutBarrier { get; } = cutBarrier;

    public Frame? Next { get; } = next;

    /// <summary>Whether this link or a later one may cut, or collect answers.</summary>
    public bool Commits { get; } = commits || next is { Commits: true };

    public Func<bool>? Action { get; init; }

    public Handler? Handler { get; init; }
}

/// <summary>A <c>catch/3</c> whose goal is running, with the state to go back to.</summary>
internal sealed record Handler(Value Catcher, Value Recovery, Frame Call, int TrailMark, int ChoiceCount);

/// <summary>The clause that a call is running, so that an observer can name the clause that gave an answer.</summary>
internal sealed class Activation
{
    public Clause? Clause { get; set; }
}
