namespace Hiord.Domains.States;

/// <summary>Destructive updates.</summary>
internal sealed partial class State
{
    /// <summary>The terms that were arguments of a mutable structure. A variable may live in that cell, and changes with it.</summary>
    private int[] inCells = [];

    /// <summary>Allows for updates of the arguments of some functors, under every name that those terms have.</summary>
    /// <param name="isMutable">Says which functors.</param>
    /// <param name="forget">What a type becomes when those arguments may be anything.</param>
    public void Overwrite(Predicate<Symbol> isMutable, Func<RegularType, RegularType> forget)
    {
        List<int> changed = [],
            structures = [];
        for (int node = 0; node < Count; node++)
        {
            ref Node term = ref nodes[node];
            term.Known = term.Known.Length == 0 ? term.Known : [];
            if (
                term.Forward == 0
                && term.Type is { HasCompounds: true } type
                && type != Store.Any
                && forget(type) is var wider
                && wider != type
            )
            {
                term.Type = wider;
                changed.Add(node);
            }
            else if (term.Forward == 0 && term.Symbol is { } symbol && isMutable(symbol))
            {
                structures.Add(node);
                changed.AddRange(term.Arguments);
            }
        }

        Facts = [];
        if (changed.Count == 0 && inCells.Length == 0)
        {
            return;
        }

        int any = NewLeafSharing(Store.Any, [.. changed, .. inCells]);
        Node unknown = Node.Leaf(Store.Any, nodes[any].Group, mayShare: true);
        nodes[any] = unknown;
        foreach (int structure in structures)
        {
            // The structure gets new arguments, since they need no longer be the terms that they were.
            int[] old = nodes[structure].Arguments;
            inCells = [.. inCells, .. Array.FindAll(old, argument => this[argument].Type is { } type && type != Store.Any)];
            int[] cells = Array.ConvertAll(old, _ => Add(unknown));
            nodes[structure].Arguments = cells;
        }

        Array.ForEach(inCells, term => nodes[Find(term)] = unknown);
    }
}
