using Hiord.Base;
using Hiord.Rules.Refuted;

namespace Hiord.Gate;

/// <summary>
/// Makes one finding of the PlDoc lines of a predicate that all claim the same determinism, wrongly. Each stays a false condition.
/// <code>
/// %! zip(+As, +Bs, -Pairs) is det.
/// %! zip(-As, +Bs, +Pairs) is det.   % a related place of the first line's finding
/// </code>
/// </summary>
internal static class RepeatedClaims
{
    /// <summary>Gives each such line the others as related places.</summary>
    public static IEnumerable<Diagnostic> Link(IReadOnlyList<Diagnostic> diagnostics)
    {
        static bool IsClaim(Diagnostic each) => each.Cause == Cause.FalsePlDoc && each.Condition?.Kind == ConditionKind.Comp;
        ILookup<(string, string), Place> lines = diagnostics
            .Where(IsClaim)
            .ToLookup(each => (each.Place.File.Path, each.Message), each => each.Place);
        IEnumerable<Label> Others(Diagnostic claim) =>
            from place in lines[(claim.Place.File.Path, claim.Message)].DistinctBy(place => place.Span)
            where place.Span != claim.Place.Span
            orderby place.Span.Start
            select new Label(place, "this line is contradicted too");
        return diagnostics.Select(each => IsClaim(each) ? each with { Related = [.. each.Related, .. Others(each)] } : each);
    }

    /// <summary>
    /// Keeps the first of each group. It runs after the waivers, so that one for any of the lines has its use and covers all.
    /// </summary>
    public static void Fold(List<Finding> ordered)
    {
        static bool IsClaim(Finding each) => each.Rule == FalsePlDocRule.Declared && each.Condition?.Kind == ConditionKind.Comp;
        HashSet<(string, string)> told =
        [
            .. ordered.Where(each => IsClaim(each) && each.Waiver is not null).Select(each => (each.Location.File, each.Message)),
        ];
        ordered.RemoveAll(each => IsClaim(each) && each.Waiver is null && !told.Add((each.Location.File, each.Message)));
    }
}
