namespace Hiord.Interpreter.Runtime;

/// <summary>What the goals of one clause body, or of one called term, have in common.</summary>
/// <param name="Module">Where their names are resolved.</param>
/// <param name="Context">The nearest module of the project: a library calls closures there.</param>
internal sealed record ClauseContext(Module Module, Module Context)
{
    public ClauseContext? Parent { get; init; }

    /// <summary>The nearest goal of the project that led here.</summary>
    public ValueOrigin? Site { get; init; }

    /// <summary>The closures that the calls in progress took under predicate properties.</summary>
    public RunTimeContract? Contracts { get; init; }

    /// <summary>The goals come from a term, which another module may have written.</summary>
    public bool IsCalled { get; init; }

    /// <summary>The goals stand under <c>Module:</c>, so it does not matter who wrote them.</summary>
    public bool IsQualified { get; init; }

    public SiteRule Sites { get; init; }

    /// <summary>The goal of the project that a violation by this goal is reported at.</summary>
    public ValueOrigin? SiteOf(Value goal) => goal.Source is { Place: { } place } source && Sites switch
    {
        SiteRule.Own => true,
        SiteRule.OwnIfInline => Site?.Place is Place outer
            && outer.File == place.File && outer.Span.Start <= place.Span.Start && place.Span.End <= outer.Span.End,
        _ => false,
    } ? source : Site;
}

/// <summary>Whether a goal is a site of its own, or is reported at the goal that called it.</summary>
internal enum SiteRule
{
    /// <summary>The body of a clause or a lambda.</summary>
    Own,

    /// <summary>The argument of a meta-predicate: a site where it is written out inside the calling goal.</summary>
    OwnIfInline,

    /// <summary>A closure that was given more arguments.</summary>
    Caller,
}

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

/// <summary>Holds the clause that a call is running, for whoever must name the clause that gave an answer.</summary>
internal sealed class Activation
{
    public Clause? Clause { get; set; }
}

internal enum RunMode
{
    /// <summary>A query, with the checks on.</summary>
    Program,

    /// <summary>A property: is there an answer that binds nothing?</summary>
    Entailment,

    /// <summary>A property under <c>compat</c>: is there any answer?</summary>
    Compatibility,

    /// <summary>A property run backwards, to propose values. What it proposes is tested afterwards.</summary>
    Generation,
}

internal enum RunEnding
{
    /// <summary>There are no more answers.</summary>
    Exhausted,

    /// <summary>The caller wanted no more answers.</summary>
    Stopped,

    /// <summary>An exception that nothing caught.</summary>
    Thrown,
    Violated,
    Dropped,
}
