using Microsoft.Build.Framework;

namespace Hiord.Tasks;

/// <summary>Verifies a project's Prolog files, and logs each finding as an MSBuild error or warning.</summary>
/// <remarks>
/// The task applies NoWarn and its kin itself: MSBuild applies TreatWarningsAsErrors to no task, and none of them to the outer
/// build of a multi-targeting project, where this task runs.
/// </remarks>
public sealed class HiordCheck : HiordToolTask
{
    private const int GatePassed = 0;
    private const int GateFailed = 1;

    private static readonly char[] CodeSeparators = [';', ',', ' ', '\t', '\r', '\n'];

    /// <summary>Where the SARIF log goes.</summary>
    [Required]
    public string Sarif { get; set; } = "";

    /// <summary>Overrides the configuration's fail-on.</summary>
    public string? FailOn { get; set; }

    /// <summary>Overrides the configuration's baseline.</summary>
    public string? Baseline { get; set; }

    /// <summary>The number of threads.</summary>
    public string? Jobs { get; set; }

    /// <summary>Whether to analyse everything afresh.</summary>
    public bool NoCache { get; set; }

    /// <summary>The folder in which results are kept from build to build.</summary>
    public string? CacheDirectory { get; set; }

    /// <summary>The codes of warnings to leave out.</summary>
    public string? NoWarn { get; set; }

    /// <summary>The codes of warnings to log as errors.</summary>
    public string? WarningsAsErrors { get; set; }

    /// <summary>The codes of warnings that stay warnings.</summary>
    public string? WarningsNotAsErrors { get; set; }

    /// <summary>Whether every other warning is logged as an error.</summary>
    public bool TreatWarningsAsErrors { get; set; }

    private protected override Arguments Command() => new Arguments("check")
        .Option("--format", "msbuild")
        .Option("--sarif", Sarif)
        .Option("--fail-on", FailOn)
        .Option("--baseline", Baseline)
        .Option("--jobs", Jobs)
        .Option("--cache-dir", CacheDirectory)
        .Flag("--no-cache", NoCache);

    private protected override void Report(int exitCode, IReadOnlyList<string> lines)
    {
        var findings = new List<Finding>();
        var otherLines = new List<string>();
        string? summary = null;
        foreach (string line in lines)
        {
            if (Finding.Parse(line) is { } finding)
            {
                findings.Add(finding);
            }
            else if (line.StartsWith("summary\t", StringComparison.Ordinal))
            {
                summary = Finding.Fields(line).Last();
            }
            else
            {
                otherLines.Add(line);
            }
        }

        // fail-on may come from hiord.yml, which only the program reads. Its exit code tells which levels gate.
        bool errorsGate = exitCode != GatePassed;
        bool warningsGate = exitCode == GateFailed && (FailOn == "warning" || findings.All(finding => finding.Level != "error"));
        foreach (Finding finding in findings)
        {
            LogFinding(finding, errorsGate, warningsGate);
        }

        // The summary comes last, so a run without one was cut short, whatever its exit code.
        if (summary is null || exitCode is not (GatePassed or GateFailed))
        {
            ReportFailure(exitCode, otherLines);
            return;
        }

        foreach (string line in otherLines.Append("Hiord: " + summary))
        {
            Log.LogMessage(MessageImportance.High, "{0}", line);
        }
    }

    private static bool Lists(string? codes, Finding finding) =>
        codes is not null && codes.Split(CodeSeparators).Contains(finding.Code, StringComparer.OrdinalIgnoreCase);

    private void LogFinding(Finding f, bool errorsGate, bool warningsGate)
    {
        bool isError = f.Level == "error" && errorsGate;
        if (!isError && (f.Level == "note" || Lists(NoWarn, f)))
        {
            Log.LogMessage(null, f.Code, null, f.File, f.Line, f.Column, f.EndLine, f.EndColumn, MessageImportance.Low, "{0}", f.Message);
        }
        else if (isError || (!Lists(WarningsNotAsErrors, f) && (warningsGate || TreatWarningsAsErrors || Lists(WarningsAsErrors, f))))
        {
            Log.LogError(null, f.Code, null, f.HelpLink, f.File, f.Line, f.Column, f.EndLine, f.EndColumn, "{0}", f.Message);
        }
        else
        {
            Log.LogWarning(null, f.Code, null, f.HelpLink, f.File, f.Line, f.Column, f.EndLine, f.EndColumn, "{0}", f.Message);
        }
    }
}
