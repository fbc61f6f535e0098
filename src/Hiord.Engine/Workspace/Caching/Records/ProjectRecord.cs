using Hiord.Workspace.Caching.Storage;

namespace Hiord.Workspace.Caching.Records;

/// <summary>The second section of an entry: what lets a run redo only a part of the work.</summary>
/// <param name="Graph">Every module.</param>
/// <param name="Units">Every unit, in the order in which their evidence is merged.</param>
internal sealed record ProjectRecord(ModuleGraph Graph, List<UnitRecord> Units)
{
    public static ProjectRecord Empty => new(new ModuleGraph([]), []);

    public static ProjectRecord Read(byte[] section, InputFiles inputs)
    {
        RecordReader reader = new(section, inputs);
        return new ProjectRecord(
            new ModuleGraph(reader.List(() => ModuleSummary.Read(reader))),
            reader.List(() => UnitRecord.Read(reader))
        );
    }

    public ReadOnlyMemory<byte> Write(InputFiles inputs)
    {
        RecordWriter writer = new(inputs, 256 + (Units.Sum(unit => unit.Result.Length + unit.Solution.Length) / 2 * 3));
        return writer.List(Graph.Modules, module => module.Write(writer)).List(Units, unit => unit.Write(writer)).ToMemory();
    }

    /// <summary>
    /// The modules whose solutions are needed to analyse these: a unit takes results from the units of all that it enters.
    /// </summary>
    public HashSet<string> ToSolve(IEnumerable<string> keys, ModuleGraph now)
    {
        Dictionary<string, UnitRecord> unitOf = [];
        Units.ForEach(unit => unit.Members.ForEach(member => unitOf[member] = unit));
        return ModuleGraph.Closure(keys, key => now.Needs(key)
                .Concat(
                    !unitOf.TryGetValue(key, out UnitRecord? unit) ? []
                    : unit.Key == key ? unit.Entered
                    : [unit.Key]
                ));
    }

    /// <summary>The modules that must be loaded to analyse these, and to decide every condition in the files that are loaded.</summary>
    public HashSet<string> ToLoad(HashSet<string> solved, IEnumerable<string> wanted)
    {
        List<UnitRecord> units = Units.FindAll(unit => solved.Contains(unit.Key));
        ILookup<string, string> tied = Units
            .SelectMany(unit => unit.Ties)
            .SelectMany(tie => new[] { tie, [tie[1], tie[0]] })
            .ToLookup(tie => tie[0], tie => tie[1]);
        return ModuleGraph.Closure(
            solved.Concat(wanted).Concat(Graph.Having(ModuleTraits.Ambient)).Concat(units.SelectMany(unit => unit.Seen)),
            key => Graph.Needs(key).Concat(Graph[key].Files.SelectMany(file => tied[file].Append(file)).SelectMany(Graph.OwnersOf))
        );
    }
}
