using Hiord.Base;

namespace Hiord.Tools.Instrumentation.Context;

/// <summary>What stands in the way of a faithful copy. Each problem is reported once, however often its clause is visited.</summary>
internal sealed class TranslationProblems
{
    private readonly HashSet<Label> reported = [];

    public List<Label> Errors { get; } = [];

    public List<Label> Warnings { get; } = [];

    /// <summary>Reports what the target cannot express. No copy is then written.</summary>
    public void Refuse(Place place, string message) => Add(Errors, new(place, message));

    public void Warn(Place place, string message) => Add(Warnings, new(place, message));

    private void Add(List<Label> problems, Label problem)
    {
        if (reported.Add(problem))
        {
            problems.Add(problem);
        }
    }
}
