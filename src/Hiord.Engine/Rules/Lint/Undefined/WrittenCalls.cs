using Hiord.Analysis.Code;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Rules.Lint.Formats;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Lint.Undefined;

/// <summary>A name that is called and does not resolve.</summary>
/// <param name="Site">The clause's goal that holds it.</param>
/// <param name="Functor">The predicate that would be called.</param>
/// <param name="Written">The goal or closure.</param>
internal sealed record UnresolvedCall(Site Site, Functor Functor, Term Written)
{
    /// <summary>It stands in a body that is passed to a meta-predicate, and is reported there and not at the site.</summary>
    public bool IsNested { get; init; }
}

/// <summary>Finds the unresolved names among the goals and closures that a clause writes out, with no help from the analysis.</summary>
internal static class WrittenCalls
{
    /// <summary>The goal itself, and what it writes out in meta-argument positions.</summary>
    public static IEnumerable<UnresolvedCall> Unresolved(LintContext context, Call call) =>
        call.Callee is null ? [new UnresolvedCall(call.Site, call.Functor, call.Site.Goal)]
        : call.Site.Owner!.Predicate.Has(PredicateTraits.Transparent) ? []
        : InArguments(context, call.Site, call.Callee, call.Site.Goal, isNested: false).Concat(InFormat(context, call));

    /// <summary>The goals that <c>~@</c> runs. Only <c>format/2,3</c> itself is sure to run them in the caller's module.</summary>
    private static IEnumerable<UnresolvedCall> InFormat(LintContext context, Call call) =>
        call is { Builtin: "format", Site.Goal: Compound { Arguments: [.., var format, var values] } }
            ? FormatText.GoalsRun(format, values).SelectMany(goal => InClosure(context, call.Site, goal, 0, isNested: true))
            : [];

    private static IEnumerable<UnresolvedCall> InArguments(LintContext context, Site site, Predicate callee, Term goal, bool isNested) =>
        from pair in (callee.MetaArguments ?? []).Zip(ArgumentsOf(goal))
        where pair.First.Kind == MetaKind.Closure
        let isBody = pair.First.ExtraArguments == 0 && GoalTerms.IsControl(pair.Second)

        // A body that a clause passes to a library predicate is compiled as a clause of its own.
        where !isBody || isNested || !callee.Module.IsLibrary
        from closure in isBody ? GoalsOf(pair.Second) : [pair.Second]
        from found in InClosure(context, site, closure, pair.First.ExtraArguments, isNested || isBody)
        select found;

    private static IEnumerable<UnresolvedCall> InClosure(LintContext context, Site site, Term closure, int extra, bool isNested)
    {
        if (Functor.Of(closure) is not { Name: [>= 'a' and <= 'z', ..] } given)
        {
            return [];
        }

        Functor called = given with { Arity = given.Arity + extra };
        return called.Name is "catch" or "catch_with_backtrace" ? []
            : context.Resolve(site.Module, called) is { } callee ? InArguments(context, site, callee, closure, isNested: true)
            : CompiledBuiltins.IsControl(called) ? []
            : [new UnresolvedCall(site, called, closure) { IsNested = isNested }];
    }

    /// <summary>The goals of a body, up to the first that asks whether something exists or loads it.</summary>
    private static IEnumerable<Term> GoalsOf(Term body)
    {
        List<Term> goals = [];
        GoalTerms.MapGoals(body, goal =>
        {
            goals.Add(goal);
            return goal;
        });
        return goals.TakeWhile(goal => !ExpectedAbsence.IsProbe(goal));
    }
}
