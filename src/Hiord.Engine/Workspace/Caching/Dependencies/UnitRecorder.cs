using Hiord.Analysis.Compilation;
using Hiord.Base;
using Hiord.Loading.Resolution;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Verification.Weighing;
using Hiord.Workspace.Caching.Records;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Workspace.Caching.Dependencies;

/// <summary>Turns what a unit asked and found into its record.</summary>
internal sealed class UnitRecorder(ProgramCode code, Project project, ModuleKeys keys, ModuleGraph graph, InputFiles inputs)
{
    private readonly List<Dialect> dialects = [.. project.Modules.Select(module => module.Dialect).Distinct()];

    public UnitRecord Record(IReadOnlyList<Module> members, RecordedDependencies dependencies, UnitResult result)
    {
        HashSet<string> entered =
        [
            .. dependencies
                .Entered.Concat(members)
                .Concat(result.OpenCalls.Keys.Select(callee => callee.Module))
                .Concat(result.Evidence.Select(evidence => evidence.Callee?.Module).OfType<Module>())
                .Where(keys.Contains)
                .Select(keys.Of),
        ];
        HashSet<string> files =
        [
            .. result.Evidence.Select(evidence => evidence.Key.Place.File.Path),
            .. result.Diagnostics.Select(each => each.Place.File.Path),
        ];
        List<string[]> ties = [];
        foreach (Evidence evidence in result.Evidence.Where(evidence => evidence.Explanation is not null))
        {
            foreach (Diagnostic? diagnostic in (Diagnostic?[])[evidence.Explanation!.Open, evidence.Explanation.False])
            {
                if (
                    diagnostic?.Place.File.Path is { } there
                    && evidence.Key.Place.File.Path is var here
                    && there != here
                    && !ties.Exists(tie => tie[0] == here && tie[1] == there)
                )
                {
                    ties.Add([here, there]);
                    files.Add(there);
                }
            }
        }

        // Blocks of tests share their file with the module around them, and are not entered for that.
        entered.UnionWith(
            files.Select(graph.OwnersOf).Where(owners => !owners.Any(entered.Contains)).SelectMany(owners => owners).ToList()
        );
        (HashSet<string> seen, HashSet<string> sought) = Lookups(dependencies);
        seen.ExceptWith(entered);
        UnitTraits traits = dependencies.Traits | (HaveRivals(entered.Concat(seen)) ? UnitTraits.MeetsRivals : 0);
        return new UnitRecord(
            [.. members.Select(keys.Of)],
            [.. entered],
            [.. seen],
            [.. sought],
            [.. dependencies.SoughtAnywhere.Select(Digest.Of)],
            ties,
            traits,
            UnitRecord.Encode(result, keys, inputs),
            SolutionWriter.Write(result.Solution.Value, code, keys, inputs)
        );
    }

    private (HashSet<string> Modules, HashSet<string> Names) Lookups(RecordedDependencies dependencies)
    {
        HashSet<Module?> modules = [];
        HashSet<string> names = [];
        foreach ((Module module, Functor functor) in dependencies.Resolved)
        {
            // Where a name has its standard meaning, one more module that gives it that meaning changes nothing.
            Predicate? found = project.Resolve(module, functor);
            modules.UnionWith([module, found?.Module]);
            if (found is not { Module.IsLibrary: true } || dialects.Count > 1 || found != LoadedProject.Standard(dialects[0], functor))
            {
                names.Add(functor.Name);
            }
        }

        foreach ((Module from, string name) in dependencies.ModulesSought)
        {
            modules.UnionWith([from, project.FindModule(from, name)]);
            names.Add(name);
        }

        modules.UnionWith(
            dependencies.SoughtAnywhere.SelectMany(project.Having).Concat(dependencies.NamedAnywhere.SelectMany(project.Named))
        );
        names.UnionWith(dependencies.NamedAnywhere);
        return ([.. modules.OfType<Module>().Where(keys.Contains).Select(keys.Of)], names);
    }

    private bool HaveRivals(IEnumerable<string> modules)
    {
        Dictionary<string, ulong> meanings = [];
        return modules
            .SelectMany(key => graph[key].Closures)
            .Any(closure => !meanings.TryAdd(closure.Name, closure.Meaning) && meanings[closure.Name] != closure.Meaning);
    }
}
