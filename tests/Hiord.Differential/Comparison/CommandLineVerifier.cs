using System.Diagnostics;
using System.Text.Json;
using Hiord.Differential.Oracle;

namespace Hiord.Differential.Comparison;

/// <summary>Drives a published <c>hiord</c> program, one process for each question.</summary>
internal sealed class CommandLineVerifier(string executable) : IVerifier
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public ReportedVerdicts Verify(string text)
    {
        using ScratchFolder folder = new();
        string file = folder.Write("program.pl", text);
        (int exitCode, string output, string errors) =
            Execute(folder.Path, "check", file, "--format", "json", "--dialect", "swi", "--no-cache", "--jobs", "1");
        return output.StartsWith('{') ? Read(output) : new ReportedVerdicts([], [$"hiord check exited with {exitCode}: {errors}"]);
    }

    /// <summary>The JSON report on a whole folder, or else what went wrong.</summary>
    public string CheckFolder(string folder)
    {
        (int exitCode, string output, string errors) =
            Execute(folder, "check", ".", "--format", "json", "--dialect", "swi", "--no-cache", "--jobs", "1");
        return output.StartsWith('{') ? output : $"hiord check exited with {exitCode}: {errors}";
    }

    /// <summary>Writes the instrumented copy of a file into a folder. Returns null, or what went wrong.</summary>
    public string? Instrument(string file, string folder)
    {
        (int exitCode, _, string errors) = Execute(Path.GetDirectoryName(file)!, "instrument", file, "--out", folder, "--target", "swi");
        return exitCode is 0 or 1 ? null : $"hiord instrument exited with {exitCode}: {errors}";
    }

    public static ReportedVerdicts Read(string json)
    {
        using JsonDocument document = JsonDocument.Parse(json);
        static string? Text(JsonElement item, string name) => item.TryGetProperty(name, out JsonElement value) ? value.GetString() : null;
        return new ReportedVerdicts(
            [.. document.RootElement.GetProperty("conditions").EnumerateArray().Select(item => new Claim(
                new Condition(Enum.Parse<ConditionKind>(Text(item, "kind")!, ignoreCase: true), item.GetProperty("line").GetInt32()),
                Enum.Parse<Status>(Text(item, "status")!, ignoreCase: true),
                Text(item, "counterexample"),
                Text(item, "reason")))],
            [.. document.RootElement.GetProperty("findings").EnumerateArray()
                .Where(item => Text(item, "rule") is "internal-error" or "syntax-error" or "malformed-assertion" or "unresolved-module")
                .Select(item => $"{Text(item, "rule")} on line {item.GetProperty("line")}: {Text(item, "message")}")]);
    }

    private (int ExitCode, string Output, string Errors) Execute(string folder, params string[] arguments)
    {
        ProcessStartInfo start = new(executable, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start) ?? throw new InvalidOperationException($"{executable} did not start.");
        using Timer watchdog = new(_ => process.Kill(), null, Patience, Timeout.InfiniteTimeSpan);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output.TrimStart(), errors.Result);
    }
}
