namespace Hiord.Search.Checks;

/// <summary>
/// A violation that the analysis found in a call pattern, which no run may have. It learns from the runs of the entry how
/// far they get along the goals that lead to that pattern.
/// </summary>
/// <param name="target">The condition.</param>
/// <param name="path">The project's goals from the entry to the call pattern.</param>
/// <param name="isMixed">Whether the condition may hold in other call patterns.</param>
internal sealed class UnconfirmedViolation(Target target, IReadOnlyList<Place> path, bool isMixed)
{
    /// <summary>So many callers of a goal are looked at, so that deep recursion stays cheap.</summary>
    private const int MostCallers = 256;

    /// <summary>The most goals of the path that one run has entered, each inside the one before.</summary>
    private int entered;

    /// <summary>The most goals of the path that a dropped run left unfinished; -1 if none was dropped.</summary>
    private int abandoned = -1;

    private bool hasRun;
    private bool isEvaluated;
    private bool isBroken;

    /// <summary>
    /// Whether the runs speak against it: none violated the condition, and none was dropped inside the last goal of the path
    /// that any entered. A condition that is violated wherever it is evaluated needs a run that gets past it, too.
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

    /// <summary>Whether a violation came by this very path, to a condition of which a reader needs to know which call breaks it.</summary>
    public bool IsShownBy(Target violated, ClauseContext scope) => isMixed && violated == target && Within([.. CallersOf(scope)]) == path.Count;

    private static IEnumerable<Place> CallersOf(ClauseContext? scope)
    {
        for (int i = 0; scope is not null && i < MostCallers; i++, scope = scope.Parent)
        {
            if (scope.Site?.Place is { } place)
            {
                yield return place;
            }
        }
    }

    private int Within(HashSet<Place> goals) => path.TakeWhile(goals.Contains).Count();
}
