using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Builtins.Libraries;

/// <summary>
/// The AVL trees of library(assoc), node for node as SWI-Prolog builds them, since a program can see their layout. A tree that
/// is not ordered and balanced, or a key that is not ground, drops the run: the outcome would depend on the real one's clauses.
/// </summary>
internal static class AssocBuiltins
{
    private static readonly AtomValue Empty = new("t");
    private static readonly AtomValue[] Balances = [new("<"), new("-"), new(">")];

    public static void AddTo(BuiltinTable table)
    {
        void Add(string name, int arity, Builtin builtin) => table.Add("assoc", name, arity, builtin);
        Add("is_assoc", 1, static (m, a) => a[0].Deref() is not (Cell or AtomValue { Name: not "t" }) && Entries(m, a[0]) is not null);
        Add("get_assoc", 3, static (m, a) => a[1].Deref() is Cell
            ? throw PrologErrors.Instantiation()
            : Find(m, Read(m, a[1]), a[0]) is { } node && m.Unify(a[2], node.Value));
        Add("put_assoc", 4, static (m, a) => Yield(m, a[3], Put(m, Read(m, a[1]), Ground(m, a[0]), a[2])));
        Add("del_assoc", 4, static (m, a) => Read(m, a[1]) is var tree && Find(m, tree, a[0]) is { } node
            && Yield(m, a[3], Remove(m, tree!, node.Key)) && m.Unify(a[2], node.Value));
        Add("min_assoc", 3, static (m, a) => Entries(m, a[0]) is [var first, ..] && Show(m, first, a[1], a[2]));
        Add("max_assoc", 3, static (m, a) => Entries(m, a[0]) is [.., var last] && Show(m, last, a[1], a[2]));
        Add("del_min_assoc", 4, static (m, a) => Entries(m, a[0]) is [var first, ..] && Take(m, a, first));
        Add("del_max_assoc", 4, static (m, a) => Entries(m, a[0]) is [.., var last] && Take(m, a, last));
        Add("gen_assoc", 3, static (m, a) => m.Choose(Entries(m, a[1]), node => Show(m, node, a[0], a[2])));
        Add("assoc_to_list", 2, static (m, a) => List(m, a, node => Structure.Of("-", node.Key, node.Value)));
        Add("assoc_to_keys", 2, static (m, a) => List(m, a, node => node.Key));
        Add("assoc_to_values", 2, static (m, a) => List(m, a, node => node.Value));
        Add("list_to_assoc", 2, static (m, a) => FromPairs(m, a, isOrdered: false));
        Add("ord_list_to_assoc", 2, static (m, a) => FromPairs(m, a, isOrdered: true));
    }

    private static bool Show(IMachine machine, Node node, Value key, Value value) =>
        machine.Unify(key, node.Key) && machine.Unify(value, node.Value);

    private static bool Take(IMachine machine, Value[] arguments, Node node) =>
        Yield(machine, arguments[3], Remove(machine, Read(machine, arguments[0])!, node.Key))
        && Show(machine, node, arguments[1], arguments[2]);

    private static bool List(IMachine machine, Value[] arguments, Converter<Node, Value> item) =>
        machine.Unify(arguments[1], Structure.List(Entries(machine, arguments[0]).ConvertAll(item)));

    private static bool Yield(IMachine machine, Value result, Node? tree) =>
        result.Deref() is Cell ? machine.Unify(result, Write(tree)) : machine.Drop();

    private static Value Ground(IMachine machine, Value key) => machine.Store.IsGround(key) ? key : throw new RunDroppedException();

    private static bool FromPairs(IMachine machine, Value[] arguments, bool isOrdered)
    {
        List<Value> pairs = LibraryArguments.Pairs(machine, arguments[0]);
        List<Value> sorted = TermSorting.Sort(machine, pairs, TermSorting.KeyOf, unique: true);
        if (sorted.Count < pairs.Count || (isOrdered && !sorted.SequenceEqual(pairs)))
        {
            throw PrologErrors.Domain(isOrdered ? "key_ordered_pairs" : "unique_key_pairs", arguments[0]);
        }

        Node? Build(int from, int count) => count > 0 && from + (count / 2) is var middle && sorted[middle] is Structure pair
            ? new Node(pair.Arguments[0], pair.Arguments[1], Build(from, count / 2), Build(middle + 1, (count - 1) / 2))
            : null;
        return Yield(machine, arguments[1], Build(0, sorted.Count));
    }

    private static Node? Find(IMachine machine, Node? tree, Value key)
    {
        Ground(machine, key);
        while (tree is not null && TermOrder.Compare(machine, key, tree.Key) is not 0 and int order)
        {
            tree = order < 0 ? tree.Left : tree.Right;
        }

        return tree;
    }

    private static Node Put(IMachine machine, Node? tree, Value key, Value value) =>
        tree is null ? new Node(key, value, null, null) : TermOrder.Compare(machine, key, tree.Key) switch
        {
            < 0 => Balanced(tree, Put(machine, tree.Left, key, value), tree.Right),
            > 0 => Balanced(tree, tree.Left, Put(machine, tree.Right, key, value)),
            _ => new Node(tree.Key, value, tree.Left, tree.Right),
        };

    private static Node? Remove(IMachine machine, Node tree, Value key)
    {
        int order = TermOrder.Compare(machine, key, tree.Key);
        if (order != 0)
        {
            return order < 0
                ? Balanced(tree, Remove(machine, tree.Left!, key), tree.Right)
                : Balanced(tree, tree.Left, Remove(machine, tree.Right!, key));
        }

        if (tree.Left is null || tree.Right is null)
        {
            return tree.Left ?? tree.Right;
        }

        // The neighbour that takes its place comes from the deeper side, or else from the left.
        Node heir = tree.Lean > 0 ? InOrder(tree.Right, [])[0] : InOrder(tree.Left, [])[^1];
        return tree.Lean > 0
            ? Balanced(heir, tree.Left, Remove(machine, tree.Right, heir.Key))
            : Balanced(heir, Remove(machine, tree.Left, heir.Key), tree.Right);
    }

    private static Node Balanced(Node top, Node? left, Node? right)
    {
        static Node ToLeft(Node node) => node.Right!.Over(node.Over(node.Left, node.Right.Left), node.Right.Right);
        static Node ToRight(Node node) => node.Left!.Over(node.Left.Left, node.Over(node.Left.Right, node.Right));
        Node joined = top.Over(left, right);
        return joined.Lean > 1 ? ToLeft(right!.Lean < 0 ? top.Over(left, ToRight(right)) : joined)
            : joined.Lean < -1 ? ToRight(left!.Lean > 0 ? top.Over(ToLeft(left), right) : joined)
            : joined;
    }

    private static List<Node> Entries(IMachine machine, Value term) => InOrder(Read(machine, term), []);

    private static List<Node> InOrder(Node? tree, List<Node> nodes)
    {
        if (tree is not null)
        {
            InOrder(tree.Left, nodes).Add(tree);
            InOrder(tree.Right, nodes);
        }

        return nodes;
    }

    private static Node? Read(IMachine machine, Value term, Value? above = null, Value? below = null, int depth = 0)
    {
        Store.CheckDepth(depth);
        machine.Store.Spend(1);
        if (term.Deref().IsAtom(Empty.Name))
        {
            return null;
        }

        if (term.Deref().Match(Empty.Name, 5) is not [var key, var value, var balance, var left, var right]
            || !machine.Store.IsGround(key)
            || (above is not null && TermOrder.Compare(machine, key, above) <= 0)
            || (below is not null && TermOrder.Compare(machine, key, below) >= 0))
        {
            throw new RunDroppedException();
        }

        var node = new Node(key, value, Read(machine, left, above, key, depth + 1), Read(machine, right, key, below, depth + 1));
        return Math.Abs(node.Lean) <= 1 && balance.Deref().IsAtom(Balances[node.Lean + 1].Name) ? node : throw new RunDroppedException();
    }

    private static Value Write(Node? tree) =>
        tree is null ? Empty : Structure.Of(Empty.Name, tree.Key, tree.Value, Balances[tree.Lean + 1], Write(tree.Left), Write(tree.Right));

    private sealed record Node(Value Key, Value Value, Node? Left, Node? Right)
    {
        public int Height { get; } = 1 + Math.Max(Left?.Height ?? 0, Right?.Height ?? 0);

        /// <summary>How much deeper the right side is than the left.</summary>
        public int Lean => (Right?.Height ?? 0) - (Left?.Height ?? 0);

        public Node Over(Node? left, Node? right) => new(Key, Value, left, right);
    }
}
