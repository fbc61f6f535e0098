using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;

namespace Hiord.Domains.States;

/// <summary>What the states of one thread have in common.</summary>
internal sealed class StateSpace(TypeLattice lattice, bool hasDelayedGoals)
{
    private int[] stamps = new int[64];
    private int stamp;

    public TypeLattice Lattice { get; } = lattice;

    public TypeStore Store { get; } = lattice.Store;

    public TypeWidening Widening { get; } = new(lattice);

    /// <summary>Whether a variable may carry a constraint, so that even aliasing it can bind others or fail.</summary>
    public bool HasDelayedGoals { get; } = hasDelayedGoals;

    /// <summary>Room for the leaves that one operation gathers and is done with before the next.</summary>
    public List<int> Leaves { get; } = [];

    /// <summary>Room for the pattern that is being projected. Projections do not nest.</summary>
    public List<Node> Projected { get; } = [];

    /// <summary>Begins a walk over a graph in which <see cref="FirstVisit"/> tells new nodes from seen ones. Walks do not nest.</summary>
    public void BeginWalk(int nodeCount)
    {
        stamp++;
        if (stamps.Length < nodeCount)
        {
            stamps = new int[2 * nodeCount];
        }
    }

    public bool FirstVisit(int node)
    {
        bool isFirst = stamps[node] != stamp;
        stamps[node] = stamp;
        return isFirst;
    }
}
