using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Platform.Dialects;
using Hiord.Syntax;

namespace Hiord.Specs.Literals;

/// <summary>The built-in tests that a regular type decides exactly.</summary>
internal static class TypeTests
{
    /// <summary>The terms for which a built-in of one argument succeeds; null for any other name.</summary>
    public static RegularType? For(TypeLattice lattice, string name, Dialect dialect)
    {
        TypeStore store = lattice.Store;
        TermProfile terms = DialectProfile.Of(dialect).Terms;
        Scalars atoms = store.Atoms.Scalars with { Kinds = terms.EmptyListIsAtom ? ScalarKinds.EmptyList : ScalarKinds.None };
        return name switch
        {
            "var" => store.Free,
            "nonvar" => store.Bound,
            "ground" => store.Ground,
            "atom" => store.Of(atoms),
            "integer" => store.Integers,
            "float" => store.Of(Scalars.None with { Floats = ConstantSet.All }),
            "number" => store.Of(Scalars.Numbers),
            "atomic" => store.Of(Scalars.Atomic),
            "compound" => store.Of(Scalars.None, OtherCompounds.All),
            "callable" => store.Of(atoms, OtherCompounds.All),
            "is_list" => lattice.ListOf(store.Any),
            "rational" => store.Of(Scalars.Numbers with { Floats = ConstantSet.Empty }),
            "string" when terms.HasStrings => store.Of(Scalars.None with { Strings = ConstantSet.All }),
            _ => null,
        };
    }

    /// <summary>The outcomes under which an arithmetic comparison succeeds; none for any other name.</summary>
    public static Orders OrdersOf(string comparison) =>
        comparison switch
        {
            "<" => Orders.Less,
            "=<" => Orders.Less | Orders.Equal,
            ">" => Orders.Greater,
            ">=" => Orders.Greater | Orders.Equal,
            "=:=" => Orders.Equal,
            "=\\=" => Orders.All & ~Orders.Equal,
            _ => Orders.None,
        };

    /// <summary>The integers that stand in one of the given orders to some member of <paramref name="other"/>.</summary>
    public static IntegerSet Comparing(Orders orders, IntegerSet other)
    {
        if (other.IsEmpty)
        {
            return other;
        }

        IntegerSet result = (orders & Orders.Equal) != 0 ? other : IntegerSet.Empty;
        result = (orders & Orders.Less) != 0 ? result.Join(IntegerSet.Range(IntegerSet.MinusInfinity, (Int128)other.Highest - 1)) : result;
        return (orders & Orders.Greater) != 0 ? result.Join(IntegerSet.Range((Int128)other.Lowest + 1, IntegerSet.Infinity)) : result;
    }

    /// <summary>Exactly the integers that pass a comparison of a variable with an integer constant; null for any other literal.</summary>
    public static IntegerSet? Passing(Term literal) =>
        literal switch
        {
            Compound { Arguments: [Variable, IntegerTerm bound] } test
                when OrdersOf(test.Name) != Orders.None && IntegerSet.IsExactBound(bound.Value) => Comparing(
                OrdersOf(test.Name),
                IntegerSet.Of(bound.Value)
            ),
            Compound { Arguments: [IntegerTerm bound, Variable] } test
                when OrdersOf(test.Name) != Orders.None && IntegerSet.IsExactBound(bound.Value) => Comparing(
                State.Reversed(OrdersOf(test.Name)),
                IntegerSet.Of(bound.Value)
            ),
            _ => null,
        };
}
