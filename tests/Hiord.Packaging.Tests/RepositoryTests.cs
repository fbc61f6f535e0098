namespace Hiord.Packaging.Tests;

public sealed class RepositoryTests
{
    public static TheoryData<string> ActionAndWorkflows => [.. Directory.GetFiles(Repository.PathOf(".github/workflows"))
        .Concat(Directory.GetFiles(Repository.PathOf("examples/workflow")))
        .Select(file => Path.GetRelativePath(Repository.Root, file))
        .Append("action.yml")];

    [Theory]
    [MemberData(nameof(ActionAndWorkflows))]
    public void The_file_is_valid_against_its_schema(string file) => Validate(Repository.PathOf(file)).Exits(0);

    [Theory]
    [InlineData("action.yml", "using: composite", "using: compost")]
    [InlineData(".github/workflows/ci.yml", "runs-on:", "run-on:")]
    public void The_validator_refuses_a_misspelling(string file, string right, string wrong)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("hiord-schema-");
        try
        {
            string text = File.ReadAllText(Repository.PathOf(file)).Replace(right, wrong, StringComparison.Ordinal);
            Validate(new Folder(folder.FullName).Write(file, text)).Exits(1);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>A project outside the solution would be neither linted nor tested.</summary>
    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    public void The_solution_holds_every_project(string folder)
    {
        string solution = File.ReadAllText(Repository.PathOf("Hiord.Build.sln"));
        Assert.All(
            Directory.GetDirectories(Repository.PathOf(folder)).SelectMany(project => Directory.GetFiles(project, "*.csproj")),
            project => Assert.Contains($"\\{Path.GetFileName(project)}\"", solution, StringComparison.Ordinal));
    }

    private static Outcome Validate(string file)
    {
        string validator = Repository.PathOf("build/node_modules/@action-validator/cli/cli.mjs");
        Assert.True(File.Exists(validator), "The workflow validator is missing. Run ./build.sh Setup.");
        return Command.Run(Repository.Root, "node", [validator, file]);
    }
}
