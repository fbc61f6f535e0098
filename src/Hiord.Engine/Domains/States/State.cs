using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;

namespace Hiord.Domains.States;

/// <summary>
/// The substitutions that may hold at one point of a clause: a term graph whose leaves carry a type and a sharing
/// group (Pat(Type) of Cortesi, Le Charlier and Van Hentenryck, 1995). One node is one term, so aliasing is exact.
/// </summary>
internal sealed partial class State
{
    private const int Unseen = -1;

    /// <summary>States are copied far more often than they grow, so they keep little room.</summary>
    private const int Spare = 6;

    private Node[] nodes;
    private int[] slots;

    /// <summary>A state whose slots hold distinct unbound variables, with room for some nodes.</summary>
    public State(StateSpace space, int slotCount, int room)
    {
        Space = space;
        nodes = new Node[room + Spare];
        slots = new int[slotCount];
        Array.Fill(slots, Unseen);
    }

    private State(State other)
    {
        (Space, Count, Facts, IsDoubtful, inCells) = (other.Space, other.Count, other.Facts, other.IsDoubtful, other.inCells);
        nodes = new Node[Count + Spare];
        Array.Copy(other.nodes, nodes, Count);
        slots = other.slots;
    }

    public StateSpace Space { get; }

    public int Count { get; private set; }

    public int SlotCount => slots.Length;

    /// <summary>Control came here past a test whose outcome is not known, so the state may never arise. No proof depends on it.</summary>
    public bool IsDoubtful { get; set; }

    private TypeLattice Lattice => Space.Lattice;

    private TypeStore Store => Space.Store;

    public ref readonly Node this[int node] => ref nodes[Find(node)];

    public State Clone() => new(this) { slots = [.. slots] };

    /// <summary>A copy with the slots for a clause: its variables, not yet seen, and then the present ones as its arguments.</summary>
    public State Enter(int variableCount)
    {
        State entered = new(this) { slots = new int[variableCount + slots.Length] };
        entered.slots.AsSpan(0, variableCount).Fill(Unseen);
        slots.CopyTo(entered.slots, variableCount);
        return entered;
    }

    /// <summary>The same for a call on some terms. <see cref="RestoreSlots"/> brings the present slots back.</summary>
    public State Enter(int variableCount, int[] arguments) =>
        new(this) { slots = [.. Enumerable.Repeat(Unseen, variableCount), .. arguments] };

    /// <summary>Drops the slots that <see cref="Enter(int)"/> added.</summary>
    public void Leave(int variableCount) => slots = slots[variableCount..];

    /// <summary>The terms in the slots from one on.</summary>
    public int[] SlotsFrom(int first) => slots[first..];

    /// <summary>The terms in the slots that have occurred.</summary>
    public int[] SeenTerms() => Array.FindAll(slots, node => node != Unseen);

    public static List<State> Copies(List<State> states) => states.ConvertAll(state => state.Clone());

    public int Find(int node)
    {
        while (nodes[node].Forward != 0)
        {
            node = nodes[node].Forward - 1;
        }

        return node;
    }

    /// <summary>Whether a clause variable has not occurred yet, and so is unbound and shares with nothing.</summary>
    public bool IsUnseen(int slot) => slots[slot] == Unseen;

    public int Slot(int slot) => slots[slot] == Unseen ? slots[slot] = NewLeaf(Store.Free) : slots[slot];

    public void SetSlot(int slot, int node) => slots[slot] = node;

    /// <summary>Takes back what this clone of <paramref name="original"/> has put in its slots.</summary>
    public void RestoreSlots(State original) => slots = [.. original.slots];

    public int NewLeaf(RegularType type) => Add(Node.Leaf(type, Count + 1));

    public int NewStructure(Symbol symbol, int[] arguments) => Add(Node.Structure(symbol, arguments, []));

    /// <summary>Adds a renamed copy of a pattern, and returns its roots.</summary>
    public int[] Load(Pattern pattern)
    {
        int offset = Count;
        Reserve(pattern.Nodes.Length);
        pattern.Nodes.CopyTo(nodes.AsSpan(offset));
        Count += pattern.Nodes.Length;
        foreach (ref Node node in nodes.AsSpan(offset, offset == 0 ? 0 : pattern.Nodes.Length))
        {
            node.Group += offset;
            node.Arguments = Shifted(node.Arguments, offset);
        }

        foreach (Fact fact in pattern.Facts)
        {
            Facts = [.. Facts, fact with { Nodes = Shifted(fact.Nodes, offset) }];
        }

        return Shifted(pattern.Roots, offset);
    }

    public RegularType TypeOf(int node) => this[node].Type ?? StructureType(Find(node), DomainLimits.TypeDepth, new RegularType?[Count]);

    public RegularType[] TypesOf(int[] terms) => Array.ConvertAll(terms, TypeOf);

    public bool IsFree(int node) => this[node].Type is { IsFree: true };

    public bool IsInteger(int node) => Lattice.IsWithin(TypeOf(node), Store.Integers);

    public bool IsGround(int node) => this[node].Type?.IsGround ?? OpenLeavesBriefly([node]).Count == 0;

    /// <summary>Keeps only the substitutions in which a term has a type. It binds nothing. False where none is left.</summary>
    public bool Narrow(int node, RegularType type)
    {
        (int Visits, HashSet<(int, RegularType)>? Done) walk = default;
        return Narrow(node, type, ref walk);
    }

    /// <summary>Keeps a superset of the substitutions in which a term does not have a type. False where none is left.</summary>
    public bool Exclude(int node, RegularType type) => Lattice.Without(TypeOf(node), type) is { IsEmpty: false } rest && Narrow(node, rest);

    /// <summary>Keeps only the substitutions in which a term has a functor, and returns its arguments. It binds nothing.</summary>
    public int[]? Expand(int node, Symbol symbol)
    {
        node = Find(node);
        Node leaf = nodes[node];
        if (leaf.Type is null)
        {
            return leaf.Symbol == symbol ? leaf.Arguments : null;
        }

        if (Lattice.ArgumentsOf(leaf.Type, symbol) is not { } types)
        {
            return null;
        }

        int open = 0;
        foreach (RegularType type in types)
        {
            open += type.IsGround ? 0 : 1;
        }

        int[] arguments = new int[types.Length];
        for (int i = 0; i < types.Length; i++)
        {
            arguments[i] = Add(
                types[i].IsGround ? Node.Leaf(types[i], Count + 1) : Node.Leaf(types[i], leaf.Group, leaf.MayShare || open > 1)
            );
        }

        nodes[node] = Node.Structure(symbol, arguments, open == 0 ? leaf.Type.Known : KnownProperty.Stable(leaf.Type.Known));
        return arguments;
    }

    private static int[] Shifted(int[] nodes, int offset)
    {
        if (nodes.Length == 0 || offset == 0)
        {
            return nodes;
        }

        int[] shifted = new int[nodes.Length];
        for (int i = 0; i < shifted.Length; i++)
        {
            shifted[i] = nodes[i] + offset;
        }

        return shifted;
    }

    private bool Narrow(int node, RegularType type, ref (int Visits, HashSet<(int, RegularType)>? Done) walk)
    {
        if (type == Store.Any)
        {
            return true;
        }

        node = Find(node);
        if (nodes[node].Type is { } leafType)
        {
            return !(nodes[node].Type = Lattice.Meet(leafType, type)).IsEmpty;
        }

        if (type == Store.Ground)
        {
            return NarrowToGround(node);
        }

        if (Lattice.ArgumentsOf(type, nodes[node].Symbol!) is not { } arguments)
        {
            return false;
        }

        // A walk that outlasts the graph is meeting shared parts again, and there may be exponentially many ways to them.
        if (++walk.Visits > Count && !(walk.Done ??= []).Add((node, type)))
        {
            return true;
        }

        for (int i = 0; i < arguments.Length; i++)
        {
            if (!Narrow(nodes[node].Arguments[i], arguments[i], ref walk))
            {
                return false;
            }
        }

        AddKnown(node, type.Known);
        return true;
    }

    private bool NarrowToGround(int structure) => OpenLeaves([structure]).TrueForAll(leaf => Narrow(leaf, Store.Ground));

    private int Add(Node node)
    {
        Reserve(1);
        nodes[Count] = node;
        return Count++;
    }

    private void Reserve(int more)
    {
        if (Count + more > nodes.Length)
        {
            Array.Resize(ref nodes, Count + Math.Max(more + Spare, Count / 2));
        }
    }

    /// <summary>A structure is not told when its variables are bound, so it keeps only what no binding can break.</summary>
    private void AddKnown(int structure, KnownProperty[] known)
    {
        if (!KnownProperty.AreAmong(known, nodes[structure].Known))
        {
            nodes[structure].Known = KnownProperty.Both(nodes[structure].Known, IsGround(structure) ? known : KnownProperty.Stable(known));
        }
    }

    private RegularType StructureType(int node, int depth, RegularType?[] memo)
    {
        if ((nodes[node].Type ?? memo[node]) is { } known)
        {
            return known;
        }

        if (Lattice.Reaches(ReachedLimits.TypeDepth, depth == 0))
        {
            return memo[node] = Store.Of(Scalars.None, IsGround(node) ? OtherCompounds.Ground : OtherCompounds.All);
        }

        RegularType[] arguments = new RegularType[nodes[node].Arguments.Length];
        for (int i = 0; i < arguments.Length; i++)
        {
            arguments[i] = StructureType(Find(nodes[node].Arguments[i]), depth - 1, memo);
        }

        return memo[node] = Store.Of(nodes[node].Symbol!, arguments, nodes[node].Known);
    }
}
