using System.Text.RegularExpressions;

namespace Hiord.Differential.Projects.Writing;

/// <summary>
/// A project that is loaded from <c>main.pl</c> and run by <c>run(R)</c>. It has slots where assertions go: these are chosen after the
/// run, so that each either is sure to be violated or is sure to hold.
/// </summary>
internal sealed partial record GeneratedProject(
    int Seed,
    IReadOnlyList<ProjectLine> Lines,
    IReadOnlyList<UsedFeature> Features,
    IReadOnlyList<string> Helpers
)
{
    public const string Entry = "run";

    private const string Slot = "% slot ";

    public static string SlotFor(string predicate) => Slot + predicate;

    public static string ProbeClause(string name) => $"{name}(_).";

    /// <summary>The files as SWI-Prolog runs them. The one difference is that each probe reports its argument.</summary>
    public Dictionary<string, string> Watched() => Files(text => Probe().Replace(text, "$1(X) :- watcher:saw($1, X)."));

    public Dictionary<string, string> Asserting(IReadOnlyDictionary<string, string> assertions) =>
        Files(text =>
            !text.StartsWith(Slot, StringComparison.Ordinal) ? text
            : assertions.TryGetValue(text[Slot.Length..], out string? assertion) ? assertion
            : null
        );

    [GeneratedRegex(@"^(seen\d+)\(_\)\.$")]
    private static partial Regex Probe();

    private Dictionary<string, string> Files(Func<string, string?> rewrite) =>
        Lines
            .GroupBy(line => line.File)
            .ToDictionary(
                file => file.Key,
                file => string.Concat(file.Select(line => rewrite(line.Text)).OfType<string>().Select(text => text + "\n"))
            );
}

internal sealed record ProjectLine(string File, string Text);
