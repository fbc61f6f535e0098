using Hiord.Program;
using Hiord.Program.Libraries;

namespace Hiord.Tests.Libraries;

/// <summary>Everything that the standard library of a dialect holds.</summary>
internal static class Described
{
    /// <summary>Each predicate that a program can reach, once, with the library to import for it: null if it needs none.</summary>
    public static List<(string? Library, Predicate Predicate)> Reachable(Dialect dialect)
    {
        StandardLibrary standard = StandardLibrary.For(dialect);
        HashSet<Predicate> seen = [];
        List<(string?, Predicate)> found = [];
        foreach (string name in standard.LibraryNames)
        {
            Module module = standard.Find(name)!;
            found.AddRange(
                module.Exports.Values.Where(each => each.Module == module && seen.Add(each)).Select(each => ((string?)name, each))
            );
        }

        IEnumerable<Predicate> others = standard
            .Names.Select(name => standard.Builtin(name) ?? standard.Autoload(name)!)
            .Concat(standard.LibraryNames.SelectMany(name => standard.Find(name)!.Exports.Values));
        found.AddRange(others.Where(seen.Add).Select(each => ((string?)null, each)));
        return found;
    }

    /// <summary>The reachable predicates with the models' helpers and the properties.</summary>
    public static List<Predicate> All(Dialect dialect)
    {
        List<Predicate> reachable = [.. Reachable(dialect).Select(each => each.Predicate)];
        IEnumerable<Module> modules = reachable.Select(each => each.Module).Append(StandardLibrary.For(dialect).Properties).Distinct();
        return [.. reachable.Union(modules.SelectMany(module => module.Predicates.Values))];
    }
}
