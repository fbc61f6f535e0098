using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;

namespace Hiord.Domains.States;

/// <summary>The order, join and widening on patterns with the same number of roots.</summary>
internal sealed class PatternLattice(StateSpace space)
{
    /// <summary>Tables for a pattern of up to this many nodes are kept on the stack.</summary>
    private const int FewNodes = 512;

    private readonly TypeLattice lattice = space.Lattice;
    private readonly TypeStore store = space.Store;

    /// <summary>Whether every substitution of <paramref name="small"/> is one of <paramref name="large"/>. "No" may be cautious.</summary>
    public bool IsWithin(Pattern small, Pattern large)
    {
        if (small.Equals(large))
        {
            return true;
        }

        Span<int> matches = large.Nodes.Length <= FewNodes ? stackalloc int[large.Nodes.Length] : new int[large.Nodes.Length];
        matches.Fill(-1);
        for (int i = 0; i < small.Roots.Length; i++)
        {
            if (!Match(small, small.Roots[i], large, large.Roots[i], matches))
            {
                return false;
            }
        }

        return AllowsSharing(small, large, matches) && (large.Facts.Length == 0 || Implies(small, large.Facts, matches.ToArray()));
    }

    public Pattern Join(Pattern left, Pattern right) => new Generalisation(space, left, right, step: null).Result();

    /// <summary>A pattern above both. Structure only shrinks and types are widened, so every chain of these ends.</summary>
    public Pattern Widen(Pattern old, Pattern added, int step) => new Generalisation(space, old, added, step).Result();

    /// <summary>In how many roots two patterns differ in the kinds of term that they hold.</summary>
    public static int Distance(Pattern left, Pattern right)
    {
        int distance = 0;
        for (int i = 0; i < left.Roots.Length; i++)
        {
            (int one, int other) = (KindsOf(left.Nodes[left.Roots[i]]), KindsOf(right.Nodes[right.Roots[i]]));
            distance +=
                one == other ? 0
                : (one & other) != 0 ? 1
                : 2;
        }

        return distance;
    }

    /// <summary>Adds a pattern to a set of alternatives, joining it with the nearest where there would be too many.</summary>
    public void AddAlternative(List<Pattern> alternatives, Pattern added, int most)
    {
        foreach (Pattern present in alternatives)
        {
            if (IsWithin(added, present))
            {
                return;
            }
        }

        for (int i = alternatives.Count - 1; i >= 0; i--)
        {
            if (IsWithin(alternatives[i], added))
            {
                alternatives.RemoveAt(i);
            }
        }

        alternatives.Add(added);
        while (alternatives.Count > most)
        {
            (int Distance, int First, int Second) nearest = (int.MaxValue, 0, 1);
            for (int second = alternatives.Count - 1; second > 0; second--)
            {
                for (int first = 0; first < second; first++)
                {
                    int distance = Distance(alternatives[first], alternatives[second]);
                    nearest = distance < nearest.Distance ? (distance, first, second) : nearest;
                }
            }

            alternatives[nearest.First] = Join(alternatives[nearest.First], alternatives[nearest.Second]);
            alternatives.RemoveAt(nearest.Second);
        }
    }

    private static int KindsOf(in Node node)
    {
        if (node.Type is not { Scalars: var scalars } type)
        {
            return node.Symbol!.IsListCell ? 256 : 512;
        }

        int kinds =
            (int)scalars.Kinds
            | (scalars.Atoms.IsEmpty ? 0 : 16)
            | (scalars.Integers.IsEmpty ? 0 : 32)
            | (scalars.Floats.IsEmpty ? 0 : 64)
            | (scalars.Strings.IsEmpty ? 0 : 128)
            | (type.Others == OtherCompounds.None ? 0 : 768);
        foreach (Symbol symbol in type.Symbols)
        {
            kinds |= symbol.IsListCell ? 256 : 512;
        }

        return kinds;
    }

    private static bool Implies(Pattern pattern, Fact[] facts, int[] matches) =>
        Array.TrueForAll(facts, fact =>
            Array.Exists(pattern.Facts, known =>
                known.Property == fact.Property
                && (known.Orders & ~fact.Orders) == 0
                && known.Nodes.SequenceEqual(fact.Nodes.Select(node => matches[node]))
            )
        );

    private static bool AllowsSharing(Pattern small, Pattern large, Span<int> matches)
    {
        Span<int> owners = small.Nodes.Length <= FewNodes ? stackalloc int[small.Nodes.Length + 1] : new int[small.Nodes.Length + 1];
        for (int node = 0; node < matches.Length; node++)
        {
            if (large.Nodes[node].IsOpenLeaf && !Claim(small, matches[node], large.Nodes[node].Group, owners))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Each group of the smaller pattern must lie under one group of the larger.</summary>
    private static bool Claim(Pattern small, int node, int owner, Span<int> owners)
    {
        foreach (int argument in small.Nodes[node].Arguments)
        {
            if (!Claim(small, argument, owner, owners))
            {
                return false;
            }
        }

        ref int present = ref owners[small.Nodes[node].Group];
        return !small.Nodes[node].IsOpenLeaf || (present = present == 0 ? owner : present) == owner;
    }

    private bool Match(Pattern small, int part, Pattern large, int whole, Span<int> matches)
    {
        if (matches[whole] >= 0)
        {
            return matches[whole] == part
                || (small.Nodes[part].Type is { IsSingleton: true } only && only == small.Nodes[matches[whole]].Type);
        }

        matches[whole] = part;
        ref readonly Node narrow = ref small.Nodes[part],
            wide = ref large.Nodes[whole];
        if (wide.Type is not null)
        {
            return wide.Type == store.Any || lattice.IsWithin(small.TypeOf(store, part), wide.Type);
        }

        bool isWithin = narrow.Symbol == wide.Symbol && KnownProperty.AreAmong(wide.Known, narrow.Known);
        for (int i = 0; isWithin && i < wide.Arguments.Length; i++)
        {
            isWithin = Match(small, narrow.Arguments[i], large, wide.Arguments[i], matches);
        }

        return isWithin;
    }

    /// <summary>Anti-unification: one node for each pair of nodes that stand at the same place, so common aliasing is kept.</summary>
    private sealed class Generalisation(StateSpace space, Pattern left, Pattern right, int? step)
    {
        private readonly State state = new(space, 0, Math.Min(left.Nodes.Length, right.Nodes.Length));
        private readonly Dictionary<int, int> pairs = new(Math.Min(left.Nodes.Length, right.Nodes.Length) + 2);
        private readonly int[] leftOwners = new int[left.Nodes.Length + 1];
        private readonly int[] rightOwners = new int[right.Nodes.Length + 1];

        public Pattern Result()
        {
            int[] roots = new int[left.Roots.Length];
            for (int i = 0; i < roots.Length; i++)
            {
                roots[i] = Visit(left.Roots[i], right.Roots[i]);
            }

            foreach (Fact one in left.Facts)
            {
                Array.ForEach(right.Facts, other => KeepCommon(one, other));
            }

            return Projection.Of(state, roots, keepOrders: true);
        }

        private int KeyOf(int one, int other) => (FirstCopy(left, one) * right.Nodes.Length) + FirstCopy(right, other);

        private static int FirstCopy(Pattern pattern, int node)
        {
            int first = pattern.Nodes[node].Type is { IsSingleton: true } ? 0 : node;
            while (first < node && pattern.Nodes[first].Type != pattern.Nodes[node].Type)
            {
                first++;
            }

            return first;
        }

        private void KeepCommon(Fact one, Fact other)
        {
            int[] nodes = [.. one.Nodes.Zip(other.Nodes, (x, y) => pairs.GetValueOrDefault(KeyOf(x, y), -1))];
            if (one.Property != other.Property || nodes.Contains(-1))
            {
                return;
            }

            if (one.Property is { } property)
            {
                state.AddFact(property, nodes);
            }
            else
            {
                state.AddOrder(nodes[0], one.Orders | other.Orders, nodes[1]);
            }
        }

        private int Visit(int one, int other)
        {
            int key = KeyOf(one, other);
            if (pairs.TryGetValue(key, out int node))
            {
                return node;
            }

            (Node first, Node second) = (left.Nodes[one], right.Nodes[other]);
            if (first.Symbol is { } symbol && symbol == second.Symbol)
            {
                int[] arguments = new int[symbol.Arity];
                for (int i = 0; i < arguments.Length; i++)
                {
                    arguments[i] = Visit(first.Arguments[i], second.Arguments[i]);
                }

                node = state.NewStructure(symbol, arguments);
                if (KnownProperty.Common(first.Known, second.Known) is { Length: > 0 } known)
                {
                    state.Narrow(node, space.Store.WithKnown(space.Store.Any, known));
                }

                return pairs[key] = node;
            }

            (RegularType old, RegularType added) = (left.TypeOf(space.Store, one), right.TypeOf(space.Store, other));
            node = state.NewLeaf(step is { } count ? space.Widening.Widen(old, added, count) : space.Lattice.Join(old, added));
            Claim(left, one, node, leftOwners);
            Claim(right, other, node, rightOwners);
            return pairs[key] = node;
        }

        private void Claim(Pattern pattern, int part, int leaf, int[] owners)
        {
            foreach (int argument in pattern.Nodes[part].Arguments)
            {
                Claim(pattern, argument, leaf, owners);
            }

            if (pattern.Nodes[part].IsOpenLeaf)
            {
                ref int owner = ref owners[pattern.Nodes[part].Group];
                owner = owner == 0 ? leaf + 1 : owner;
                state.Share([owner - 1, leaf]);
            }
        }
    }
}
