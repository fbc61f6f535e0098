using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Runtime;
using Hiord.Search.Violations;

namespace Hiord.Search.Checks;

/// <summary>
/// A violation that the analysis found in a call pattern. Patterns over-approximate, so perhaps no real run makes such a call.
/// This records how far the runs of the entry get along the goals that lead to that pattern.
/// </summary>
/// <param name="target">The condition.</param>
/// <param name="path">The project's goals from the entry to the call pattern.</param>
/// <param name="isMixed">Whether the condition may hold in other call patterns.</param>
internal sealed class UnconfirmedViolation(Target target, IReadOnlyList<Place> path, bool isMixed)
{
    /// <summary>The most goals of the path that one run has entered, each inside the one before.</summary>
    private int entered;

    /// <summary>The most goals of the path that a dropped run left unfinished; -1 if none was dropped.</summary>
    private int abandoned = -1;

    private bool hasRun;
    private bool isEvaluated;
    private bool isBroken;

    /// <summary>
    /// Whether the runs speak against it. No run may have violated the condition, or been dropped inside the deepest goal of the
    /// path that was entered. If the analysis finds it violated in every call pattern, some run must also have evaluated it.
    /// </summary>
    public bool IsUnfounded => hasRun && !isBroken && abandoned < entered && (isMixed || isEvaluated);

    /// <summary>Notes a goal that is about to run.</summary>
    public void NoteGoal(Place place, ClauseContext scope)
    {
        isEvaluated |= place == target.Place;
        if (entered < path.Count && place == path[entered])
        {
            entered = Math.Max(entered, Within([place, .. CallersOf(scope)]));
        }
    }

    public void NoteViolation(Target violated) => isBroken |= violated == target;

    /// <summary>Notes the end of a run, with the goals that had more to do if it was dropped.</summary>
    public void NoteEnding(HashSet<Place>? unfinished)
    {
        hasRun = true;
        abandoned = unfinished is null ? abandoned : Math.Max(abandoned, Within(unfinished));
    }

    /// <summary>Whether a run violated the condition by this very path, where other calls may meet it.</summary>
    public bool IsShownBy(Target violated, ClauseContext scope) =>
        isMixed && violated == target && Within([.. CallersOf(scope)]) == path.Count;

    private static IEnumerable<Place> CallersOf(ClauseContext? scope)
    {
        for (int i = 0; scope is not null && i < RunTimeCheckLimits.Callers; i++, scope = scope.Parent)
        {
            if (scope.Site?.Place is { } place)
            {
                yield return place;
            }
        }
    }

    private int Within(HashSet<Place> goals) => path.TakeWhile(goals.Contains).Count();
}
