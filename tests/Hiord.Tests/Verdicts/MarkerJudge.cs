namespace Hiord.Tests.Verdicts;

/// <summary>Holds each marker of a program against the result.</summary>
internal static class MarkerJudge
{
    public static IEnumerable<string> Faults(MarkedProgram program) =>
        from marker in program.Markers
        let fault = Fault(program, marker)
        where fault is not null
        select $"{marker.At}: `{marker.Text}`: {fault}";

    private static string? Fault(MarkedProgram program, Marker marker)
    {
        if (!marker.IsWellFormed)
        {
            return marker.Text.Contains('|', StringComparison.Ordinal)
                ? "a marker accepts one result; write the truth, and `(today check)` after it if the engine falls short"
                : "this is no marker";
        }

        List<Finding> here = [.. program.FindingsAt(marker.At)];
        return marker.Verb switch
        {
            "conforms" => ConformanceFault(program, marker),
            "finding" => here.Exists(finding => finding.Rule.Name == marker.Subject) ? null : "no such finding is here",
            "says" => here.Exists(finding => TextOf(finding).Contains(marker.Subject, StringComparison.Ordinal))
                ? null
                : $"the findings here say: {string.Join("; ", here.Select(TextOf))}",
            "counterexample" => program.ConditionsAt(marker.At).Any(condition => condition.Counterexample is not null)
                ? null
                : "no condition here has one",
            "flagged" => program.Alarms.SelectMany(MarkedProgram.LinesOf).Contains(marker.At) ? null : "no error or warning points here",
            "quiet" => FalseAlarms(program),
            _ => ConditionFault(program, marker),
        };
    }

    private static string TextOf(Finding finding) => $"{finding.Message} {finding.Inferred} {finding.Help}";

    private static string? ConditionFault(MarkedProgram program, Marker marker) =>
        program.ConditionsAt(marker.At).Where(one => MarkedProgram.Word(one.Kind) == marker.Verb).MaxBy(one => one.Status) is { } worst
            ? Compare(marker, MarkedProgram.Word(worst.Status), "check", worst.Reason)
            : "no such condition is here";

    private static string? ConformanceFault(MarkedProgram program, Marker marker)
    {
        if (program.Conformance.FirstOrDefault(one => one.Predicate == marker.Subject && one.Property == marker.Property) is not { } row)
        {
            return "the table has no such row";
        }

        (string calls, string success) = (MarkedProgram.Word(row.Calls), MarkedProgram.Word(row.Success));
        string halves = $"calls={calls} success={success}";
        return Compare(marker, MarkedProgram.Word(row.Verdict), "maybe", halves)
            ?? ((marker.Half("calls") ?? calls) == calls && (marker.Half("success") ?? success) == success ? null : $"it has {halves}");
    }

    /// <summary>A gain fails too: unless the marker records it, it could be lost again unseen.</summary>
    private static string? Compare(Marker marker, string result, string undecided, string? detail) =>
        result == marker.Today ? null
        : result == marker.Truth ? $"a gain, for it is now {result}; remove `(today {marker.Today})`"
        : result == undecided ? $"a loss, for it is now {result}. {detail}"
        : $"{result} contradicts the marker. {detail}";

    private static string? FalseAlarms(MarkedProgram program)
    {
        HashSet<ProgramLine> marked = [.. program.Markers.Where(marker => marker.Verb != "quiet").Select(marker => marker.At)];
        List<string> alarms =
        [
            .. from finding in program.Alarms
            where !marked.Overlaps(MarkedProgram.LinesOf(finding))
            select $"{finding.Rule.Name} at {ProgramLine.Of(finding.Location)}",
        ];
        return alarms.Count == 0 ? null : $"false alarm {string.Join(", ", alarms)}";
    }
}
