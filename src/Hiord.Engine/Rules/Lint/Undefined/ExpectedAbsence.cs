using Hiord.Analysis.Code;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Rules.Lint.Undefined;

/// <summary>Recognises a clause that expects a predicate to be missing: it catches that very error, or asks first, or loads code.</summary>
internal static class ExpectedAbsence
{
    public static bool At(Site site)
    {
        List<Primitive> goals = site.Owner!.Primitives;
        int? end = goals.Find(goal => goal.Site == site)?.End;
        return Contains(site.Owner.Source.Body, goal => CatchesExistenceError(goal, site.Place.Span))
            || goals.Exists(goal =>
                goal is Call call && goal.End < end && (call.Builtin is null ? Loads(call.Callee) : IsProbe(call.Site.Goal))
            );
    }

    /// <summary>A test that names nothing, such as <c>predicate_property(Head, dynamic)</c>, says nothing of the goals after it.</summary>
    public static bool IsProbe(Term goal) =>
        BuiltinCatalog.Has(goal, BuiltinRoles.LoadsFiles)
        || (
            BuiltinCatalog.Has(goal, BuiltinRoles.TestsExistence)
            && Array.Exists(NameOf(goal) == "predicate_property" ? ArgumentsOf(goal)[..1] : ArgumentsOf(goal), argument =>
                Contains(argument, part => NameOf(part) is not (null or "/" or "//" or ":"))
            )
        );

    private static bool Loads(Predicate? callee) =>
        callee?.Clauses.Exists(clause => Contains(clause.Body, goal => BuiltinCatalog.Has(goal, BuiltinRoles.LoadsFiles))) == true;

    private static bool CatchesExistenceError(Term goal, Span around) =>
        goal is Compound { Name: "catch" or "catch_with_backtrace", Arguments: [var guarded, var catcher, _] }
        && guarded.Span.Start <= around.Start
        && around.End <= guarded.Span.End
        && Contains(catcher, part => part is Compound { Name: "existence_error", Arguments: [Variable or Atom { Name: "procedure" }, ..] });
}
