using Hiord.Tests.Cli;

namespace Hiord.Tests.Reports;

public sealed class BlindSpotTests : IDisposable
{
    private const string Count = "3 files, 2 with blind spots";

    private readonly ProjectFolder project = new(
        ("a.pl", ":- module(a, [a/0]).\n:- use_module(library(an_absent_pack)).\na :- from_pack.\n"),
        ("b.pl", ":- module(b, [b/0]).\n:- use_module(library(an_absent_pack)).\nb :- from_pack.\n"),
        ("c.pl", ":- module(c, [c/0]).\nc.\n")
    );

    public void Dispose() => project.Dispose();

    [Theory]
    [InlineData("text")]
    [InlineData("github")]
    [InlineData("msbuild")]
    public void EverySummaryCountsTheFiles(string format) => Assert.Contains(Count, project.Run($"check --format {format}").Out);

    [Fact]
    public void TheJobSummaryAndThePageCountThemToo()
    {
        project.Run("check --summary summary.md --html report.html");
        Assert.Contains(Count, project.Read("summary.md"));
        Assert.Contains(Count, project.Read("report.html"));
    }

    [Fact]
    public void ALibraryIsOneNoteHoweverManyFilesLoadIt()
    {
        CliRun run = project.Run("check --format json");
        Assert.Equal(["a.pl", "b.pl"], run.Fields("blind", "file"));
        Assert.Equal(2, run.Json.GetProperty("summary").GetProperty("filesWithBlindSpots").GetInt32());
        Assert.Single(run.Fields("findings", "rule"), "blind-spot");
        Assert.Contains(run.Fields("findings", "message"), message =>
            message.EndsWith("go unreported in 2 files", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void TurningTheRuleOffKeepsTheCount()
    {
        project.Write("hiord.yml", "rules:\n  blind-spot: \"off\"\n");
        string output = project.Run("check --notes").Out;
        Assert.DoesNotContain("HIO0005", output);
        Assert.Contains(Count, output);
    }

    [Fact]
    public void TheRuleCanFailTheGate()
    {
        Assert.Equal(0, project.Run("check").Code);
        project.Write("hiord.yml", "rules:\n  blind-spot: error\n");
        Assert.Equal(1, project.Run("check").Code);
    }
}
