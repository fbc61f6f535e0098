using Hiord.Interpreter.Values;
using Hiord.Program;

namespace Hiord.Interpreter.Runtime;

/// <summary>What the goals of one clause body, or of one called term, have in common.</summary>
/// <param name="Module">Where their names are resolved.</param>
/// <param name="Context">The nearest module of the project: a library calls closures there.</param>
internal sealed record ClauseContext(Module Module, Module Context)
{
    public ClauseContext? Parent { get; init; }

    /// <summary>The nearest goal of the project that led here.</summary>
    public ValueOrigin? Site { get; init; }

    /// <summary>What the run's observer attached to the calls in progress. The machine only hands it down.</summary>
    public object? Attachment { get; init; }

    /// <summary>The goals come from a term, as in <c>call(G)</c>, and another module may have written that term.</summary>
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
