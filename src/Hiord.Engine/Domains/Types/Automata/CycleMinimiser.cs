namespace Hiord.Domains.Types.Automata;

/// <summary>Finishes mutually recursive drafts: merges the equivalent ones by partition refinement, and interns the rest.</summary>
internal sealed class CycleMinimiser
{
    private readonly TypeStore store;
    private readonly List<StateBuilder> drafts;

    /// <summary>The interned cycles that the drafts refer to. The drafts may turn out to be an unrolling of one.</summary>
    private readonly List<RegularType> neighbours = [];
    private readonly Dictionary<object, int> numbers = [];
    private readonly Dictionary<int, RegularType> outside = [];
    private readonly TypeLabel[] labels;
    private readonly int[] labelNumbers;

    /// <summary>The arguments of each state: the number of a state, or minus the id of a type outside.</summary>
    private readonly int[][] edges;
    private int[] blocks;

    public CycleMinimiser(TypeStore store, List<StateBuilder> drafts)
    {
        (this.store, this.drafts) = (store, drafts);
        drafts.ForEach(draft => numbers[draft] = numbers.Count);
        List<StateBuilder[]> arguments = drafts.ConvertAll(draft => draft.Alternatives.SelectMany(row => row.Arguments).ToArray());
        foreach (StateBuilder argument in arguments.SelectMany(row => row))
        {
            if (argument.Finished is { Cycle: { } cycle } type && !numbers.ContainsKey(type))
            {
                Array.ForEach(cycle, member => numbers[member] = numbers.Count);
                neighbours.AddRange(cycle);
            }
        }

        labels = [.. drafts.ConvertAll(draft => draft.Label), .. neighbours.ConvertAll(type => type.Label)];
        labelNumbers = blocks = Array.ConvertAll(labels, store.NumberOf);
        edges =
        [
            .. arguments.ConvertAll(row => Array.ConvertAll(row, next => next.Finished is { } type ? EdgeTo(type) : numbers[next])),
            .. neighbours.ConvertAll(type => type.Arguments.SelectMany(row => row).Select(EdgeTo).ToArray()),
        ];
    }

    public void Finish()
    {
        Refine();

        // The drafts reach each other, so either all of them equal interned states or none does.
        if (Array.IndexOf(blocks, blocks[0], drafts.Count) >= 0)
        {
            for (int i = 0; i < drafts.Count; i++)
            {
                drafts[i].Finished = neighbours[Array.IndexOf(blocks, blocks[i], drafts.Count) - drafts.Count];
            }

            return;
        }

        (int[] key, List<int> order) = LeastDescription();
        RegularType[] members = store.InternCycle(key, () => Create(order));
        List<int> blockOrder = order.ConvertAll(state => blocks[state]);
        for (int i = 0; i < drafts.Count; i++)
        {
            drafts[i].Finished = members[blockOrder.IndexOf(blocks[i])];
        }
    }

    private int EdgeTo(RegularType type)
    {
        outside[type.Id] = type;
        return numbers.TryGetValue(type, out int number) ? number : -type.Id;
    }

    private RegularType? Interned(int edge) => edge < 0 ? outside[-edge] : edge >= drafts.Count ? neighbours[edge - drafts.Count] : null;

    private void Refine()
    {
        for (int count = 0; count < labels.Length;)
        {
            Dictionary<int[], int> signatures = new(SequenceComparer.Instance);
            int[] next = new int[blocks.Length];
            for (int state = 0; state < next.Length; state++)
            {
                int[] signature = [blocks[state], .. edges[state]];
                for (int i = 1; i < signature.Length; i++)
                {
                    signature[i] = signature[i] < 0 ? signature[i] : blocks[signature[i]];
                }

                next[state] = signatures.TryGetValue(signature, out int block) ? block : signatures[signature] = signatures.Count;
            }

            blocks = next;
            if (signatures.Count == count)
            {
                return;
            }

            count = signatures.Count;
        }
    }

    /// <summary>Choosing the least description makes it independent of the state at which the cycle was entered.</summary>
    private (int[] Key, List<int> Order) LeastDescription()
    {
        int leastLabel = labelNumbers.Take(drafts.Count).Min();
        (int[] Key, List<int> Order)? least = null;
        for (int root = 0; root < drafts.Count; root++)
        {
            if (labelNumbers[root] == leastLabel && Array.IndexOf(blocks, blocks[root]) == root)
            {
                (int[] Key, List<int> Order) described = Describe(root);
                least = least is { } best && best.Key.AsSpan().SequenceCompareTo(described.Key) <= 0 ? best : described;
            }
        }

        return least!.Value;
    }

    private (int[] Key, List<int> Order) Describe(int root)
    {
        List<int> key = [], order = [root];
        Dictionary<int, int> positions = new() { [blocks[root]] = 0 };
        for (int i = 0; i < order.Count; i++)
        {
            key.Add(labelNumbers[order[i]]);
            foreach (int edge in edges[order[i]])
            {
                RegularType? type = Interned(edge);
                if (type is null && positions.TryAdd(blocks[edge], order.Count))
                {
                    order.Add(edge);
                }

                key.Add(type is null ? positions[blocks[edge]] : -type.Id);
            }
        }

        return ([.. key], order);
    }

    private RegularType[] Create(List<int> order)
    {
        RegularType[] members = [.. order.ConvertAll(state =>
            new RegularType(labels[state], Array.ConvertAll(labels[state].Symbols, symbol => new RegularType[symbol.Arity])))];
        List<int> blockOrder = order.ConvertAll(state => blocks[state]);
        for (int i = 0; i < members.Length; i++)
        {
            int next = 0;
            foreach (RegularType[] row in members[i].Arguments)
            {
                for (int position = 0; position < row.Length; position++)
                {
                    int edge = edges[order[i]][next++];
                    row[position] = Interned(edge) ?? members[blockOrder.IndexOf(blocks[edge])];
                }
            }
        }

        return members;
    }
}
