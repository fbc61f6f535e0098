using Hiord.Base.Budgets.Input;
using Hiord.Gate;
using Hiord.Program;
using Hiord.Verification.Results;
using Hiord.Workspace.Caching.Dependencies;
using Hiord.Workspace.Caching.Records;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Workspace.Caching;

/// <summary>A result, with what the next run needs to know of it.</summary>
internal sealed record Updated(Observations Observed, IEnumerable<string> Inputs, ProjectRecord Record, CacheWork Work);

/// <summary>
/// Brings a recorded result up to date. It first loads only the modules that the change bears on, and afterwards checks that
/// nothing it left out could have mattered. Where that is in doubt it loads all, and still analyses only what is out of date.
/// </summary>
internal sealed class Update(Job job, InputFiles inputs, ProjectRecord before)
{
    private readonly Dictionary<string, UnitRecord> recordedUnits = before.Units.ToDictionary(unit => unit.Key);

    /// <summary>Null where only a load of the whole project can tell the result.</summary>
    public Updated? InPart(Snapshot snapshot, List<Input> changed)
    {
        ModuleGraph graph = before.Graph;
        if (changed.Exists(input => !graph.OwnersOf(input.Path).Any() || inputs.HashOf(input.Path) == InputFiles.Absent))
        {
            return null;
        }

        HashSet<string> affected = graph.Above(changed.SelectMany(input => graph.OwnersOf(input.Path)));
        HashSet<string> outdated = Impact.Spread(before, graph, affected, _ => false),
            solved = [.. outdated],
            wanted = [.. Directives(graph, before.Units.Where(unit => outdated.Contains(unit.Key)))];
        bool reachesAll = affected.Any(key => graph[key].Has(ModuleTraits.Ambient));
        for (int round = 0; round < WorkspaceLimits.PartialLoads && !reachesAll; round++)
        {
            solved = before.ToSolve(solved, graph);
            HashSet<string> part = before.ToLoad(solved, wanted);
            if (part.Count > graph.Modules.Count * 2 / 3 || before.Units.Exists(unit => outdated.Contains(unit.Key) && NeedsWhole(unit)))
            {
                return null;
            }

            using PartialLoad load = new(job, inputs, graph, part);
            if (Patched(load, part, affected) is not { } now || new Impact(before, now) is not { Closures.Count: 0 } impact)
            {
                return null;
            }

            outdated.UnionWith(impact.Outdated([]));
            solved = before.ToSolve(solved.Concat(outdated), now);
            wanted.UnionWith(solved.Concat(Missing(load, now, solved, [])));
            if (!wanted.IsSubsetOf(part))
            {
                continue;
            }

            load.Solve(solved, now, key => Standing(key, outdated));
            List<UnitRecord> fresh = [.. load.Records.Values];
            if (load.IsEntangled || fresh.Exists(NeedsWhole))
            {
                return null;
            }

            int count = solved.Count;
            solved.UnionWith(fresh.SelectMany(unit => unit.Entered));
            wanted.UnionWith(Missing(load, now, solved, fresh).Concat(Directives(now, fresh)));
            if (solved.Count == count && wanted.IsSubsetOf(part))
            {
                List<UnitRecord> units = before.Units.ConvertAll(unit => load.Records.GetValueOrDefault(unit.Key, unit));
                return new Updated(
                    Overlaid(snapshot.Observations(inputs), load.Observe(units), [.. load.Loaded.SelectMany(module => module.Files)]),
                    snapshot.Inputs.Select(input => input.Path).Union(load.PathsRead.Keys),
                    new ProjectRecord(now, units),
                    WorkOf(load)
                );
            }
        }

        return null;
    }

    public Updated InWhole()
    {
        using PartialLoad load = new(job, inputs, before.Graph, null);
        ModuleGraph now = new(load.Loaded);
        HashSet<string> all = [.. now.Modules.Select(module => module.Key)];
        HashSet<string> outdated = before.Units.Count == 0 ? all : Outdated(load, now),
            solved = outdated;
        for (int round = 1; ; round++)
        {
            solved = before.ToSolve(solved, now);
            load.Solve(solved, now, key => Standing(key, outdated));
            int count = solved.Count;
            solved.UnionWith(load.Records.Values.SelectMany(unit => unit.Entered));
            if (solved.Count == count && (!load.IsEntangled || all.IsSubsetOf(solved)))
            {
                break;
            }

            solved = load.IsEntangled || round == WorkspaceLimits.PartialLoads ? all : solved;
        }

        List<UnitRecord> units = load.Units.ConvertAll(members => load.Records.GetValueOrDefault(members[0]) ?? recordedUnits[members[0]]);
        bool standAlone = !load.IsEntangled && load.Settings.Entries.Count == 0;
        return new Updated(
            load.Observe(units),
            load.PathsRead.Keys,
            standAlone ? new ProjectRecord(now, units) : ProjectRecord.Empty,
            WorkOf(load)
        );
    }

    private static bool NeedsWhole(UnitRecord unit) => unit.Has(UnitTraits.Surveys | UnitTraits.MeetsRivals);

    private static CacheWork WorkOf(PartialLoad load) => new(load.Loaded.Count, load.Records.Values.Sum(unit => unit.Members.Count));

    /// <summary>The modules whose directives the units read.</summary>
    private static IEnumerable<string> Directives(ModuleGraph graph, IEnumerable<UnitRecord> units) =>
        units.Any(unit => unit.Has(UnitTraits.ReadsDirectives)) ? graph.Having(ModuleTraits.ActsWhenLoaded) : [];

    /// <summary>The modules that were not loaded, and that the analysed ones may have come upon in the whole project.</summary>
    private static IEnumerable<string> Missing(PartialLoad load, ModuleGraph graph, HashSet<string> analysed, List<UnitRecord> units)
    {
        HashSet<string> sought = [.. units.SelectMany(unit => unit.Sought)];
        HashSet<ulong> functors = [.. units.SelectMany(unit => unit.Functors)];
        HashSet<string> terms =
        [
            .. ModuleGraph
                .Closure(analysed.Concat(units.SelectMany(unit => unit.Seen)), graph.Needs)
                .Select(load.Keys.Find)
                .OfType<Module>()
                .SelectMany(load.Summariser.TermNames),
        ];
        HashSet<string> near = [.. analysed.Select(key => graph.Neighbourhoods[key])];
        return graph
            .Modules.Where(module =>
                load.Project.HasSoughtModule(module.Name)
                || (functors.Count > 0 && module.Inventory.Exists(functors.Contains))
                || (
                    near.Contains(graph.Neighbourhoods[module.Key])
                    && module.Closures.Exists(closure =>
                        sought.Contains(closure.Name) || (closure.IsOfProject && terms.Contains(closure.Name))
                    )
                )
            )
            .Select(module => module.Key);
    }

    /// <summary>The fresh observations of some files, with the recorded ones of all others.</summary>
    private static Observations Overlaid(Observations recorded, Observations fresh, HashSet<string> files)
    {
        List<T> Both<T>(IReadOnlyList<T> old, IReadOnlyList<T> current, Func<T, SourceFile> fileOf) =>
            [.. old.Where(item => !files.Contains(fileOf(item).Path)), .. current];
        return new Observations(
            [.. Both(recorded.Files, fresh.Files, file => file).OrderBy(file => file.Path, StringComparer.Ordinal)],
            Both(recorded.Problems, fresh.Problems, problem => problem.Place.File),
            new Outcome(
                Both(recorded.Outcome.Conditions, fresh.Outcome.Conditions, condition => condition.Place.File),
                Both(recorded.Outcome.Diagnostics, fresh.Outcome.Diagnostics, diagnostic => diagnostic.Place.File),
                []
            ),
            Both(recorded.Trusted, fresh.Trusted, label => label.Place.File)
        )
        {
            Blind = Both(recorded.Blind, fresh.Blind, blind => blind.Place.File),
            Suppressing =
            [
                .. Both(recorded.Suppressing, fresh.Suppressing, file => file).OrderBy(file => file.Path, StringComparer.Ordinal),
            ],
        };
    }

    private UnitRecord? Standing(string key, HashSet<string> outdated) =>
        recordedUnits.GetValueOrDefault(key) is { } unit && !unit.Members.Exists(outdated.Contains) ? unit : null;

    private bool IsRecorded(List<string> members) => recordedUnits.GetValueOrDefault(members[0])?.Members.SequenceEqual(members) == true;

    /// <summary>
    /// The recorded graph with the loaded modules in place of their records. Null unless the part came out as it does in the whole:
    /// the same modules, imports and units, and the very same meaning for each module that the change is not expected to reach.
    /// </summary>
    private ModuleGraph? Patched(PartialLoad load, HashSet<string> part, HashSet<string> affected)
    {
        const ModuleTraits FarReaching = ModuleTraits.Ambient | ModuleTraits.MeetsHazards;
        bool Agrees(ModuleSummary old, ModuleSummary current) =>
            old.Key == current.Key
            && old.Shape == current.Shape
            && (affected.Contains(old.Key) ? (old.Traits & FarReaching) == (current.Traits & FarReaching) : old.Meaning == current.Meaning);
        List<ModuleSummary> expected = before.Graph.Modules.FindAll(module => part.Contains(module.Key));
        if (expected.Count != load.Loaded.Count || expected.Zip(load.Loaded, Agrees).Contains(false) || !load.Units.TrueForAll(IsRecorded))
        {
            return null;
        }

        Dictionary<string, ModuleSummary> loaded = load.Loaded.ToDictionary(module => module.Key);
        return new ModuleGraph(before.Graph.Modules.ConvertAll(module => loaded.GetValueOrDefault(module.Key, module)));
    }

    private HashSet<string> Outdated(PartialLoad load, ModuleGraph now)
    {
        Impact impact = new(before, now);
        bool reachesAll = impact.Closures.Any(load.Summariser.MayArise);
        IEnumerable<string> holders = load
            .Project.Modules.Where(module =>
                reachesAll || (impact.Closures.Count > 0 && load.Summariser.TermNames(module).Overlaps(impact.Closures))
            )
            .Select(load.Keys.Of);
        return impact.Outdated(holders.Concat(load.Units.Where(members => !IsRecorded(members)).SelectMany(members => members)));
    }
}
