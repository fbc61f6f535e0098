using Hiord.Comparison;

namespace Hiord.Tests.Comparison;

public class DifferenceTests
{
    private static readonly ReportedFinding Undefined = new("warning", "undefined-predicate", "a.pl", 3, 5, "`p/1` is not defined");

    [Fact]
    public void ARewordedFindingIsTheSameFinding()
    {
        Difference difference = new(Report(Undefined), Report(Undefined with { Message = "there is no `p/1`" }));
        Assert.Empty(difference.Gained.Concat(difference.Lost));
    }

    [Fact]
    public void AFindingWhoseLevelChangesIsLostAndGained()
    {
        ReportedFinding lowered = Undefined with { Level = "note" };
        Difference difference = new(Report(Undefined), Report(lowered));
        Assert.Equal([lowered], difference.Gained);
        Assert.Equal([Undefined], difference.Lost);
    }

    [Fact]
    public void TwoFindingsAtOnePlaceAreCountedApart() =>
        Assert.Single(new Difference(Report(Undefined, Undefined), Report(Undefined)).Lost);

    [Fact]
    public void TheChangesAreWrittenByRule()
    {
        ProjectReport after = ProjectReport.Read(
            """
            { "conditions": [{ "status": "checked" }, { "status": "false" }],
              "findings": [{ "level": "error", "rule": "false-call", "file": "b.pl", "line": 7, "column": 1, "message": "wrong" }] }
            """,
            seconds: 0.5);
        using StringWriter output = new() { NewLine = "\n" };
        new Difference(Report(Undefined), after).Write(output, examples: 1);
        Assert.Equal(
            """
              time        1.00 s -> 0.50 s
              findings    error 0 -> 1, warning 1 -> 0, note 0 -> 0
              conditions  checked 0 -> 1, false 0 -> 1, check 0 -> 0
              gained 1 false-call (error)
                b.pl:7:1: wrong
              lost 1 undefined-predicate (warning)
                a.pl:3:5: `p/1` is not defined

            """,
            output.ToString());
    }

    private static ProjectReport Report(params ReportedFinding[] findings) => new(findings, new Dictionary<string, int>(), 1);
}
