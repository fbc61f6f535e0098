using Hiord.Differential.Comparison;
using Hiord.Differential.Projects.Watching;
using Hiord.Differential.Projects.Writing;

namespace Hiord.Differential.Projects.Judging;

/// <summary>Holds the verifier's verdicts on one project against its run in each SWI-Prolog.</summary>
internal sealed class ProjectJudge(ProjectChecker checker, IReadOnlyList<string> systems)
{
    /// <param name="project">The project.</param>
    /// <param name="sought">While a failure is shrunk, only its like is looked for, and only in the system that showed it.</param>
    public ProjectJudgement Judge(GeneratedProject project, ProjectFailure? sought = null)
    {
        using ScratchFolder folder = new();
        void Write(Dictionary<string, string> files) => files.ToList().ForEach(file => folder.Write(file.Key, file.Value));
        Write(project.Watched());
        List<(string System, WatchedRun Run)> runs =
        [
            .. (sought is null ? systems : [sought.System]).Select(system => (system, WatchedRun.Of(system, folder.Path, project.Helpers))),
        ];
        ProjectJudgement judgement = new(project, runs.ConvertAll(pair => pair.Run.Ending), [], []);
        void Fail(ProjectFault fault, string system, Trial? trial, string detail) =>
            judgement.Failures.Add(new ProjectFailure(project, fault, system, trial, detail));

        IEnumerable<(string System, Trial Trial)> trials =
            runs.SelectMany(pair => Trial.From(pair.Run, project.Helpers).Select(trial => (pair.System, trial)));
        foreach ((string system, Trial trial) in trials.DistinctBy(pair => pair.Trial))
        {
            if (sought is not null && (sought.Trial?.Kind, sought.Trial?.Holds) != (trial.Kind, trial.Holds))
            {
                continue;
            }

            Write(project.Asserting(trial.Assertions));
            ProjectVerdicts verdicts = checker.Check(folder.Path);
            Status? status = verdicts.Of(trial);
            judgement.Verdicts.Add((trial.Holds, status));
            if (verdicts.Errors.Count > 0)
            {
                Fail(ProjectFault.InternalError, system, trial, verdicts.Errors[0]);
            }
            else if (status == (trial.Holds ? Status.False : Status.Checked))
            {
                Fail(
                    trial.Holds ? ProjectFault.WrongFalse : ProjectFault.WrongChecked,
                    system,
                    trial,
                    $"{trial.Kind} of {trial.Predicate}"
                );
            }
        }

        List<(string System, (string Module, string Name, string Home) Meaning)> meanings =
            [.. runs.SelectMany(pair => pair.Run.Meanings.Select(meaning => (pair.System, meaning)))];
        if (meanings.Count > 0 && sought?.Trial is null)
        {
            Write(project.Asserting(new Dictionary<string, string>()));
            List<string?> homes = checker.Homes(folder.Path, meanings.Select(pair => (pair.Meaning.Module, pair.Meaning.Name)));
            foreach (((string system, (string module, string name, string real)), string? home) in meanings.Zip(homes))
            {
                bool isOwn = real == "user" || project.Lines.Any(line => line.File == $"{real}.pl");
                if (home is null || !project.Lines.Any(line => Calls(line, module, name)) || project.Lines.Any(line => Renames(line, name)))
                {
                    continue;
                }

                judgement.Names++;
                if (home != (isOwn ? real : "a library"))
                {
                    Fail(ProjectFault.WrongName, system, null, $"{name}/1 in {module} is that of {real}, and not of {home}");
                }
            }
        }

        return judgement;
    }

    /// <summary>SWI-Prolog makes an import under another name a predicate of the importer.</summary>
    private static bool Renames(ProjectLine line, string name) => line.Text.Contains($" as {name}]", StringComparison.Ordinal);

    private static bool Calls(ProjectLine line, string module, string name) =>
        line.File == $"{module}.pl" && line.Text.Contains($" {name}(", StringComparison.Ordinal);
}

/// <param name="Project">The project.</param>
/// <param name="Endings">How its query ended in each system.</param>
/// <param name="Verdicts">The truth and the verdict of each trial.</param>
/// <param name="Failures">Where the two contradict each other.</param>
internal sealed record ProjectJudgement(
    GeneratedProject Project,
    List<QueryEnding> Endings,
    List<(bool Holds, Status? Status)> Verdicts,
    List<ProjectFailure> Failures
)
{
    /// <summary>How many names were compared.</summary>
    public int Names { get; set; }
}

internal sealed record ProjectFailure(GeneratedProject Project, ProjectFault Fault, string System, Trial? Trial, string Detail)
{
    public Dictionary<string, string> Files => Project.Asserting(Trial?.Assertions ?? []);

    public override string ToString() =>
        $"seed {Project.Seed}: {Fault}, {Detail.ReplaceLineEndings(" ")} "
        + $"({string.Join(" + ", Project.Features.Select(feature => feature.Name))})";
}

internal enum ProjectFault
{
    WrongChecked,
    WrongFalse,
    WrongName,
    InternalError,
}
