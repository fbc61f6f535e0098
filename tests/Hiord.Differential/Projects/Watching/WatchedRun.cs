using System.Diagnostics;

namespace Hiord.Differential.Projects.Watching;

/// <summary>What one SWI-Prolog did with a project.</summary>
/// <param name="Seen">The kind of each answer of <c>run/1</c>, and of the argument in each call of a probe.</param>
/// <param name="Meanings">For a name in a module, the module of its definition.</param>
/// <param name="Ending">How the query ended.</param>
internal sealed record WatchedRun(
    ILookup<string, string> Seen,
    IReadOnlyList<(string Module, string Name, string Home)> Meanings,
    QueryEnding Ending
)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    /// <summary>Runs the project in a folder. Each gets a new process, since a project may change flags and hooks for good.</summary>
    public static WatchedRun Of(string swipl, string folder, IEnumerable<string> helpers)
    {
        string script = Path.Combine(AppContext.BaseDirectory, "Projects", "Watching", "watcher.pl");
        string goal = $"watcher:watch([{string.Join(',', helpers)}])";
        ProcessStartInfo start = new(swipl, ["-q", "-f", "none", "--no-packs", "--stack-limit=64m", "-g", goal, "-t", "halt", script])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start) ?? throw new InvalidOperationException($"{swipl} did not start.");
        using Timer watchdog = new(_ => process.Kill(), null, Patience, Timeout.InfiniteTimeSpan);
        process.StandardInput.Close();
        process.BeginErrorReadLine();
        ILookup<string, string[]> reports = process
            .StandardOutput.ReadToEnd()
            .Split('\n')
            .Select(line => line.TrimEnd().Split('\t'))
            .Where(fields => fields is ["watcher", _, _, ..])
            .ToLookup(fields => fields[1], fields => fields[2..]);
        process.WaitForExit();
        return new WatchedRun(
            reports["saw"].ToLookup(fields => fields[0], fields => fields[1]),
            [.. reports["means"].Select(fields => (fields[0], fields[1], fields[2]))],
            reports["ending"].Select(fields => Enum.Parse<QueryEnding>(fields[0], ignoreCase: true)).FirstOrDefault()
        );
    }
}

internal enum QueryEnding
{
    /// <summary>The process ended, or was ended, before the query did.</summary>
    Lost,

    /// <summary>It gave all its answers.</summary>
    Exhausted,

    /// <summary>It met a limit, or raised an exception.</summary>
    CutShort,

    /// <summary>A type error of <c>is/2</c> was not caught.</summary>
    ArithmeticError,
}
