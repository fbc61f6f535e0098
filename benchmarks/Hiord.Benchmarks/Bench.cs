namespace Hiord.Benchmarks;

/// <summary>What the rows share: the program under test, a scratch folder and the board.</summary>
internal sealed class Bench(Options options) : IDisposable
{
    /// <summary>Hiord's time limit in seconds, so that one slow row cannot hold up the rest.</summary>
    private const double Limit = 90;

    private readonly string scratch = options.Keep ?? Directory.CreateTempSubdirectory("hiord-benchmark-").FullName;
    private readonly Dictionary<string, Lazy<Run>> firstRuns = [];
    private double? startUp;

    public Options Options => options;

    public Board Board { get; } = new();

    /// <summary>The seconds that <c>hiord --version</c> takes.</summary>
    public double StartUp => startUp ??= Run.Fastest(10, Version).Seconds;

    public Run Version() => Hiord(Folder("."), "--version").Requiring("hiord --version", 0);

    public string Folder(string name) => Directory.CreateDirectory(Path.Combine(scratch, name)).FullName;

    /// <summary>A scratch folder with these files. Asked for again, it is left as it is.</summary>
    public string Folder(string name, IEnumerable<(string Name, string Text)> files) => Filled(name, folder =>
    {
        foreach ((string file, string text) in files)
        {
            File.WriteAllText(Path.Combine(folder, file), text);
        }
    });

    /// <summary>A scratch copy of a folder, since CiaoPP writes beside its input and some rows edit theirs.</summary>
    public string Copy(string name, string original) => Filled(name, folder =>
    {
        foreach (string file in Directory.EnumerateFiles(original, "*", SearchOption.AllDirectories).Where(File.Exists))
        {
            string copy = Path.Combine(folder, Path.GetRelativePath(original, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.WriteAllBytes(copy, File.ReadAllBytes(file));
        }
    });

    public Run Hiord(string folder, params string[] arguments) => Run.Of(options.Hiord, arguments, folder, Limit);

    /// <summary>A check with no cache. The gate may fail, but the run must be complete.</summary>
    public Run Cold(string folder, params string[] arguments) => Run.Fastest(2, () => ColdOnce(folder, arguments));

    public Run ColdOnce(string folder, params string[] arguments) => Check(folder, ["--no-cache", .. arguments]);

    public Run Cached(string folder) => Check(folder, ["--cache-dir", Folder("cache")]);

    /// <summary>The run that fills the cache for a folder.</summary>
    public Run Warm(string folder)
    {
        // A failure is kept too, so that a second row does not wait for the time limit again.
        firstRuns.TryAdd(folder, new Lazy<Run>(() => Cached(folder)));
        return firstRuns[folder].Value;
    }

    public void Dispose()
    {
        if (options.Keep is null)
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private Run Check(string folder, string[] arguments) =>
        Hiord(folder, ["check", .. arguments]).Requiring($"hiord check in {Path.GetFileName(folder)}", 0, 1);

    private string Filled(string name, Action<string> fill)
    {
        if (!Directory.Exists(Path.Combine(scratch, name)))
        {
            fill(Folder(name));
        }

        return Folder(name);
    }
}
