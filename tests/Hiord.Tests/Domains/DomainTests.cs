using CsCheck;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Syntax;

namespace Hiord.Tests.Domains;

/// <summary>The operations beyond the lattice keep every real result.</summary>
public class DomainTests
{
    private readonly Samples samples = new();

    [Fact]
    public void UnificationKeepsEveryRealResult()
    {
        int unified = 0;
        Gen<Term[]> terms = Gen.Select(Samples.Term().Array[3], Samples.Term(0), Term[] (three, leaf) => [.. three, leaf]);
        samples.States(terms).ForAll(20_000, one => Check(one.Terms, one.State));
        Assert.InRange(unified, 2000, 18_000);

        void Check(Term[] before, State state)
        {
            Assert.True(Concrete.Describes(Projection.Of(state, state.SlotsFrom(0)), before), "abstraction");
            if (Concrete.Unified(before) is { } after)
            {
                unified++;
                Assert.True(state.Unify(state.Slot(0), state.Slot(1)), "unification succeeds");
                Assert.True(Concrete.Describes(Projection.Of(state, state.SlotsFrom(0)), after), "unification keeps the result");
            }
        }
    }

    [Fact]
    public void DifferenceAndClosureKeepTheirMembers()
    {
        TypeLattice lattice = samples.Space.Lattice;
        Gen.Select(Samples.Term(), Samples.Term(), samples.Type(), samples.Type()).ForAll(5000, Check);

        void Check((Term Term, Term Value, RegularType More, RegularType Other) one)
        {
            RegularType type = lattice.Join(samples.Store.TypeOf(one.Term), one.More);
            Term instance = Terms.Substitute(one.Term, variable => variable.Index == 0 ? one.Value : null);
            Assert.True(one.Other.HasShapeOf(one.Term) || lattice.Without(type, one.Other).HasShapeOf(one.Term), "difference");
            Assert.True(lattice.Close(type).HasShapeOf(instance), "closure");
        }
    }

    [Fact]
    public void CoveringNeverClaimsATupleThatNoRowHolds()
    {
        Covering covering = new(samples.Space.Lattice, null!);
        int covered = 0;
        Gen<Term[]> pairs = Samples.Term(1).Array[2];
        Gen.Select(pairs, pairs, samples.Type(1).Array[2].List[6]).ForAll(5000, Check);
        Assert.InRange(covered, 200, 4800);

        void Check((Term[] Terms, Term[] Others, List<RegularType[]> Rows) one)
        {
            RegularType[] tuple =
            [
                .. one.Terms.Zip(one.Others, (x, y) => samples.Space.Lattice.Join(samples.Store.TypeOf(x), samples.Store.TypeOf(y))),
            ];
            if (covering.Covers(tuple, one.Rows))
            {
                covered++;
                Assert.Contains(one.Rows, row => row[0].HasShapeOf(one.Terms[0]) && row[1].HasShapeOf(one.Terms[1]));
            }
        }
    }

    [Theory]
    [InlineData("+")]
    [InlineData("-")]
    [InlineData("*")]
    [InlineData("//")]
    [InlineData("div")]
    [InlineData("mod")]
    [InlineData("rem")]
    [InlineData("min")]
    [InlineData("max")]
    [InlineData("/\\")]
    [InlineData("\\/")]
    [InlineData("xor")]
    public void IntegerFunctionsHoldEveryRealValue(string name)
    {
        Gen.Select(InARange(Gen.Long[-9, 9]), InARange(Gen.Long[-9, 9].Where(value => value != 0))).ForAll(3000, Check);

        void Check(((long Value, IntegerSet Range) X, (long Value, IntegerSet Range) Y) one) =>
            Assert.True(IntegerFunctions.Apply(name, [one.X.Range, one.Y.Range])!.Contains(Evaluate(name, one.X.Value, one.Y.Value)));
    }

    /// <summary>A value and a range around it, which is at times unbounded.</summary>
    private static Gen<(long, IntegerSet)> InARange(Gen<long> values) =>
        from value in values
        from low in Gen.Frequency((3, Gen.Long[value - 3, value]), (1, Gen.Const(IntegerSet.MinusInfinity)))
        from high in Gen.Frequency((3, Gen.Long[value, value + 3]), (1, Gen.Const(IntegerSet.Infinity)))
        select (value, IntegerSet.Range(low, high));

    private static long Evaluate(string name, long x, long y) =>
        name switch
        {
            "+" => x + y,
            "-" => x - y,
            "*" => x * y,
            "//" => x / y,
            "div" => (long)Math.Floor((double)x / y),
            "mod" => ((x % y) + y) % y,
            "rem" => x % y,
            "min" => Math.Min(x, y),
            "max" => Math.Max(x, y),
            "/\\" => x & y,
            "\\/" => x | y,
            _ => x ^ y,
        };
}
