using Hiord.Domains.Types.Automata;

namespace Hiord.Domains.States;

/// <summary>
/// What a state says of some terms, of bounded size and in a canonical form: a call pattern or a success pattern.
/// Nodes stand in the order of a walk from the roots, ground terms are leaves, and a group is named by its first leaf.
/// </summary>
internal sealed class Pattern : IEquatable<Pattern>
{
    private readonly int hash;
    private RegularType?[]? structureTypes;

    public Pattern(int[] roots, Node[] nodes, Fact[] facts)
    {
        (Roots, Nodes, Facts) = (roots, nodes, facts);
        foreach (ref readonly Node node in nodes.AsSpan())
        {
            hash = (hash * 486187739) + (node.Type?.Id ?? node.Symbol!.GetHashCode()) + (node.Group << 20);
        }

        foreach (int root in roots)
        {
            hash = (hash * 31) + root;
        }
    }

    public int[] Roots { get; }

    public Node[] Nodes { get; }

    public Fact[] Facts { get; }

    /// <summary>Terms of the given types, which may share any of their variables.</summary>
    public static Pattern Of(RegularType[] types)
    {
        int first = Array.FindIndex(types, type => !type.IsGround),
            open = types.Count(type => !type.IsGround);
        Node[] nodes = [.. types.Select((type, i) => type.IsGround ? Node.Leaf(type, i + 1) : Node.Leaf(type, first + 1, open > 1))];
        return new Pattern([.. Enumerable.Range(0, types.Length)], nodes, []);
    }

    /// <summary>Any terms at all.</summary>
    public static Pattern Top(TypeStore store, int arity) => Of([.. Enumerable.Repeat(store.Any, arity)]);

    /// <summary>A state whose slots are the roots.</summary>
    public State Open(StateSpace space)
    {
        State state = new(space, Roots.Length, Nodes.Length);
        int[] roots = state.Load(this);
        for (int i = 0; i < roots.Length; i++)
        {
            state.SetSlot(i, roots[i]);
        }

        return state;
    }

    public RegularType TypeOf(TypeStore store, int node) =>
        Nodes[node].Type ?? ((structureTypes ??= new RegularType?[Nodes.Length])[node] ??= StructureType(store, node));

    public RegularType[] Types(TypeStore store) => Array.ConvertAll(Roots, root => TypeOf(store, root));

    public bool Equals(Pattern? other)
    {
        if (
            other is null
            || hash != other.hash
            || Nodes.Length != other.Nodes.Length
            || Facts.Length != other.Facts.Length
            || !Roots.AsSpan().SequenceEqual(other.Roots)
        )
        {
            return false;
        }

        for (int i = 0; i < Nodes.Length; i++)
        {
            ref readonly Node one = ref Nodes[i],
                two = ref other.Nodes[i];
            if (
                one.Type != two.Type
                || one.Symbol != two.Symbol
                || one.Group != two.Group
                || !one.Arguments.AsSpan().SequenceEqual(two.Arguments)
                || !TypeLabel.AreSame(one.Known, two.Known)
            )
            {
                return false;
            }
        }

        return Facts.Length == 0
            || Facts
                .Zip(other.Facts)
                .All(pair =>
                    pair.First.Property == pair.Second.Property
                    && pair.First.Orders == pair.Second.Orders
                    && pair.First.Nodes.SequenceEqual(pair.Second.Nodes)
                );
    }

    public override bool Equals(object? obj) => Equals(obj as Pattern);

    public override int GetHashCode() => hash;

    private RegularType StructureType(TypeStore store, int node) =>
        store.Of(Nodes[node].Symbol!, Array.ConvertAll(Nodes[node].Arguments, argument => TypeOf(store, argument)), Nodes[node].Known);
}
