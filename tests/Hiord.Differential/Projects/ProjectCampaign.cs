using Hiord.Differential.Projects.Judging;
using Hiord.Differential.Projects.Watching;
using Hiord.Differential.Projects.Writing;

namespace Hiord.Differential.Projects;

/// <summary>Tests a verifier on the projects of consecutive seeds. The result does not depend on the number of jobs.</summary>
internal sealed class ProjectCampaign(ProjectJudge judge)
{
    /// <summary>Failures are shown after each batch of this many projects for a job.</summary>
    private const int Batch = 25;

    public IEnumerable<ProjectJudgement> Judge(int seed, int projects, int jobs) =>
        Enumerable
            .Range(seed, projects)
            .Chunk(jobs * Batch)
            .SelectMany(seeds =>
                seeds
                    .AsParallel()
                    .AsOrdered()
                    .WithDegreeOfParallelism(jobs)
                    .Select(next => judge.Judge(ProjectGenerator.Generate(next, new HashSet<int>())))
            );

    /// <summary>Prints each failure, saves it shrunk, and prints the totals. Says whether there was none.</summary>
    public bool Run(Options options, TextWriter output)
    {
        ProjectShrinker shrinker = new(judge);
        List<ProjectJudgement> all = [];
        foreach (ProjectJudgement judgement in Judge(options.Seed, options.Projects, options.Jobs))
        {
            all.Add(judgement);
            foreach (ProjectFailure found in judgement.Failures.DistinctBy(failure => failure.Fault))
            {
                ProjectFailure failure = options.Shrink == "none" ? found : shrinker.WithFewerFeatures(found);
                failure = options.Shrink == "lines" ? shrinker.WithFewerLines(failure) : failure;
                output.WriteLine(failure);
                Save(failure, Path.Combine(options.Out, $"{failure.Fault}", $"project_{failure.Project.Seed}"));
            }
        }

        int failing = all.Count(judgement => judgement.Failures.Count > 0);
        output.WriteLine($"{all.Count} projects, {failing} failing, {all.Sum(judgement => judgement.Names)} names compared");
        IEnumerable<QueryEnding> endings = all.SelectMany(judgement => judgement.Endings);
        foreach ((QueryEnding ending, int count) in endings.CountBy(ending => ending).OrderBy(pair => pair.Key))
        {
            output.WriteLine($"{count,8} runs: {ending}");
        }

        IEnumerable<(bool, Status?)> verdicts = all.SelectMany(judgement => judgement.Verdicts);
        foreach (((bool holds, Status? status), int count) in verdicts.CountBy(verdict => verdict).OrderBy(pair => pair.Key))
        {
            output.WriteLine($"{count,8} {(holds ? "held" : "violated")}: {status?.ToString() ?? "not listed"}");
        }

        return failing == 0;
    }

    private static void Save(ProjectFailure failure, string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        Directory.CreateDirectory(folder);
        foreach ((string name, string text) in failure.Files.Append(new("failure.txt", $"{failure}\nrun with {failure.System}\n")))
        {
            File.WriteAllText(Path.Combine(folder, name), text);
        }
    }
}
