using System.Diagnostics;

namespace Hiord.Tests.Verdicts;

/// <summary>A program that a test makes, in a folder of its own.</summary>
internal sealed class ScratchProgram : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("hiord-generated");

    public ScratchProgram(params IEnumerable<string> lines) => File.WriteAllLines(Source, lines);

    private string Source => Path.Combine(folder.FullName, "m.pl");

    public MarkedProgram Verify() => new(Source);

    /// <summary>The lines that a goal prints in the <c>swipl</c> that is first on the path.</summary>
    public string[] RunOnSwi(string goal)
    {
        using Process swipl = Process.Start(
            new ProcessStartInfo("swipl", ["-q", "-f", "none", "-g", goal, "-t", "halt", Source]) { RedirectStandardOutput = true }
        )!;
        string output = swipl.StandardOutput.ReadToEnd();
        swipl.WaitForExit();
        Assert.Equal(0, swipl.ExitCode);
        return output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    public void Dispose() => folder.Delete(recursive: true);
}
