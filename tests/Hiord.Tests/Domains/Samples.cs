using CsCheck;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Syntax;

namespace Hiord.Tests.Domains;

/// <summary>Generators of terms, types and states over a tiny alphabet, so that they often overlap.</summary>
internal sealed class Samples
{
    private static readonly Functor[] Functors = [new("f", 1), new("g", 2), Functor.ListCell];

    public StateSpace Space { get; } = new(new TypeLattice(new TypeStore()), hasDelayedGoals: false);

    public TypeStore Store => Space.Store;

    public static Gen<Term> Term(int depth = 2)
    {
        Gen<Term> leaf = Gen.Frequency(
            (2, Gen.Int[0, 2].Select(Term (index) => new Variable("_", index))),
            (1, Gen.OneOf("a", "b").Select(Term (name) => new Atom(name))),
            (1, Gen.Const<Term>(new Atom(Atom.EmptyList))),
            (1, Gen.Int[-1, 2].Select(Term (value) => new IntegerTerm(value)))
        );
        if (depth == 0)
        {
            return leaf;
        }

        Gen<Term> compound = Gen.Select(
            Gen.OneOf(Functors),
            Term(depth - 1).Array[2],
            Term (functor, arguments) => new Compound(functor.Name, arguments[..functor.Arity])
        );
        return Gen.Frequency((5, leaf), (3, compound));
    }

    public Gen<RegularType> Type(int depth = 2)
    {
        Gen<RegularType> leaf = Gen.Frequency(
            (2, Gen.OneOf(Store.Any, Store.Free)),
            (1, Gen.OneOf(Store.Ground, Store.Bound)),
            (1, Gen.OneOf(Gen.Const(Store.Atoms), Gen.Select(Gen.Int[-1, 0], Gen.Int[0, 2], (x, y) => Store.Of(IntegerSet.Range(x, y))))),
            (2, Term(1).Select(term => Store.TypeOf(term)))
        );
        if (depth == 0)
        {
            return leaf;
        }

        Gen<RegularType> part = Type(depth - 1);
        return Gen.Frequency(
            (6, leaf),
            (1, part.Select(item => Space.Lattice.ListOf(item))),
            (1, Gen.Select(part, leaf, Tree)),
            (2, Gen.Select(part, part, (left, right) => Space.Lattice.Join(left, right))),
            (2, Gen.Select(part, Wrappers(), (type, wrap) => wrap(type)))
        );
    }

    /// <summary>Functions that put a type under a functor.</summary>
    public Gen<Func<RegularType, RegularType>> Wrappers() =>
        Gen.Select(
            Gen.OneOf(Functors),
            Gen.Bool,
            Type(0),
            Func<RegularType, RegularType> (functor, isFirst, other) =>
                type => Store.Of(Store.Symbol(functor), functor.Arity == 1 ? [type] : isFirst ? [type, other] : [other, type])
        );

    /// <summary>Terms, each time with a state that holds them.</summary>
    public Gen<(Term[] Terms, State State)> States(Gen<Term[]> terms) =>
        Gen.Select(terms, Gen.Int, Type(1).Array[4], (some, seed, padding) => (some, Abstract(some, new Random(seed), padding)));

    /// <summary>A state that holds some terms, with parts of them known only by a type that holds those parts.</summary>
    private State Abstract(Term[] terms, Random random, RegularType[] padding)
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

            RegularType exact = Store.TypeOf(term);
            int leaf = state.NewLeaf(random.Next(2) == 0 ? exact : Space.Lattice.Join(exact, padding[leaves.Count % padding.Length]));
            leaves.Add((leaf, term));
            return term is Variable variable ? variables[variable.Index] = leaf : leaf;
        }
    }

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
