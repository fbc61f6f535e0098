using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Syntax;

namespace Hiord.Analysis.Counting;

/// <summary>
/// Finds the clauses whose heads may match the same call as another's, so that a table costs linear time. Two heads that differ at a
/// position where every call is bound cannot both match: <c>edge(a, b)</c> and <c>edge(a, c)</c>, for ground calls.
/// </summary>
internal sealed class ClauseIndex
{
    private const int Width = 64;

    /// <summary>
    /// For each clause, its key at each position. A position is a path from the head, as digits in base <see cref="Width"/>.
    /// </summary>
    private readonly List<Dictionary<int, Functor>> keys = [];
    private readonly Dictionary<(int Position, Functor Key), List<int>> having = [];
    private readonly Dictionary<int, int> keyed = [];
    private readonly Dictionary<int, List<int>> unkeyed = [];

    public ClauseIndex(List<Alternative> alternatives, List<State> calls)
    {
        int[] depths =
        [
            .. Enumerable.Range(0, alternatives[0].MatchesHead ? Math.Min(Width - 1, alternatives[0].Clause.Head.Length) : 0).Select(i =>
                calls.TrueForAll(call => call.IsGround(call.Slot(i))) ? TransferLimits.IndexedDepth
                : calls.Exists(call => call[call.Slot(i)].Type is { MayBeFree: true }) ? 0
                : 1),
        ];
        foreach (Alternative alternative in alternatives)
        {
            keys.Add([]);
            for (int i = 0; i < depths.Length; i++)
            {
                Add(alternative.Clause.Source.Arguments[i], i + 1, depths[i]);
            }
        }
    }

    /// <summary>The later clauses that may match a call that this one matches.</summary>
    public IEnumerable<int> Rivals(int clause)
    {
        Dictionary<int, Functor> own = keys[clause];
        if (own.Count == 0)
        {
            return Enumerable.Range(clause + 1, keys.Count - clause - 1);
        }

        (int position, Functor key) = own.MinBy(pair => having[(pair.Key, pair.Value)].Count - keyed[pair.Key]);
        if (!unkeyed.TryGetValue(position, out List<int>? open))
        {
            unkeyed[position] = open = [.. Enumerable.Range(0, keys.Count).Where(other => !keys[other].ContainsKey(position))];
        }

        return having[(position, key)]
            .Concat(open)
            .Where(other => other > clause && own.All(pair => keys[other].GetValueOrDefault(pair.Key, pair.Value) == pair.Value));
    }

    private void Add(Term term, int position, int depth)
    {
        if (depth == 0 || HeadKeys.Of(term) is not { } key)
        {
            return;
        }

        keys[^1][position] = key;
        keyed[position] = keyed.GetValueOrDefault(position) + 1;
        (having.TryGetValue((position, key), out List<int>? clauses) ? clauses : having[(position, key)] = []).Add(keys.Count - 1);
        for (int i = 0; i < Math.Min(key.Arity, Width - 1); i++)
        {
            Add(((Compound)term).Arguments[i], (position * Width) + i + 1, depth - 1);
        }
    }
}
