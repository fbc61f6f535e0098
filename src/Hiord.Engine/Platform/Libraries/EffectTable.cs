using System.Collections.Concurrent;
using Hiord.Platform.Builtins;
using Hiord.Syntax;

namespace Hiord.Platform.Libraries;

/// <summary>
/// One file of <c>Platform/Effects</c>. The rows of a module are split only when it is asked for. The format is in
/// docs/contributing/libraries.md. Any thread may use it.
/// </summary>
internal sealed class EffectTable(string text)
{
    private const string EveryPredicate = "*";

    private static readonly ConcurrentDictionary<string, EffectTable> Files = new();

    private readonly ConcurrentDictionary<string, Dictionary<string, LibraryEffects>> modules = new();

    /// <summary>The table in <c>NAME.effects</c>; an empty one where there is no such file.</summary>
    public static EffectTable Named(string name) =>
        Files.GetOrAdd(name, static each => new EffectTable(EmbeddedText.Find(each + ".effects") ?? string.Empty));

    /// <summary>The row for a name and arity, else for the name, else for the whole module; null where there is none.</summary>
    public LibraryEffects? Find(string module, Functor functor) =>
        RowsOf(module) is { Count: > 0 } rows
        && (
            rows.TryGetValue($"{functor.Name}/{functor.Arity}", out LibraryEffects effects)
            || rows.TryGetValue(functor.Name, out effects)
            || rows.TryGetValue(EveryPredicate, out effects)
        )
            ? effects
            : null;

    public Dictionary<string, LibraryEffects> RowsOf(string module) => modules.GetOrAdd(module, Read);

    private static LibraryEffects ToEffect(string word) => word switch
    {
        "none" => LibraryEffects.None,
        "calls" => LibraryEffects.Calls,
        "options" => LibraryEffects.CallsOptions,
        "formats" => LibraryEffects.Formats,
        "stores" => LibraryEffects.Stores,
        "sets" => LibraryEffects.SetsGlobal,
        "gets" => LibraryEffects.GetsGlobal,
        "delays" => LibraryEffects.Delays,
        "captures" => LibraryEffects.Captures,
        "cleans" => LibraryEffects.CleansUp,
        "mutates" => LibraryEffects.Mutates,
        "loads" => LibraryEffects.Loads,
        "declares" => LibraryEffects.Declares,
        "names" => LibraryEffects.MakesNames,
        "all" => LibraryEffects.All,
        _ => throw new InvalidOperationException($"A table of effects holds the unknown word '{word}'."),
    };

    private Dictionary<string, LibraryEffects> Read(string module)
    {
        Dictionary<string, LibraryEffects> rows = [];
        int heading = text.IndexOf($"\n[{module}]\n", StringComparison.Ordinal);
        if (heading < 0)
        {
            return rows;
        }

        int end = text.IndexOf("\n[", heading + 1, StringComparison.Ordinal);
        foreach (string line in text[heading..(end < 0 ? text.Length : end)].Split('\n'))
        {
            if (!line.StartsWith('%') && line.Split(": ", 2) is [string words, string predicates])
            {
                LibraryEffects effects = words.Split(' ').Aggregate(LibraryEffects.None, (all, word) => all | ToEffect(word));
                Array.ForEach(predicates.Split(' '), predicate => rows.Add(predicate, effects));
            }
        }

        return rows;
    }
}
