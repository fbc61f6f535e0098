using Hiord.Syntax;

namespace Hiord.Program;

/// <summary>A clause in normal form: grammar rules, functional notation and dict access are already expanded.</summary>
/// <param name="Arguments">The arguments of the head.</param>
/// <param name="Body">The body, <c>true</c> for a fact. Each goal keeps the span of the text that it came from.</param>
/// <param name="VariableCount">Every variable's index is below this.</param>
/// <param name="Module">The module in which the body's names are resolved.</param>
/// <param name="Place">The whole clause.</param>
internal sealed record Clause(Term[] Arguments, Term Body, int VariableCount, Module Module, Place Place)
{
    public Span HeadSpan { get; init; } = Place.Span;

    /// <summary>A <c>=&gt;</c> rule: the head must subsume the call, and the body is <c>(Guard, !, Rest)</c>.</summary>
    public bool IsSingleSided { get; init; }

    /// <summary>It stands under an <c>:- if</c> that we cannot decide: it may be absent, and so may what it calls.</summary>
    public bool IsConditional => Branch is not null;

    public Branch? Branch { get; init; }

    /// <summary>
    /// An expansion made it or some of its goals. Its spans point at the text that it came from, which reads differently.
    /// </summary>
    public bool IsExpanded { get; init; }

    /// <summary>It is what the text at its place says, so a tool may edit that text or write it anew.</summary>
    public bool IsAsWritten => !IsExpanded && !MayBeRewritten;

    /// <summary>An expansion may turn it or one of its goals into something else, so no proof may rest on it.</summary>
    public bool MayBeRewritten => RewrittenBy is not null || DoubtfulGoals.Count > 0;

    /// <summary>The expansion that may rewrite the clause as a whole.</summary>
    public BlindSpot? RewrittenBy { get; init; }

    /// <summary>The goals that an expansion may rewrite. Lint rules still read the others. An empty span hides no goal.</summary>
    public IReadOnlyList<Span> DoubtfulGoals { get; init; } = [];

    /// <summary>It was written inside an annotation comment, which the Prolog system never sees.</summary>
    public bool IsAnnotation { get; init; }

    /// <summary>Whether the goal at a span may be replaced by another.</summary>
    public bool MayRewrite(Span goal) =>
        RewrittenBy is not null || DoubtfulGoals.Any(each => each.Start < each.End && each.Start <= goal.Start && goal.End <= each.End);
}
