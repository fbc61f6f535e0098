using System.Text.Json.Nodes;

namespace Hiord.Packaging.Tests;

[Collection(nameof(Runner))]
public sealed class AgreementTests(Installation installation)
{
    [UnixFact]
    public void The_command_line_the_task_and_the_action_give_the_same_findings()
    {
        var project = new GatedProject(installation);
        project.Write("hiord.yml", "exclude: [legacy]\n");
        project.Write("a/faulty.pl", Programs.FalseCall);
        project.Write("b/doubtful.pro", Programs.Undefined);
        project.Write("legacy/old.pl", "old :- (.\n");
        project.Write("script.pl", "#!/usr/bin/perl\nuse strict;\nprint \"not Prolog\\n\";\n");
        Diagnostic[] expected = [Programs.FalseCallIn("faulty.pl"), Programs.UndefinedIn("doubtful.pro")];

        Outcome build = project.Build().Exits(1);
        Runner job = new Runner(installation, project).Run(1);
        Outcome command = Command.Run(project.FullPath, installation.Tool, ["check", "--format", "json", "--sarif", "cli.sarif"]).Exits(1);

        Assert.Equal(expected, Diagnostic.InBuildLog(build));
        Assert.Equal(expected, Diagnostic.InAnnotations(job.Commands));
        Assert.Equal(expected, JsonNode.Parse(command.Output)!["findings"]!.AsArray().Select(finding => new Diagnostic(
            (string)finding!["level"]!,
            (string)finding["code"]!,
            Path.GetFileName((string)finding["file"]!),
            (int)finding["line"]!,
            (int)finding["column"]!)));
        Assert.Equal(Results(project["cli.sarif"]), Results(project.Sarif));
        Assert.Equal(Results(project["cli.sarif"]), Results(job.Outputs["sarif-file"]));
    }

    private static string Results(string sarif) => JsonNode.Parse(File.ReadAllText(sarif))!["runs"]![0]!["results"]!.ToString();
}
