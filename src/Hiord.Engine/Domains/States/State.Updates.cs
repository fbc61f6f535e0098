using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.States;

/// <summary>Destructive updates.</summary>
internal sealed partial class State
{
    /// <summary>The terms that were arguments of a mutable structure. A variable may live in that cell, and changes with it.</summary>
    private int[] inCells = [];

    /// <summary>Whether a term holds a part that may be an argument cell of a mutable structure.</summary>
    public bool MayBeInCell(int term) =>
        inCells.Length > 0 && OpenLeavesBriefly([term]).Exists(leaf => Array.Exists(inCells, cell => Find(cell) == leaf));

    /// <summary>Notes that a term may be an argument cell of a mutable structure.</summary>
    public void PutInCell(int term) => inCells = [.. inCells, term];

    /// <summary>Allows for updates of the arguments of some functors, under every name that those terms have.</summary>
    /// <param name="isMutable">Says which functors.</param>
    /// <param name="forget">What a type becomes when those arguments may be anything.</param>
    /// <param name="holdsCells">Whether a type shows a mutable structure.</param>
    /// <param name="hasCells">Whether a variable is followed into the arguments of a mutable functor.</param>
    public void Overwrite(
        Predicate<Symbol> isMutable,
        Func<RegularType, RegularType> forget,
        Predicate<RegularType> holdsCells,
        Predicate<Symbol> hasCells
    )
    {
        List<int> changed = [],
            structures = [],
            holders = [];
        for (int node = 0; node < Count; node++)
        {
            ref Node term = ref nodes[node];
            term.Known = term.Known.Length == 0 ? term.Known : [];
            if (
                term.Forward == 0
                && term.Type is { HasCompounds: true } type
                && type != Store.Any
                && forget(type) is var wider
                && (wider != type || holdsCells(type))
            )
            {
                if (holdsCells(type))
                {
                    holders.Add(node);
                }

                term.Type = wider;
                changed.Add(node);
            }
            else if (term.Forward == 0 && term.Symbol is { } symbol && isMutable(symbol))
            {
                structures.Add(node);
                holders.AddRange(hasCells(symbol) ? term.Arguments : []);
                changed.AddRange(term.Arguments);
            }
        }

        Facts = [];
        if (changed.Count == 0 && inCells.Length == 0)
        {
            return;
        }

        // In `S = s(_), arg(1, S, X), X = 0, setarg(1, S, done)` the variable X is the cell itself, and ends up as `done`.
        HashSet<int> groups = [.. OpenLeaves([.. holders]).Select(leaf => nodes[leaf].Group)];
        HashSet<int> marked = [.. inCells.Select(Find)];
        marked.UnionWith(groups.Count == 0 ? [] : OpenLeaves(SeenTerms()).Where(IsBesideCells));
        bool IsBesideCells(int leaf) => groups.Contains(nodes[leaf].Group) && nodes[leaf].Type!.MayBeFree;

        int any = NewLeafSharing(Store.Any, [.. changed, .. inCells]);
        Node unknown = Node.Leaf(Store.Any, nodes[any].Group, mayShare: true);
        nodes[any] = unknown;
        foreach (int structure in structures)
        {
            // The structure gets new arguments, since they need no longer be the terms that they were.
            int[] old = nodes[structure].Arguments;
            marked.UnionWith(old.Select(Find).Where(argument => nodes[argument].Type is { } type && type != Store.Any));
            int[] cells = Array.ConvertAll(old, _ => Add(unknown));
            nodes[structure].Arguments = cells;
        }

        inCells = [.. marked];
        Array.ForEach(inCells, term => nodes[Find(term)] = unknown);
    }
}
