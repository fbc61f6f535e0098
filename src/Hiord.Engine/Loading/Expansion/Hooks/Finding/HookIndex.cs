using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Hooks.Finding;

/// <summary>Hooks in the order in which they are tried, found by the functor of the term or goal.</summary>
internal sealed class HookIndex
{
    private readonly Dictionary<Functor, List<ExpansionHook>> byFunctor = [];
    private readonly List<ExpansionHook> ofAnything = [];

    public HookIndex(IEnumerable<ExpansionHook> hooks)
    {
        foreach (ExpansionHook hook in hooks)
        {
            IsEmpty = false;
            if (Functor.Of(hook.Pattern) is { } key)
            {
                byFunctor.TryAdd(key, [.. ofAnything]);
                byFunctor[key].Add(hook);
                continue;
            }

            foreach (List<ExpansionHook> list in byFunctor.Values.Append(ofAnything))
            {
                list.Add(hook);
            }
        }
    }

    public bool IsEmpty { get; } = true;

    public List<ExpansionHook> For(Term term) =>
        Functor.Of(term) is { } functor && byFunctor.TryGetValue(functor, out List<ExpansionHook>? hooks) ? hooks : ofAnything;
}
