namespace Hiord.Tests.Verdicts;

/// <summary>Finds the refutations and faults that no marker of a program expects.</summary>
internal static class UnmarkedResults
{
    private static readonly HashSet<string> OnlyWhereExpected =
    [
        "syntax-error",
        "malformed-assertion",
        "unresolved-module",
        "unreadable-file",
        "undefined-predicate",
        "never-succeeds",
        "format-mismatch",
        "limit-reached",
        "internal-error",
    ];

    public static IEnumerable<string> Faults(MarkedProgram program)
    {
        HashSet<ProgramLine> flagged = [.. program.Markers.Where(marker => marker.Verb == "flagged").Select(marker => marker.At)];
        HashSet<(ProgramLine, string)> named =
        [
            .. program.Markers.Select(marker => (marker.At, marker.Verb == "finding" ? marker.Subject : marker.Verb)),
        ];

        // `flagged` leaves open how a fault is shown, and one fault may refute conditions on several lines.
        IEnumerable<(ProgramLine At, string What)> refutations =
            from condition in program.Result.Conditions
            where condition.Status == Status.False && flagged.Count == 0
            select (ProgramLine.Of(condition.Location), MarkedProgram.Word(condition.Kind));
        IEnumerable<(ProgramLine At, string What)> findings =
            from finding in program.Result.Findings
            where OnlyWhereExpected.Contains(finding.Rule.Name) && !flagged.Overlaps(MarkedProgram.LinesOf(finding))
            select (ProgramLine.Of(finding.Location), finding.Rule.Name);
        return refutations
            .Where(one => !named.Contains(one))
            .Select(one => $"{one.At}: unexpected {one.What} false")
            .Concat(findings.Where(one => !named.Contains(one)).Select(one => $"{one.At}: unexpected {one.What}"));
    }
}
