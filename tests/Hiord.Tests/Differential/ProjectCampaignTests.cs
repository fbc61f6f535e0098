using Hiord.Differential.Projects;
using Hiord.Differential.Projects.Judging;
using Hiord.Differential.Projects.Watching;
using Hiord.Differential.Projects.Writing;

namespace Hiord.Tests.Differential;

public sealed class ProjectCampaignTests
{
    private static readonly ProjectJudge Judge = new(new ProjectChecker(published: null), ["swipl"]);

    [Fact]
    public void No_verdict_on_a_project_contradicts_its_run()
    {
        List<ProjectJudgement> all = [.. new ProjectCampaign(Judge).Judge(seed: 1, projects: 100, jobs: 1)];
        Assert.Empty(all.SelectMany(judgement => judgement.Failures).Select(failure => failure.ToString()));
        Assert.Contains((true, Status.Checked), all.SelectMany(judgement => judgement.Verdicts));
        Assert.Contains((false, Status.False), all.SelectMany(judgement => judgement.Verdicts));
        Assert.NotEqual(0, all.Sum(judgement => judgement.Names));
    }

    [Fact]
    public void A_wrong_proof_is_found_and_shrunk()
    {
        // The verifier believes the trusted assertion, which the run shows to be untrue.
        string[] lines =
        [
            ":- module(main, [run/1]).",
            "unused(1).",
            "/*@ :- trust success value(X) => int(X). */",
            "value(X) :- term_to_atom(X, none).",
            GeneratedProject.SlotFor("run"),
            "run(R) :- value(R).",
        ];
        GeneratedProject project = new(0, [.. lines.Select(line => new ProjectLine("main.pl", line))], [], []);
        ProjectJudgement judgement = Judge.Judge(project);
        Assert.Equal([QueryEnding.Exhausted], judgement.Endings);
        ProjectFailure failure = Assert.Single(judgement.Failures, found => found.Fault == ProjectFault.WrongChecked);
        Assert.Equal(
            lines.Except(["unused(1)."]),
            new ProjectShrinker(Judge).WithFewerLines(failure).Project.Lines.Select(line => line.Text)
        );
    }
}
