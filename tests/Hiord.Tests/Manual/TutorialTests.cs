using System.Text;
using Hiord.Tests.Cli;

namespace Hiord.Tests.Manual;

/// <summary>
/// Follows the tutorial as a reader would. A <c>prolog</c> block is saved under its title, a <c>diff</c> block edits that file, and a
/// <c>console</c> block is run and must print what the page shows.
/// </summary>
public sealed class TutorialTests : IDisposable
{
    private const string Prompt = "$ ";

    private readonly ProjectFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_step_prints_what_the_page_shows()
    {
        List<FencedBlock> steps = [.. ManualPage.Read(Path.Combine(ProjectFolder.Checkout, "docs", "guide", "tutorial.md")).Blocks];
        Assert.Contains(steps, step => step.Language == "console");
        foreach (FencedBlock step in steps)
        {
            switch (step.Language)
            {
                case "prolog":
                    folder.Write(step.Title, step.Text);
                    break;
                case "diff":
                    Edit(step);
                    break;
                default:
                    Assert.Equal("console", step.Language);
                    Assert.Equal(step.Text, Transcript(step));
                    break;
            }
        }
    }

    private static string[] Lines(FencedBlock block) => block.Text.Split('\n')[..^1];

    private static string Without(char sign, FencedBlock diff) =>
        string.Concat(Lines(diff).Where(line => line[0] != sign).Select(line => line[1..] + "\n"));

    private void Edit(FencedBlock diff)
    {
        string[] around = folder.Read(diff.Title).Split(Without('+', diff));
        Assert.True(around.Length == 2, $"This edit does not fit exactly one place of {diff.Title}:\n{diff.Text}");
        folder.Write(diff.Title, string.Join(Without('-', diff), around));
    }

    private string Transcript(FencedBlock session)
    {
        StringBuilder transcript = new();
        int? exitCode = null;
        foreach (string line in Lines(session).Where(line => line.StartsWith(Prompt, StringComparison.Ordinal)))
        {
            transcript.Append(line).Append('\n');
            string command = line[Prompt.Length..];
            if (command == "echo $?")
            {
                transcript.Append(exitCode).Append('\n');
                continue;
            }

            Assert.StartsWith("hiord ", command);
            CliRun run = folder.Run(command["hiord ".Length..]);
            transcript.Append(run.Out).Append(run.Error);
            exitCode = run.Code;
        }

        return transcript.ToString();
    }
}
