namespace Hiord.Tests.Verdicts;

/// <summary>
/// Verifies each file or folder under <c>Programs/GROUP</c>, and holds the result against its <c>%~</c> comments:
/// <c>KIND STATUS|STATUS</c> for the worst condition of a kind on that line, <c>conforms P/N PROPERTY VERDICT [calls=V] [success=V]</c>,
/// <c>finding RULE</c>, <c>counterexample</c>, and <c>says WORDS</c> for a message there. A refutation or a fault that no comment expects fails the test.
/// </summary>
public class VerdictTests
{
    private static readonly string Root = Path.Combine(AppContext.BaseDirectory, "Verdicts", "Programs");

    private static readonly Cause[] OnlyWhereExpected =
    [
        Cause.SyntaxError,
        Cause.MalformedAssertion,
        Cause.UnresolvedModule,
        Cause.UnreadableFile,
        Cause.InputRefused,
        Cause.InternalError,
        Cause.UndefinedPredicate,
        Cause.NeverSucceeds,
        Cause.FormatMismatch,
    ];

    public static TheoryData<string> Programs() =>
        [
            .. Directory
                .GetDirectories(Root)
                .SelectMany(Directory.GetFileSystemEntries)
                .Select(path => Path.GetRelativePath(Root, path))
                .Order(),
        ];

    [Theory]
    [MemberData(nameof(Programs))]
    public void VerdictsAreAsMarked(string program) => Assert.Empty(LargeStack.Run(() => Faults(Path.Combine(Root, program)).ToList()));

    private static string Where(Place place) => $"{Path.GetFileName(place.File.Path)}:{place.File.Position(place.Span.Start).Line}";

    private static bool Names(string word, object value) =>
        word.Replace("-", "").Equals(value.ToString(), StringComparison.OrdinalIgnoreCase);

    private static bool Allows(string words, object? value) => value is not null && words.Split('|').Any(word => Names(word, value));

    private static IEnumerable<string> Faults(string path)
    {
        string[] files = Directory.Exists(path) ? [.. Directory.GetFiles(path, "*.pl", SearchOption.AllDirectories).Order()] : [path];
        Specification specification = SpecificationReader.Read(ProjectLoader.Load(files, new LoadOptions()));
        VerifierSettings settings = new() { Jobs = 1 };
        Outcome outcome = ProjectVerifier.Verify(specification, settings);
        Lazy<IReadOnlyList<Conformity>> table = new(() => ProjectVerifier.ConformanceTable(specification, settings));
        List<(string At, object Rule)> findings =
        [
            .. specification
                .Project.Problems.Concat(specification.Problems)
                .Select(problem => (Where(problem.Place), (object)problem.Cause)),
            .. outcome.Diagnostics.Select(diagnostic => (Where(diagnostic.Place), (object)diagnostic.Cause)),
        ];
        List<(string At, string[] Words)> markers =
        [
            .. from file in files
            from line in File.ReadAllLines(file).Index()
            where line.Item.Contains("%~")
            from marker in line.Item.Split("%~")[1].Split(';')
            select ($"{Path.GetFileName(file)}:{line.Index + 1}", marker.Split(' ', StringSplitOptions.RemoveEmptyEntries)),
        ];
        foreach ((string at, string[] words) in markers)
        {
            List<DecidedCondition> here = [.. outcome.Conditions.Where(condition => Where(condition.Place) == at)];
            bool holds = words[0] switch
            {
                "conforms" => Conforms(table.Value, words),
                "finding" => findings.Exists(finding => finding.At == at && Names(words[1], finding.Rule)),
                "counterexample" => here.Exists(condition => condition.Counterexample is not null),
                "says" => outcome.Diagnostics.Any(one =>
                    Where(one.Place) == at && $"{one.Message} {one.Inferred} {one.Help}".Contains(string.Join(' ', words[1..]))
                ),
                _ => Allows(words[1], here.Where(condition => Names(words[0], condition.Kind)).Max(condition => (Status?)condition.Status)),
            };
            if (!holds)
            {
                yield return $"{at}: not {string.Join(' ', words)}; {string.Join("; ", here.Select(one => $"{one.Kind} {one.Status} {one.Reason}"))}";
            }
        }

        IEnumerable<(string At, object What)> alarms = outcome
            .Conditions.Where(condition => condition.Status == Status.False)
            .Select(condition => (Where(condition.Place), (object)condition.Kind))
            .Concat(findings.Where(finding => finding.Rule is not Cause cause || OnlyWhereExpected.Contains(cause)));
        foreach (
            (string at, object what) in alarms.Where(alarm =>
                !markers.Exists(marker => marker.At == alarm.At && Names(marker.Words[marker.Words[0] == "finding" ? 1 : 0], alarm.What))
            )
        )
        {
            yield return $"{at}: unexpected {what}";
        }

        if (markers.Count == 0)
        {
            yield return "the program expects nothing";
        }
    }

    private static bool Conforms(IReadOnlyList<Conformity> table, string[] words) =>
        table.FirstOrDefault(row => row.Predicate.ToString() == words[1] && row.Property.Predicate.Functor.Name == words[2]) is { } found
        && Allows(words[3], found.Verdict)
        && words[4..].Select(half => half.Split('=')).All(half => Allows(half[1], half[0] == "calls" ? found.Calls : found.Success));
}
