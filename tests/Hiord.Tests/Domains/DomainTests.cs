namespace Hiord.Tests.Domains;

public class DomainTests
{
    private readonly Samples samples = new();

    [Fact]
    public void ConstantSetsObeyTheLaws() => LatticeLaws.Check(new Constants());

    [Fact]
    public void IntegerSetsObeyTheLaws() => LatticeLaws.Check(new Integers());

    [Fact]
    public void RegularTypesObeyTheLaws() => LatticeLaws.Check(new Types(samples));

    [Fact]
    public void PatternsObeyTheLaws() => LatticeLaws.Check(new Patterns(samples));

    [Fact]
    public void UnificationKeepsEveryRealResult()
    {
        int unified = 0;
        for (int seed = 0; seed < 20_000; seed++)
        {
            Random random = new(seed);
            Term[] terms = [Samples.Term(random), Samples.Term(random), Samples.Term(random), Samples.Term(random, 0)];
            State state = samples.Abstract(terms, random);
            Assert.True(Samples.Describes(Projection.Of(state, state.SlotsFrom(0)), terms), $"abstraction, with seed {seed}");
            if (Samples.Unified(terms) is { } result)
            {
                unified++;
                Assert.True(
                    state.Unify(state.Slot(0), state.Slot(1)) && Samples.Describes(Projection.Of(state, state.SlotsFrom(0)), result),
                    $"seed {seed}"
                );
            }
        }

        Assert.InRange(unified, 2000, 18_000);
    }

    [Fact]
    public void DifferenceAndClosureKeepTheirMembers()
    {
        TypeLattice lattice = samples.Space.Lattice;
        for (int seed = 0; seed < 5000; seed++)
        {
            Random random = new(seed);
            (Term term, Term value, RegularType other) = (Samples.Term(random), Samples.Term(random), samples.Type(random));
            RegularType type = lattice.Join(samples.Store.TypeOf(term), samples.Type(random));
            Assert.True(other.HasShapeOf(term) || lattice.Without(type, other).HasShapeOf(term), $"difference, with seed {seed}");
            Assert.True(
                lattice.Close(type).HasShapeOf(Terms.Substitute(term, variable => variable.Index == 0 ? value : null)),
                $"closure, with seed {seed}"
            );
        }
    }

    [Fact]
    public void CoveringNeverClaimsATupleThatNoRowHolds()
    {
        Covering covering = new(samples.Space.Lattice, null!);
        int covered = 0;
        for (int seed = 0; seed < 5000; seed++)
        {
            Random random = new(seed);
            Term[] terms = [Samples.Term(random, 1), Samples.Term(random, 1)];
            RegularType[] tuple =
            [
                .. terms.Select(term =>
                    samples.Space.Lattice.Join(samples.Store.TypeOf(term), samples.Store.TypeOf(Samples.Term(random, 1)))
                ),
            ];
            List<RegularType[]> rows = [.. Enumerable.Range(0, 6).Select(_ => new[] { samples.Type(random, 1), samples.Type(random, 1) })];
            if (covering.Covers(tuple, rows))
            {
                covered++;
                Assert.True(rows.Exists(row => row[0].HasShapeOf(terms[0]) && row[1].HasShapeOf(terms[1])), $"seed {seed}");
            }
        }

        Assert.InRange(covered, 200, 4800);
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
        for (int seed = 0; seed < 3000; seed++)
        {
            Random random = new(seed);
            (long x, long y) = (random.Next(-9, 10), random.Next(1, 10) * ((2 * random.Next(2)) - 1));
            long real = name switch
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
            Assert.True(IntegerFunctions.Apply(name, [Around(x), Around(y)])!.Contains(real), $"{x} {name} {y}, with seed {seed}");

            IntegerSet Around(long value) =>
                IntegerSet.Range(
                    random.Next(4) == 0 ? IntegerSet.MinusInfinity : value - random.Next(4),
                    random.Next(4) == 0 ? IntegerSet.Infinity : value + random.Next(4)
                );
        }
    }

    private sealed class Constants : IDomain<ConstantSet, string>
    {
        public ConstantSet Element(Random random) =>
            random.Next(8) == 0 ? ConstantSet.All : ConstantSet.Of(Enumerable.Range(0, random.Next(4)).Select(_ => Value(random)));

        public string Value(Random random) => ((char)('a' + random.Next(5))).ToString();

        public bool Holds(ConstantSet element, string value) => element.IsAll || element.Members.Contains(value);

        public bool IsWithin(ConstantSet left, ConstantSet right) => left.IsWithin(right);

        public ConstantSet Join(ConstantSet left, ConstantSet right) => left.Join(right);

        public ConstantSet Meet(ConstantSet left, ConstantSet right) => left.Meet(right);

        public ConstantSet Widen(ConstantSet old, ConstantSet added, int step) => old.Join(added).AtMost(8);

        public ConstantSet Grow(ConstantSet element, Random random) => ConstantSet.Of($"a{random.Next()}");
    }

    private sealed class Integers : IDomain<IntegerSet, long>
    {
        public IntegerSet Element(Random random) => Range(random).Join(Range(random));

        public long Value(Random random) => random.Next(-8, 9);

        public bool Holds(IntegerSet element, long value) => element.Ranges.Any(range => range.Low <= value && value <= range.High);

        public bool IsWithin(IntegerSet left, IntegerSet right) => left.IsWithin(right);

        public IntegerSet Join(IntegerSet left, IntegerSet right) => left.Join(right);

        public IntegerSet Meet(IntegerSet left, IntegerSet right) => left.Meet(right);

        public IntegerSet Widen(IntegerSet old, IntegerSet added, int step) => old.Widen(old.Join(added), [-1, 0, 1]);

        public IntegerSet Grow(IntegerSet element, Random random) => IntegerFunctions.Add(element, IntegerSet.Range(-1, 1));

        private IntegerSet Range(Random random) =>
            IntegerSet.Range(
                random.Next(6) == 0 ? IntegerSet.MinusInfinity : Value(random),
                random.Next(6) == 0 ? IntegerSet.Infinity : Value(random)
            );
    }

    private sealed class Types(Samples samples) : IDomain<RegularType, Term>
    {
        public RegularType Element(Random random) => samples.Type(random, 3);

        public Term Value(Random random) => Samples.Term(random, random.Next(4));

        public bool Holds(RegularType element, Term value) => element.HasShapeOf(value);

        public bool IsWithin(RegularType left, RegularType right) => samples.Space.Lattice.IsWithin(left, right);

        public RegularType Join(RegularType left, RegularType right) => samples.Space.Lattice.Join(left, right);

        public RegularType Meet(RegularType left, RegularType right) => samples.Space.Lattice.Meet(left, right);

        public RegularType Widen(RegularType old, RegularType added, int step) => samples.Space.Widening.Widen(old, added, step);

        public RegularType Grow(RegularType element, Random random) => samples.Wrap(element, random);
    }

    /// <summary>Types with sharing and aliasing. Their meet is unification, which has a test of its own.</summary>
    private sealed class Patterns(Samples samples) : IDomain<Pattern, Term[]>
    {
        private readonly PatternLattice lattice = new(samples.Space);

        public bool IsExact => false;

        public Pattern Element(Random random) => lattice.Join(One(random), One(random));

        public Term[] Value(Random random) => [Samples.Term(random, 1), Samples.Term(random, 1)];

        public bool Holds(Pattern element, Term[] value) => Samples.Describes(element, value);

        public bool IsWithin(Pattern left, Pattern right) => lattice.IsWithin(left, right);

        public Pattern Join(Pattern left, Pattern right) => lattice.Join(left, right);

        public Pattern Meet(Pattern left, Pattern right) => lattice.IsWithin(left, right) ? left : right;

        public Pattern Widen(Pattern old, Pattern added, int step) => lattice.Widen(old, added, step);

        public Pattern Grow(Pattern element, Random random) =>
            Pattern.Of(Array.ConvertAll(element.Types(samples.Store), type => samples.Wrap(type, random)));

        private Pattern One(Random random) =>
            samples.Abstract(Value(random), random) is var state ? Projection.Of(state, state.SlotsFrom(0)) : null!;
    }
}
