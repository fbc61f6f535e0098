using System.Diagnostics;

namespace Hiord.Benchmarks;

/// <summary>A run that should have given a figure did not.</summary>
internal sealed class RunFailedException(string message) : Exception(message);

/// <summary>One whole process, measured.</summary>
/// <param name="Seconds">From its start to its end.</param>
/// <param name="PeakBytes">Its largest resident size, as last seen before it ended.</param>
/// <param name="ExitCode">Null where it was stopped at the time limit.</param>
/// <param name="Output">What it wrote to standard output.</param>
/// <param name="Errors">What it wrote to standard error.</param>
internal sealed record Run(double Seconds, long PeakBytes, int? ExitCode, string Output, string Errors)
{
    /// <summary>A run longer than this is not repeated.</summary>
    private const double Long = 3;

    public static string? OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? program + ".exe" : program))
            .FirstOrDefault(File.Exists);

    public static Run Of(string program, IEnumerable<string> arguments, string folder, double limit)
    {
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Stopwatch clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        (Task<string> output, Task<string> errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(25))
        {
            if (clock.Elapsed.TotalSeconds > limit)
            {
                process.Kill(entireProcessTree: true);
                process.WaitForExit();
                return new Run(limit, peak, null, "", "");
            }

            peak = Math.Max(peak, PeakOf(process));
        }

        return new Run(clock.Elapsed.TotalSeconds, peak, process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>Other work on the machine only ever slows a run, so the fastest counts.</summary>
    public static Run Fastest(int times, Func<Run> run)
    {
        Run best = run();
        for (int i = 1; i < times && best.Seconds < Long; i++)
        {
            best = run() is var next && next.Seconds < best.Seconds ? next : best;
        }

        return best;
    }

    /// <exception cref="RunFailedException">It timed out, or its exit code is not among those given.</exception>
    public Run Requiring(string what, params int[] codes) =>
        ExitCode is { } code && codes.Contains(code)
            ? this
            : throw new RunFailedException(
                ExitCode is null
                    ? $"{what} gave no answer in {Seconds:0} s"
                    : $"{what} ended with exit code {ExitCode}: {Tail(Errors.Length > 0 ? Errors : Output)}"
            );

    private static string Tail(string text) => text[Math.Max(0, text.Length - 300)..].Trim();

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It ended meanwhile.
            return 0;
        }
    }
}
