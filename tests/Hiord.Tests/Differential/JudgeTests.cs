using Hiord.Differential.Comparison;
using Hiord.Differential.Generation;
using Hiord.Differential.Oracle;
using Hiord.Syntax;

namespace Hiord.Tests.Differential;

/// <summary>Each kind of wrong verdict is caught, and the right one passes.</summary>
public sealed class JudgeTests
{
    private static readonly Condition Calls = new(ConditionKind.Calls, 3);
    private static readonly Condition Success = new(ConditionKind.Success, 3);

    // The calls condition always holds; the success condition is violated by the second query.
    private static readonly GeneratedProgram Program = SmallProgram.Make(
        new GeneratedAssertion("pred", "num(A)", "int(B)", null),
        "p(X,X)",
        "p(1,_)",
        "p(0.5,_)",
        "p(3,_)"
    );

    [Theory]
    [InlineData(Status.Checked, Status.False, "p(2.5,_)", "")]
    [InlineData(Status.Checked, Status.False, "random_1:p(2.5,Y)", "")]
    [InlineData(Status.Checked, Status.False, "once(p(1,_)), p(2,_), p(2.5,_)", "")]
    [InlineData(Status.Checked, Status.False, "p(a,_), p(2.5,_)", "WrongCounterexample")]
    [InlineData(Status.Checked, Status.Checked, null, "WrongChecked")]
    [InlineData(Status.Checked, Status.False, "p(2,_)", "WrongCounterexample")]
    [InlineData(Status.Checked, Status.False, "p(a,_)", "WrongCounterexample")]
    [InlineData(Status.Checked, Status.False, "p(2.5,", "WrongCounterexample")]
    [InlineData(Status.False, Status.False, null, "ContradictedFalse")]
    [InlineData(Status.Check, Status.Check, null, "Unproved Unrefuted")]
    public void Verdicts_are_weighed_against_runs(Status calls, Status success, string? counterexample, string expected) =>
        Assert.Equal(expected, Judged(new ReportedVerdicts([new Claim(Calls, calls), new Claim(Success, success, counterexample)], [])));

    [Fact]
    public void A_violated_condition_must_be_listed() => Assert.Equal("Unreported", Judged(new ReportedVerdicts([], [])));

    [Fact]
    public void An_internal_error_is_a_failure() => Assert.Equal("InternalError", Judged(new ReportedVerdicts([], ["out of range"])));

    [Fact]
    public void A_false_that_no_run_evaluates_is_listed_apart() =>
        Assert.Equal(
            "UnconfirmedFalse",
            Judged(
                new ReportedVerdicts([new Claim(Success, Status.False), new Claim(new Condition(ConditionKind.Point, 9), Status.False)], [])
            )
        );

    [Fact]
    public void An_answer_outside_the_success_pattern_is_a_failure() =>
        Assert.Equal(
            "AnswerNotAdmitted",
            Judged(
                new ReportedVerdicts([new Claim(Success, Status.False)], [])
                {
                    Admits = (_, answer) => answer[1] is IntegerTerm { Value.IsOne: true },
                }
            )
        );

    [Theory]
    [InlineData(Status.Checked, 2)]
    [InlineData(Status.Check, 0)]
    public void A_proved_probe_is_a_failure(Status status, int failures)
    {
        using SwiOracle oracle = new();
        Tally tally = new();
        Claim[] claims = [.. Enumerable.Range(1, 30).Select(line => new Claim(new Condition(ConditionKind.Success, line), status))];
        Probes.Compare(new FixedVerifier(new ReportedVerdicts(claims, [])), Program, oracle.Observe(Program), tally);
        Assert.Equal((2, failures), (tally.Probes, tally.Failures.Count()));
    }

    [Fact]
    public void Verdicts_are_read_from_the_json_report()
    {
        ReportedVerdicts verdicts = CommandLineVerifier.Read(
            """
            { "conditions": [ { "kind": "success", "line": 3, "status": "false", "counterexample": "p(0.5,_)" } ],
              "findings": [ { "rule": "never-succeeds", "line": 4, "message": "a" }, { "rule": "internal-error", "line": 5, "message": "b" } ] }
            """
        );
        Assert.Equal([new Claim(Success, Status.False, "p(0.5,_)")], verdicts.Conditions);
        Assert.Equal(["internal-error on line 5: b"], verdicts.Errors);
    }

    private static string Judged(ReportedVerdicts verdicts)
    {
        using SwiOracle oracle = new();
        return string.Join(' ', new Campaign(new FixedVerifier(verdicts)).Test(oracle, Program).Discrepancies.Select(found => found.Kind));
    }

    private sealed class FixedVerifier(ReportedVerdicts verdicts) : IVerifier
    {
        public ReportedVerdicts Verify(string text) => verdicts;
    }
}
