using Microsoft.Build.Framework;

namespace Hiord.Tasks;

/// <summary>Writes a copy of a project's Prolog files that checks at run time what was not proved.</summary>
public sealed class HiordInstrument : HiordToolTask
{
    /// <summary>The Prolog system that will run the copy: swi, gnu or ciao.</summary>
    [Required]
    public string Target { get; set; } = "";

    /// <summary>The folder that receives the copy.</summary>
    [Required]
    public string OutputDirectory { get; set; } = "";

    private protected override Arguments Command() =>
        new Arguments("instrument").Option("--target", Target).Option("--out", OutputDirectory);

    private protected override void Report(int exitCode, IReadOnlyList<string> lines)
    {
        if (exitCode != 0)
        {
            ReportFailure(exitCode, lines);
            return;
        }

        foreach (string line in lines)
        {
            Log.LogMessage(MessageImportance.High, "{0}", line);
        }
    }
}
