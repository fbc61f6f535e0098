using System.Diagnostics;
using System.Text;

namespace Hiord.Packaging.Tests.Support;

/// <summary>A process that a test has started.</summary>
internal sealed class Command : IDisposable
{
    /// <summary>Only there so that a hang ends as a failure.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> errors;

    public Command(string folder, string program, IEnumerable<string> arguments, IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

        // What the build that runs the tests, or its own runner, has set must not reach the user's build that a test plays.
        string[] inherited = ["MSBUILD", "GITHUB_", "NUGET_PACKAGES"];
        foreach (string name in start.Environment.Keys.ToList())
        {
            if (inherited.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)))
            {
                start.Environment.Remove(name);
            }
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["HIORD_CACHE_DIR"] = Path.Combine(AppContext.BaseDirectory, "user cache");
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        foreach ((string name, string value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        output = process.StandardOutput.ReadToEndAsync();
        errors = process.StandardError.ReadToEndAsync();
    }

    public int Id => process.Id;

    public static Outcome Run(
        string folder,
        string program,
        IEnumerable<string> arguments,
        IReadOnlyDictionary<string, string>? environment = null
    )
    {
        using var command = new Command(folder, program, arguments, environment);
        return command.Wait();
    }

    public Outcome Wait() =>
        process.WaitForExit(Patience)
            ? new Outcome(process.ExitCode, (output.Result + errors.Result).ReplaceLineEndings("\n"))
            : throw new TimeoutException($"{process.StartInfo.FileName} did not end.");

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }
}

/// <summary>How a process ended. <paramref name="Output"/> is its standard output, then its standard error.</summary>
internal sealed record Outcome(int ExitCode, string Output)
{
    public Outcome Exits(int expected)
    {
        Assert.True(ExitCode == expected, $"Exit code {ExitCode}, not {expected}:\n{Output}");
        return this;
    }
}
