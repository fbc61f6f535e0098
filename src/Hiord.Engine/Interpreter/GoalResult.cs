using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Interpreter;

internal enum GoalOutcome
{
    Succeeded,
    Failed,
    Threw,

    /// <summary>The budget ran out, or the goal needed something that is not modelled. A real system may do anything.</summary>
    Unknown,
}

/// <summary>What came of a goal.</summary>
/// <param name="Outcome">How it ended.</param>
/// <param name="Term">
/// The goal as its first answer binds it, or the ball that it threw. In a ball, <c>'...'</c> stands for a part that is not
/// modelled, such as an error's context.
/// </param>
internal readonly record struct GoalResult(GoalOutcome Outcome, Term? Term = null)
{
    /// <summary>For an unknown outcome, why: "it calls getenv/2, which cannot be run here".</summary>
    public string? Reason { get; init; }

    /// <summary>For an unknown outcome, the goals that the run might still have called, each with its module.</summary>
    public IReadOnlyList<(Term Goal, Module Module)>? Rest { get; init; }
}
