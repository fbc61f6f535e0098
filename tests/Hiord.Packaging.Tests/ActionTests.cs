namespace Hiord.Packaging.Tests;

[Collection(nameof(Runner))]
public sealed class ActionTests(Installation installation)
{
    private readonly Folder workspace = installation.NewFolder("work space (é)");

    [UnixFact]
    public void A_failed_gate_still_uploads_annotates_sums_up_and_caches_the_program()
    {
        workspace.Write("src/faulty.pl", Programs.FalseCall);
        workspace.Write("src/doubtful.pl", Programs.Undefined);
        workspace.Write("src/proved.pl", Programs.Proved);

        Runner job = new Runner(installation, workspace).Run(1, ("category", "backend"));

        Assert.Equal([Programs.FalseCallIn("faulty.pl"), Programs.UndefinedIn("doubtful.pl")], Diagnostic.InAnnotations(job.Commands));
        Assert.Equal((File.ReadAllText(job.Outputs["sarif-file"]), "backend"), job.Upload);
        Assert.Contains("src/faulty.pl:4", job.Summary, StringComparison.Ordinal);
        Assert.Equal(("1", "1", "1"), (job.Outputs["errors"], job.Outputs["warnings"], job.Outputs["exit-code"]));
        Assert.Matches("^[1-9]", job.Outputs["checked"]);
        Assert.Matches("^[1-9]", job.Outputs["false"]);
        Assert.Matches("^[0-9]", job.Outputs["check"]);
        Assert.Equal([workspace["src"]], Directory.GetFileSystemEntries(workspace.FullPath));
        Assert.Contains("Save the results", job.Steps);
        Assert.DoesNotContain("Build the program", new Runner(installation, workspace).Run(1).Steps);
    }

    [UnixFact]
    public void Paths_are_relative_to_the_working_directory_and_locations_to_the_repository()
    {
        workspace.Write("app/my rules/doubtful.pl", Programs.Undefined);
        workspace.Write("app/-proved.pl", Programs.Proved);
        workspace.Write("app/faulty.pl", Programs.FalseCall);
        workspace.Write("app/strict.yml", "fail-on: warning\n");
        (string, string)[] inputs = [("working-directory", "app"), ("paths", "my rules\r\n\n-proved.pl\n"), ("config", "strict.yml")];

        Runner job = new Runner(installation, workspace).Run(1, inputs);

        Assert.StartsWith("::warning file=app/my rules/doubtful.pl,", Assert.Single(job.Commands), StringComparison.Ordinal);
        Assert.Contains("\"app/my%20rules/doubtful.pl\"", job.Upload?.Sarif, StringComparison.Ordinal);
        new Runner(installation, workspace).Run(0, [.. inputs, ("fail-on", "error")]);
    }

    [UnixFact]
    public void Without_an_upload_the_findings_are_annotations_and_the_gate_decides()
    {
        workspace.Write("doubtful.pl", Programs.Undefined);

        Runner off = new Runner(installation, workspace).Run(0, ("upload", "false"));
        Runner refused = new Runner(installation, workspace) { MayUpload = false }.Run(0);

        Assert.Null(off.Upload);
        Assert.Single(off.Commands);
        Assert.Equal([Programs.UndefinedIn("doubtful.pl")], Diagnostic.InAnnotations(off.Commands));
        Assert.Equal([Programs.UndefinedIn("doubtful.pl")], Diagnostic.InAnnotations(refused.Commands));
        Assert.Contains(refused.Commands, command => command.Contains("security-events: write", StringComparison.Ordinal));
    }

    [UnixFact]
    public void Bad_inputs_fail_the_action_and_upload_nothing()
    {
        workspace.Write("proved.pl", Programs.Proved);

        Runner missing = new Runner(installation, workspace).Run(2, ("paths", "$(touch ran)"), ("fail-on", "never"));

        Assert.Contains("$(touch ran)", missing.Log, StringComparison.Ordinal);
        Assert.False(File.Exists(workspace["ran"]));
        Assert.Null(missing.Upload);
        Assert.Contains("true or false", new Runner(installation, workspace).Run(2, ("upload", "yes")).Log, StringComparison.Ordinal);
    }

    [UnixFact]
    public void Text_from_the_users_files_is_never_a_workflow_command()
    {
        workspace.Write("a\n::notice::name,b.pl", "main :- 'x\\n::notice::atom\\r::notice::atom ##[notice]atom'.\n");
        Runner findings = new Runner(installation, workspace).Run(0);

        // The runner takes a line as one command, so whatever follows the annotation's own start is its data.
        Assert.StartsWith("::warning file=", Assert.Single(findings.Commands), StringComparison.Ordinal);

        workspace.Write("hiord.yml", "'##[notice]key': 1\n");
        Runner badConfiguration = new Runner(installation, workspace).Run(2);

        Assert.Contains("notice]key", badConfiguration.Log, StringComparison.Ordinal);
        Assert.All(badConfiguration.Commands, command => Assert.StartsWith("::error ", command, StringComparison.Ordinal));
    }
}
