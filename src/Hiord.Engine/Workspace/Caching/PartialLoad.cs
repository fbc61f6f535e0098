using System.Collections.Concurrent;
using Hiord.Analysis.Compilation;
using Hiord.Base;
using Hiord.Gate;
using Hiord.Loading;
using Hiord.Loading.Discovery;
using Hiord.Loading.Resolution;
using Hiord.Program;
using Hiord.Specs;
using Hiord.Specs.Assertions;
using Hiord.Verification.Scheduling;
using Hiord.Verification.Weighing;
using Hiord.Workspace.Caching.Dependencies;
using Hiord.Workspace.Caching.Records;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Workspace.Caching;

/// <summary>
/// One load of the project, or of a part, with the units that were analysed in it. <see cref="Update"/> decides what is loaded
/// and analysed, and whether that was enough.
/// </summary>
internal sealed class PartialLoad : IFileSystem, IDisposable
{
    private readonly Job job;
    private readonly InputFiles inputs;
    private readonly Specification specification;
    private readonly WatchedSpecification watched;
    private readonly ProgramCode code;
    private readonly Dictionary<string, UnitResult> results = [];

    /// <param name="job">What is to be verified.</param>
    /// <param name="inputs">The files.</param>
    /// <param name="recorded">The modules of the last run.</param>
    /// <param name="part">Those of them that are loaded; null for the whole project as it is now.</param>
    public PartialLoad(Job job, InputFiles inputs, ModuleGraph recorded, HashSet<string>? part)
    {
        (this.job, this.inputs) = (job, inputs);
        List<ModuleSummary> wanted = recorded.Modules.FindAll(module => part?.Contains(module.Key) == true);
        Project = ProjectLoader.Load(
            job.Files,
            job.Options with
            {
                Part = part is null
                    ? null
                    : new ProjectPart(
                        [.. wanted.Where(module => !module.Has(ModuleTraits.TestUnit)).Select(module => module.Files[0])],
                        [.. wanted.SelectMany(module => module.Files)]
                    ),
            },
            this
        );
        inputs.Adopt(Project);
        Keys = new ModuleKeys(Project);
        specification = SpecificationReader.Read(Project);
        Settings = job.SettingsFor(Project);
        watched = new WatchedSpecification(specification, part is null ? [] : StandIns(recorded));
        code = ProjectVerifier.Compile(watched, Settings);
        Summariser = new Summariser(code, Project, Keys, inputs);
        ModuleSummary[] summaries = new ModuleSummary[Project.Modules.Count];
        LargeStack.ForEach(summaries.Length, Settings.Jobs, i => summaries[i] = Summariser.Summarise(Project.Modules[i]));
        Loaded = [.. summaries];
        Units = [.. NewPlan().Levels.SelectMany(level => level).Select(modules => modules.Select(Keys.Of).ToList())];
    }

    public LoadedProject Project { get; }

    public ModuleKeys Keys { get; }

    public VerifierSettings Settings { get; }

    public Summariser Summariser { get; }

    public ConcurrentDictionary<string, bool> PathsRead { get; } = new();

    public List<ModuleSummary> Loaded { get; }

    /// <summary>The members of each unit among the loaded modules, in the order in which their evidence is merged.</summary>
    public List<List<string>> Units { get; }

    /// <summary>The units that were analysed last, by their keys.</summary>
    public Dictionary<string, UnitRecord> Records { get; } = [];

    /// <summary>A unit filled another's private database. All units are then analysed twice, and none stands by itself.</summary>
    public bool IsEntangled { get; private set; }

    /// <summary>Solves the units that have a member among the modules.</summary>
    /// <param name="modules">The modules.</param>
    /// <param name="graph">The whole project as it is now.</param>
    /// <param name="standing">The record of a unit where it is up to date. Its solution is then read and not computed.</param>
    public void Solve(HashSet<string> modules, ModuleGraph graph, Func<string, UnitRecord?> standing)
    {
        UnitPlan plan = NewPlan();
        plan.Levels.ForEach(level => level.RemoveAll(members => !members.Any(member => modules.Contains(Keys.Of(member)))));
        UnitRecorder recorder = new(code, Project, Keys, graph, inputs);
        Records.Clear();
        results.Clear();
        ProjectVerifier.Analyse(code, plan, Settings, (members, verify) =>
        {
            UnitRecord? kept = IsEntangled ? null : standing(Keys.Of(members[0]));
            if (kept is not null && SolutionReader.Read(kept.Solution, code, Keys, inputs) is { } read)
            {
                return UnitResult.Of(read);
            }

            RecordedDependencies dependencies = new();
            UnitResult result = watched.Watch(dependencies, verify);
            lock (results)
            {
                UnitRecord record = recorder.Record(members, dependencies, result);
                (Records[record.Key], results[record.Key]) = (record, result);
                IsEntangled |= result.Outgrown.Count > 0;
            }

            return result;
        });
    }

    /// <summary>What there is to say of the loaded files, from the results of all units that have entered them.</summary>
    public Observations Observe(List<UnitRecord> units) =>
        job.Observe(
            specification,
            new OutcomeBuilder(
                code,
                [
                    .. units
                        .Where(unit => unit.Entered.Exists(key => Keys.Find(key) is not null))
                        .Select(unit => results.GetValueOrDefault(unit.Key) ?? unit.Decode(Keys, inputs)),
                ]
            ).Build()
        );

    public void Dispose() => watched.Dispose();

    byte[]? IFileSystem.Read(string path)
    {
        PathsRead[path] = true;
        return inputs.Read(path);
    }

    IReadOnlyList<string> IFileSystem.List(string folder)
    {
        PathsRead[InputFiles.ListingOf(folder)] = true;
        return inputs.List(folder);
    }

    private UnitPlan NewPlan() => new(Project, isClosed: Settings.Entries.Count > 0);

    /// <summary>
    /// One module for the rest of each neighbourhood, so that the loaded modules are linked and imported as in the whole.
    /// </summary>
    private IEnumerable<Module> StandIns(ModuleGraph recorded)
    {
        foreach (IGrouping<string, ModuleSummary> neighbourhood in recorded.Modules.GroupBy(module => recorded.Neighbourhoods[module.Key]))
        {
            ModuleParts parts = new();
            Module rest = new("$unloaded", Dialect.Swi, parts)
            {
                IsOpenEnded = neighbourhood.Any(module => module.Has(ModuleTraits.MayDefineMore) && Keys.Find(module.Key) is null),
            };
            parts.Dependencies.AddRange(
                neighbourhood.Select(module => module.Key).Where(recorded.IsImported).Select(Keys.Find).OfType<Module>()
            );
            if (rest.Dependencies.Count > 0)
            {
                yield return rest;
            }
        }
    }
}
