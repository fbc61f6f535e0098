namespace Hiord.Loading.Expansion.Hooks.Finding;

/// <summary>Reachability in a graph that is given by a function.</summary>
internal static class Reachable
{
    /// <summary>Adds to a set all that can be reached from it.</summary>
    public static HashSet<T> From<T>(HashSet<T> reached, Func<T, IEnumerable<T>> next)
    {
        Stack<T> pending = new(reached);
        while (pending.TryPop(out T? item))
        {
            foreach (T other in next(item).Where(reached.Add))
            {
                pending.Push(other);
            }
        }

        return reached;
    }
}
