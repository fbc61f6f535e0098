namespace Hiord.Cli;

/// <summary>A command of <c>hiord</c>. To add one, list it in <see cref="CommandLine.Verbs"/>.</summary>
/// <param name="Name">The word that selects it.</param>
/// <param name="Operands">What it takes besides options, as the help shows it.</param>
/// <param name="Summary">What it does.</param>
/// <param name="Options">All that it accepts.</param>
/// <param name="Run">Does it, on a large stack, and gives the exit code. It throws <see cref="InvalidInputException"/> to refuse.</param>
internal sealed record Verb(string Name, string Operands, string Summary, Option[] Options, Func<Invocation, int> Run);

/// <summary>An option of a verb.</summary>
/// <param name="Name">With its two dashes.</param>
/// <param name="Value">What the help calls its value; null for a switch.</param>
/// <param name="Description">What it does.</param>
internal sealed record Option(string Name, string? Value, string Description)
{
    public static Option Config { get; } = new("--config", "FILE", "Use this configuration instead of the nearest hiord.yml.");

    public static Option Dialect { get; } = new("--dialect", "auto|ciao|swi|scryer|iso", "Read the files as this system does.");

    public static Option LibraryPath { get; } = new("--library-path", "DIR", "Look for library(Name) here. May be repeated.");

    public static Option Entry { get; } =
        new("--entry", "NAME/ARITY", "Start from this predicate instead of the exports. May be repeated.");

    public static Option Jobs { get; } = new("--jobs", "N", "Use at most N threads.");

    public static Option NoCache { get; } = new("--no-cache", null, "Neither read nor write the cache.");

    public static Option CacheDirectory { get; } = new("--cache-dir", "DIR", "Keep the cache here instead of in the user's cache folder.");

    public static Option FailOn { get; } = new("--fail-on", "error|warning|never", "The lowest level that fails the gate.");

    public static Option Baseline { get; } = new("--baseline", "FILE", "The file of known findings, which do not count.");

    /// <summary>What every verb that loads a project accepts.</summary>
    public static Option[] OfProject { get; } = [Config, Dialect, LibraryPath, Entry, Jobs, NoCache, CacheDirectory];
}
