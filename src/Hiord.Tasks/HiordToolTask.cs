using System.Text;
using Hiord.Launcher;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace Hiord.Tasks;

/// <summary>Runs one command of the bundled program on a project, and collects what it prints.</summary>
public abstract class HiordToolTask : ToolTask
{
    /// <summary>The code of the error that says the program could not do its work. It is no rule, so it cannot be configured.</summary>
    private const string RunFailed = "HIO0000";

    /// <summary>The .NET host's exit code for a missing runtime, of which Unix keeps the low byte.</summary>
    private const int FrameworkMissing = unchecked((int)0x80008096);

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly List<string> output = [];
    private volatile bool cancelled;

    /// <summary>The path of hiord.dll.</summary>
    [Required]
    public string Program { get; set; } = "";

    /// <summary>The project. The program runs in its folder, and looks for hiord.yml from there.</summary>
    [Required]
    public string ProjectFile { get; set; } = "";

    /// <summary>The folder of the .NET installation that runs the build, if it is known.</summary>
    public string? NetCoreRoot { get; set; }

    /// <summary>Files and folders to read.</summary>
    public ITaskItem[]? Sources { get; set; }

    /// <summary>The configuration file, instead of the nearest hiord.yml.</summary>
    public string? Config { get; set; }

    /// <summary>Overrides the configuration's dialect.</summary>
    public string? Dialect { get; set; }

    /// <summary>Folders in which libraries are looked for.</summary>
    public ITaskItem[]? LibraryPaths { get; set; }

    /// <summary>The predicates that callers outside the project use.</summary>
    public ITaskItem[]? Entries { get; set; }

    /// <summary>The program's native copy, where this machine can run it. It needs no runtime to start first.</summary>
    private string? Native => NativeProgram.Find(Path.GetDirectoryName(Program));

    /// <inheritdoc/>
    protected override string ToolName => Path.DirectorySeparatorChar == '\\' ? "dotnet.exe" : "dotnet";

    /// <inheritdoc/>
    protected override Encoding ResponseFileEncoding => Utf8;

    /// <inheritdoc/>
    protected override Encoding StandardOutputEncoding => Utf8;

    /// <inheritdoc/>
    protected override Encoding StandardErrorEncoding => Utf8;

    /// <inheritdoc/>
    public override bool Execute() => base.Execute() && !Log.HasLoggedErrors;

    /// <inheritdoc/>
    public override void Cancel()
    {
        cancelled = true;
        base.Cancel();
    }

    /// <summary>The command and its own options.</summary>
    private protected abstract Arguments Command();

    /// <summary>Logs what a finished run printed.</summary>
    private protected abstract void Report(int exitCode, IReadOnlyList<string> lines);

    /// <summary>Logs why the program could not do its work, in its own words where it left any.</summary>
    private protected void ReportFailure(int exitCode, IEnumerable<string> lines)
    {
        string said = string.Join(Environment.NewLine, lines.Where(line => line.Length > 0));
        string message = exitCode is FrameworkMissing or (FrameworkMissing & 0xFF)
            ? "Hiord needs the .NET 10 runtime or a later one. Install it, or set HiordEnabled to false." + Environment.NewLine + said
            : said.Length > 0 ? said : $"Hiord stopped with exit code {exitCode} and gave no reason.";
        Log.LogError(null, RunFailed, null, ProjectFile, 0, 0, 0, 0, "{0}", message);
    }

    /// <inheritdoc/>
    protected override string GenerateFullPathToTool()
    {
        string?[] hosts =
        [
            Native,
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH"),
            string.IsNullOrEmpty(NetCoreRoot) ? null : Path.Combine(NetCoreRoot, ToolName),
        ];

        // ToolTask looks for a bare name on PATH.
        return hosts.FirstOrDefault(File.Exists) ?? ToolName;
    }

    /// <inheritdoc/>
    protected override string GetWorkingDirectory() => Path.GetDirectoryName(ProjectFile);

    /// <inheritdoc/>
    protected override string GenerateCommandLineCommands() => Native is null ? $"exec --roll-forward Major \"{Program}\"" : "";

    /// <inheritdoc/>
    protected override string GenerateResponseFileCommands() => Command()
        .Option("--config", Config)
        .Option("--dialect", Dialect)
        .Options("--library-path", FullPaths(LibraryPaths))
        .Options("--entry", (Entries ?? []).Select(entry => entry.ItemSpec))
        .Values(FullPaths(Sources))
        .ToString();

    /// <summary>Keeps the line. ToolTask would read any line holding " error:", such as quoted source text, as a diagnostic.</summary>
    protected override void LogEventsFromTextOutput(string singleLine, MessageImportance messageImportance) => output.Add(singleLine);

    /// <inheritdoc/>
    protected override int ExecuteTool(string pathToTool, string responseFileCommands, string commandLineCommands)
    {
        int exitCode = base.ExecuteTool(pathToTool, responseFileCommands, commandLineCommands);
        if (!cancelled)
        {
            Report(exitCode, output);
        }

        return exitCode;
    }

    /// <summary>The logged errors decide, not the exit code: NoWarn may have lifted all that failed the program's own gate.</summary>
    protected override bool HandleTaskExecutionErrors() => !cancelled && !Log.HasLoggedErrors;

    private static IEnumerable<string> FullPaths(ITaskItem[]? items) => (items ?? []).Select(item => item.GetMetadata("FullPath"));
}
