using Hiord.Domains.Types.Automata;

namespace Hiord.Domains.States;

/// <summary>Which leaves may have variables in common.</summary>
internal sealed partial class State
{
    /// <summary>A leaf that may have variables in common with the given terms.</summary>
    public int NewLeafSharing(RegularType type, ReadOnlySpan<int> terms)
    {
        int leaf = NewLeaf(type);
        if (!type.IsGround)
        {
            Share([leaf, .. terms]);
        }

        return leaf;
    }

    /// <summary>Whether a term is an unbound variable that nothing else may hold, other than through this very node.</summary>
    public bool IsFreeAndAlone(int node) => IsFree(node) && !HasCompany(Find(node));

    /// <summary>The leaves under the given terms that may hold variables.</summary>
    public List<int> OpenLeaves(ReadOnlySpan<int> terms) => [.. OpenLeavesBriefly(terms)];

    /// <summary>The same, in a list that the next such call overwrites.</summary>
    public List<int> OpenLeavesBriefly(ReadOnlySpan<int> terms)
    {
        List<int> leaves = Space.Leaves;
        leaves.Clear();
        Space.BeginWalk(Count);
        foreach (int term in terms)
        {
            CollectOpenLeaves(Find(term), leaves);
        }

        return leaves;
    }

    /// <summary>Notes that the terms may have variables in common.</summary>
    public void Share(ReadOnlySpan<int> terms)
    {
        List<int> leaves = OpenLeavesBriefly(terms);
        for (int i = 1; i < leaves.Count; i++)
        {
            MergeGroups(leaves[0], leaves[i]);
        }
    }

    /// <summary>Allows for anything that unknown code may do to the terms: bind their variables, and alias them.</summary>
    public void Instantiate(ReadOnlySpan<int> terms)
    {
        List<int> leaves = OpenLeavesBriefly(terms);
        if (leaves.Count > 0)
        {
            for (int i = 1; i < leaves.Count; i++)
            {
                MergeGroups(leaves[0], leaves[i]);
            }

            CloseCompany(leaves[0]);
            nodes[leaves[0]].Type = Lattice.Close(nodes[leaves[0]].Type!);
        }
    }

    private void CollectOpenLeaves(int node, List<int> leaves)
    {
        if (Space.FirstVisit(node))
        {
            if (nodes[node].IsOpenLeaf)
            {
                leaves.Add(node);
            }

            foreach (int argument in nodes[node].Arguments)
            {
                CollectOpenLeaves(Find(argument), leaves);
            }
        }
    }

    private bool HasCompany(int leaf)
    {
        for (int other = 0; nodes[leaf].MayShare && other < Count; other++)
        {
            if (other != leaf && nodes[other].Group == nodes[leaf].Group && nodes[other].IsOpenLeaf)
            {
                return true;
            }
        }

        return nodes[leaf].MayShare = false;
    }

    /// <summary>A variable of this leaf may be bound, so whatever may hold that variable may be further instantiated.</summary>
    private void CloseCompany(int leaf)
    {
        int group = nodes[leaf].Group;
        Span<Node> all = nodes.AsSpan(0, nodes[leaf].MayShare ? Count : 0);
        for (int other = 0; other < all.Length; other++)
        {
            if (all[other].Group == group && all[other] is { Forward: 0, Type: { IsClosed: false } type } && other != leaf)
            {
                all[other].Type = Lattice.Close(type);
            }
        }
    }

    private void MergeGroups(int leaf, int other)
    {
        if (leaf == other)
        {
            return;
        }

        (int kept, int dropped) = (nodes[leaf].Group, nodes[other].Group);
        for (int node = 0; kept != dropped && nodes[other].MayShare && node < Count; node++)
        {
            nodes[node].Group = nodes[node].Group == dropped ? kept : nodes[node].Group;
        }

        (nodes[other].Group, nodes[other].MayShare, nodes[leaf].MayShare) = (kept, true, true);
    }
}
