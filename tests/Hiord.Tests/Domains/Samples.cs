namespace Hiord.Tests.Domains;

/// <summary>Random terms, types and patterns over a tiny alphabet, so that they often overlap; and what a pattern means.</summary>
internal sealed class Samples
{
    private static readonly Functor[] Functors = [new("f", 1), new("g", 2), Functor.ListCell];

    public StateSpace Space { get; } = new(new TypeLattice(new TypeStore()), hasDelayedGoals: false);

    public TypeStore Store => Space.Store;

    public static Term Term(Random random, int depth = 2) =>
        random.Next(depth == 0 ? 5 : 8) switch
        {
            0 or 1 => new Variable("_", random.Next(3)),
            2 => new Atom(random.Next(2) == 0 ? "a" : "b"),
            3 => new Atom(Atom.EmptyList),
            4 => new IntegerTerm(random.Next(-1, 3)),
            var n => new Compound(
                Functors[n - 5].Name,
                [.. Enumerable.Range(0, Functors[n - 5].Arity).Select(_ => Term(random, depth - 1))]
            ),
        };

    public RegularType Type(Random random, int depth = 2) =>
        random.Next(depth == 0 ? 6 : 12) switch
        {
            0 => Store.Any,
            1 => random.Next(2) == 0 ? Store.Ground : Store.Bound,
            2 => Store.Free,
            3 => random.Next(2) == 0 ? Store.Atoms : Store.Of(IntegerSet.Range(random.Next(-1, 1), random.Next(3))),
            4 or 5 => Store.TypeOf(Term(random, 1)),
            6 => Space.Lattice.ListOf(Type(random, depth - 1)),
            7 => Tree(Type(random, depth - 1), Type(random, 0)),
            8 or 9 => Space.Lattice.Join(Type(random, depth - 1), Type(random, depth - 1)),
            _ => Wrap(Type(random, depth - 1), random),
        };

    public RegularType Wrap(RegularType type, Random random)
    {
        Functor functor = Functors[random.Next(Functors.Length)];
        int position = random.Next(functor.Arity);
        return Store.Of(Store.Symbol(functor), [.. Enumerable.Range(0, functor.Arity).Select(i => i == position ? type : Type(random, 0))]);
    }

    /// <summary>A state that holds some terms, with parts of them known only by a type that holds those parts.</summary>
    public State Abstract(Term[] terms, Random random)
    {
        State state = new(Space, terms.Length, 0);
        Dictionary<int, int> variables = [];
        List<(int Leaf, Term Part)> leaves = [];
        for (int i = 0; i < terms.Length; i++)
        {
            state.SetSlot(i, Visit(terms[i]));
        }

        foreach (((int one, Term part), (int other, Term more)) in leaves.SelectMany(one => leaves, (one, other) => (one, other)))
        {
            if (Terms.Variables(part).Exists(variable => Terms.Variables(more).Exists(shared => shared.Index == variable.Index)))
            {
                state.Share([one, other]);
            }
        }

        return state;

        int Visit(Term term)
        {
            if (term is Compound compound && random.Next(3) > 0)
            {
                return state.NewStructure(
                    Store.Symbol(new Functor(compound.Name, compound.Arity)),
                    Array.ConvertAll(compound.Arguments, Visit)
                );
            }

            if (term is Variable known && variables.TryGetValue(known.Index, out int same) && random.Next(2) == 0)
            {
                return same;
            }

            int leaf = state.NewLeaf(random.Next(2) == 0 ? Store.TypeOf(term) : Space.Lattice.Join(Store.TypeOf(term), Type(random, 1)));
            leaves.Add((leaf, term));
            return term is Variable variable ? variables[variable.Index] = leaf : leaf;
        }
    }

    public static bool Describes(Pattern pattern, Term[] terms)
    {
        Dictionary<int, Term> parts = [];
        Dictionary<int, int> groups = [];
        return pattern.Roots.Zip(terms).All(pair => Match(pair.First, pair.Second));

        bool Match(int index, Term term)
        {
            Node node = pattern.Nodes[index];
            return !parts.TryAdd(index, term) ? Terms.AreIdentical(parts[index], term)
                : node.Type is { } type
                    ? type.HasShapeOf(term)
                        && Terms
                            .Variables(term)
                            .TrueForAll(variable => groups.TryAdd(variable.Index, node.Group) || groups[variable.Index] == node.Group)
                : term is Compound compound
                    && node.Symbol!.Is(compound.Name, compound.Arity)
                    && node.Arguments.Zip(compound.Arguments).All(pair => Match(pair.First, pair.Second));
        }
    }

    /// <summary>The terms once the first two are unified, with the occurs check; null where they do not unify.</summary>
    public static Term[]? Unified(Term[] terms)
    {
        if (Mismatch(terms[0], terms[1]) is not var (left, right))
        {
            return terms;
        }

        return
            (left is Variable ? (left, right) : (right, left)) is (Variable variable, Term value)
            && !Terms.Variables(value).Exists(inner => inner.Index == variable.Index)
            ? Unified(Array.ConvertAll(terms, term => Terms.Substitute(term, one => one.Index == variable.Index ? value : null)))
            : null;
    }

    private static (Term, Term)? Mismatch(Term left, Term right) =>
        left is Compound one && right is Compound other && one.Is(other.Name, other.Arity)
            ? one.Arguments.Zip(other.Arguments, Mismatch).FirstOrDefault(pair => pair is not null)
        : Terms.AreIdentical(left, right) ? null
        : (left, right);

    private RegularType Tree(RegularType leaf, RegularType label)
    {
        Determiniser determiniser = new(Store, 1000);
        StateBuilder tree = new(),
            inner = new();
        tree.Includes.Add(determiniser.Of(leaf));
        inner.Alternatives.Add((Store.Symbol(Functors[0]), [tree]));
        tree.Alternatives.Add((Store.Symbol(Functors[1]), [determiniser.Of(label), inner]));
        return determiniser.Finish(tree);
    }
}
