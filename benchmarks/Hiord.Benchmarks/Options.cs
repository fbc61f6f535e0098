namespace Hiord.Benchmarks;

/// <summary>The command line of the benchmark.</summary>
/// <param name="Hiord">The full path of the published program.</param>
/// <param name="Programs">The folder that holds the 18 programs, where one is given.</param>
/// <param name="Only">The rows to measure; none for all.</param>
/// <param name="Keep">A folder in which to leave the generated programs.</param>
internal sealed record Options(string Hiord, string? Programs, List<string> Only, string? Keep)
{
    /// <summary>Null, after saying why, where the arguments are wrong.</summary>
    public static Options? Parse(string[] arguments, string[] rows)
    {
        string? programs = Environment.GetEnvironmentVariable("HIORD_BENCH_PROGRAMS") is { Length: > 0 } folder
            ? Path.GetFullPath(folder)
            : null;
        Options? options = new(
            Path.GetFullPath(OperatingSystem.IsWindows() ? "artifacts/cli/hiord.exe" : "artifacts/cli/hiord"),
            programs,
            [],
            null
        );
        foreach (string[] pair in arguments.Chunk(2))
        {
            options = options is null
                ? null
                : pair switch
                {
                    ["--hiord", [_, ..] path] => options with { Hiord = Path.GetFullPath(path) },
                    ["--programs", [_, ..] path] => options with { Programs = Path.GetFullPath(path) },
                    ["--keep", [_, ..] path] => options with { Keep = Path.GetFullPath(path) },
                    ["--only", var names] => options with { Only = [.. options.Only, .. names.Split(',')] },
                    _ => null,
                };
        }

        string? fault =
            options is null ? "usage: Hiord.Benchmarks [--only ROW[,ROW...]] [--hiord FILE] [--programs DIR] [--keep DIR]"
            : options.Only.Except(rows).FirstOrDefault() is { } unknown
                ? $"there is no row `{unknown}`; the rows are {string.Join(", ", rows)}"
            : !File.Exists(options.Hiord) ? $"there is no program at {options.Hiord}; run the Publish target"
            : options.Programs is not null && !Directory.Exists(options.Programs) ? $"there is no folder {options.Programs}"
            : Path.Exists(options.Keep) ? $"{options.Keep} exists already"
            : null;
        if (fault is not null)
        {
            Console.Error.WriteLine(fault);
        }

        return fault is null ? options : null;
    }
}
