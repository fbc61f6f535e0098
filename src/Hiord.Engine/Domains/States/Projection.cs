using System.Runtime.InteropServices;
using Hiord.Base.Budgets.Proofs;

namespace Hiord.Domains.States;

/// <summary>Makes the <see cref="Pattern"/> of some terms of a state.</summary>
internal ref struct Projection
{
    private readonly State state;
    private readonly Span<int> images;
    private readonly int room;
    private readonly List<Node> nodes;

    /// <summary>A union-find over the state's groups: a structure that becomes a leaf joins the groups of all its leaves.</summary>
    private int[]? merged;

    private Projection(State state, int rootCount, Span<int> images)
    {
        this.state = state;
        this.images = images;
        nodes = state.Space.Projected;
        nodes.Clear();
        room = DomainLimits.PatternNodes + (2 * rootCount);
    }

    /// <param name="state">The state.</param>
    /// <param name="terms">The roots.</param>
    /// <param name="keepOrders">Whether comparisons are kept. Between predicates they would only multiply the patterns.</param>
    public static Pattern Of(State state, ReadOnlySpan<int> terms, bool keepOrders = false)
    {
        Projection projection = new(state, terms.Length, state.Count < 512 ? stackalloc int[state.Count] : new int[state.Count]);
        int[] roots = new int[terms.Length];
        for (int i = 0; i < roots.Length; i++)
        {
            roots[i] = projection.Visit(state.Find(terms[i]), DomainLimits.PatternDepth);
        }

        projection.NameGroups();
        Fact[] facts = state.Facts.Length == 0 ? [] : KeptFacts(state, projection.images, keepOrders);
        return new Pattern(roots, [.. projection.nodes], facts);
    }

    /// <summary>The facts about projected terms alone, each once and in a canonical order.</summary>
    private static Fact[] KeptFacts(State state, Span<int> images, bool keepOrders)
    {
        List<Fact> kept = [];
        foreach (Fact fact in state.Facts)
        {
            bool isKept = keepOrders || fact.Property is not null;
            for (int i = 0; isKept && i < fact.Nodes.Length; i++)
            {
                isKept = images[state.Find(fact.Nodes[i])] != 0;
            }

            if (isKept)
            {
                Fact image = fact with { Nodes = [.. fact.Nodes] };
                foreach (ref int node in image.Nodes.AsSpan())
                {
                    node = images[state.Find(node)] - 1;
                }

                int place = kept.FindIndex(other => Compare(other, image) >= 0);
                if (place < 0 || Compare(kept[place], image) > 0)
                {
                    kept.Insert(place < 0 ? kept.Count : place, image);
                }
            }
        }

        return [.. kept];
    }

    private static int Compare(Fact left, Fact right)
    {
        int order = string.CompareOrdinal(left.Property?.Key, right.Property?.Key);
        order = order != 0 ? order : left.Orders - right.Orders;
        return order != 0 ? order : left.Nodes.AsSpan().SequenceCompareTo(right.Nodes);
    }

    private int Visit(int term, int depth)
    {
        // A single constant is the same term wherever it stands, so it is repeated: patterns then differ less.
        if (images[term] != 0 && nodes[images[term] - 1].Type is not { IsSingleton: true })
        {
            return images[term] - 1;
        }

        int image = nodes.Count;
        nodes.Add(default);
        images[term] = images[term] == 0 ? image + 1 : images[term];
        Node node = state[term];
        List<int>? open = node.Type is null ? state.OpenLeavesBriefly([term]) : null;
        if (open is { Count: > 0 } && depth > 0 && nodes.Count + node.Arguments.Length < room)
        {
            int[] arguments = new int[node.Arguments.Length];
            for (int i = 0; i < arguments.Length; i++)
            {
                arguments[i] = Visit(state.Find(node.Arguments[i]), depth - 1);
            }

            nodes[image] = Node.Structure(node.Symbol!, arguments, node.Known);
            return image;
        }

        for (int i = 1; open is not null && i < open.Count; i++)
        {
            merged ??= new int[state.Count + 1];
            (int first, int next) = (GroupOf(state[open[0]].Group), GroupOf(state[open[i]].Group));
            merged[next] = first == next ? 0 : first;
        }

        int group =
            open is { Count: > 0 } ? state[open[0]].Group
            : node.Type is { IsGround: false } ? node.Group
            : 0;
        nodes[image] = Node.Leaf(state.Space.Widening.Bound(state.TypeOf(term)), group);
        return image;
    }

    private readonly int GroupOf(int group)
    {
        while (merged is not null && merged[group] != 0)
        {
            group = merged[group];
        }

        return group;
    }

    private readonly void NameGroups()
    {
        Span<int> names = state.Count < 512 ? stackalloc int[state.Count + 1] : new int[state.Count + 1];
        Span<Node> nodes = CollectionsMarshal.AsSpan(this.nodes);
        for (int i = 0; i < nodes.Length; i++)
        {
            if (nodes[i].Type is null)
            {
                continue;
            }

            int group = GroupOf(nodes[i].Group);
            if (group == 0 || names[group] == 0)
            {
                nodes[i].Group = names[group] = i + 1;
            }
            else
            {
                nodes[i].Group = names[group];
                nodes[i].MayShare = nodes[names[group] - 1].MayShare = true;
            }
        }
    }
}
