namespace Hiord.Tests.Verdicts;

/// <summary>A file or a folder with <c>%~</c> markers, and what the public API says of it. A folder may hold a <c>hiord.yml</c>.</summary>
internal sealed class MarkedProgram
{
    private readonly Lazy<IReadOnlyList<ConformanceRow>> conformance;

    public MarkedProgram(string path)
    {
        string[] files = Directory.Exists(path) ? [.. Directory.GetFiles(path, "*.pl", SearchOption.AllDirectories).Order()] : [path];
        CheckOptions options = new() { Paths = [path], WorkingDirectory = Path.GetDirectoryName(path), Jobs = 1 };
        Markers = [.. files.SelectMany(Marker.Read)];
        Result = Verifier.Check(options);
        conformance = new(() => Verifier.Conformance(options));
    }

    public IReadOnlyList<Marker> Markers { get; }

    public CheckResult Result { get; }

    public IReadOnlyList<ConformanceRow> Conformance => conformance.Value;

    /// <summary>The errors and warnings.</summary>
    public IEnumerable<Finding> Alarms => Result.Findings.Where(finding => finding.Level != FindingLevel.Note);

    /// <summary>The word that markers use for a kind, a status or a verdict.</summary>
    public static string Word(Enum value) => value.ToString().ToLowerInvariant();

    /// <summary>The line of a finding, and those of its related locations.</summary>
    public static IEnumerable<ProgramLine> LinesOf(Finding finding) =>
        finding.Related.Select(related => related.Location).Prepend(finding.Location).Select(ProgramLine.Of);

    public IEnumerable<ConditionResult> ConditionsAt(ProgramLine line) =>
        Result.Conditions.Where(condition => ProgramLine.Of(condition.Location) == line);

    public IEnumerable<Finding> FindingsAt(ProgramLine line) => Result.Findings.Where(finding => ProgramLine.Of(finding.Location) == line);

    /// <summary>Each way in which the result and the markers disagree.</summary>
    public List<string> Faults() =>
        Markers.Count == 0 ? ["the program expects nothing"] : [.. MarkerJudge.Faults(this), .. UnmarkedResults.Faults(this)];
}
