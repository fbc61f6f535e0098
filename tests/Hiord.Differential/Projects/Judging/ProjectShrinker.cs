using Hiord.Differential.Projects.Writing;

namespace Hiord.Differential.Projects.Judging;

/// <summary>Makes a failing project smaller for as long as it fails in the same way.</summary>
internal sealed class ProjectShrinker(ProjectJudge judge)
{
    /// <summary>Leaves features out. Those that remain name the cause.</summary>
    public ProjectFailure WithFewerFeatures(ProjectFailure failure)
    {
        HashSet<int> omitted = [];
        HashSet<int> tried = [];
        while (failure.Project.Features.FirstOrDefault(feature => !tried.Contains(feature.Id)) is { } next)
        {
            tried.Add(next.Id);
            if (Again(failure, ProjectGenerator.Generate(failure.Project.Seed, omitted.Append(next.Id).ToHashSet())) is { } smaller)
            {
                omitted.Add(next.Id);
                failure = smaller;
            }
        }

        return failure;
    }

    /// <summary>Deletes clauses and directives, from the last to the first. A file keeps its first line, so that it still exists.</summary>
    public ProjectFailure WithFewerLines(ProjectFailure failure)
    {
        for (int index = failure.Project.Lines.Count - 1; index > 0; index--)
        {
            List<ProjectLine> lines = [.. failure.Project.Lines];
            if (lines[index].File == lines[index - 1].File && lines[index].Text[0] is not ('%' or '/'))
            {
                lines.RemoveAt(index);
                failure = Again(failure, failure.Project with { Lines = lines }) ?? failure;
            }
        }

        return failure;
    }

    private ProjectFailure? Again(ProjectFailure failure, GeneratedProject project) =>
        judge.Judge(project, failure).Failures.Find(found => found.Fault == failure.Fault);
}
