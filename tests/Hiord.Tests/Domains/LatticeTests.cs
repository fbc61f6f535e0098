using CsCheck;
using Hiord.Analysis.Values;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Syntax;

namespace Hiord.Tests.Domains;

/// <summary>Each domain joins the suite of laws.</summary>
public class LatticeTests
{
    [Fact]
    public void ConstantSetsObeyTheLaws() => new LatticeLaws<ConstantSet, string>(new Constants()).Check();

    [Fact]
    public void IntegerSetsObeyTheLaws() => new LatticeLaws<IntegerSet, long>(new Integers()).Check();

    [Fact]
    public void RegularTypesObeyTheLaws() => new LatticeLaws<RegularType, Term>(new Types(new Samples())).Check();

    [Fact]
    public void PatternsObeyTheLaws() => new LatticeLaws<Pattern, Term[]>(new Patterns(new Samples())).Check();

    private sealed class Constants : IDomain<ConstantSet, string>
    {
        public Gen<ConstantSet> Elements =>
            Gen.Frequency((1, Gen.Const(ConstantSet.All)), (7, Values.Array[0, 3].Select(members => ConstantSet.Of(members))));

        public Gen<string> Values => Gen.OneOf("a", "b", "c", "d", "e");

        public Gen<Func<ConstantSet, ConstantSet>> Growths =>
            Gen.Int.Uniform.Select(Func<ConstantSet, ConstantSet> (number) => _ => ConstantSet.Of($"a{number}"));

        public bool Holds(ConstantSet element, string value) => element.IsAll || element.Members.Contains(value);

        public bool IsWithin(ConstantSet left, ConstantSet right) => left.IsWithin(right);

        public ConstantSet Join(ConstantSet left, ConstantSet right) => left.Join(right);

        public ConstantSet Meet(ConstantSet left, ConstantSet right) => left.Meet(right);

        public ConstantSet Widen(ConstantSet old, ConstantSet added, int step) => old.Join(added).AtMost(8);
    }

    private sealed class Integers : IDomain<IntegerSet, long>
    {
        public Gen<IntegerSet> Elements => Gen.Select(Ranges, Ranges, (left, right) => left.Join(right));

        public Gen<long> Values => Gen.Long[-8, 8];

        public Gen<Func<IntegerSet, IntegerSet>> Growths =>
            Gen.Const<Func<IntegerSet, IntegerSet>>(element => IntegerFunctions.Add(element, IntegerSet.Range(-1, 1)));

        private Gen<IntegerSet> Ranges =>
            Gen.Select(
                Gen.Frequency((5, Values), (1, Gen.Const(IntegerSet.MinusInfinity))),
                Gen.Frequency((5, Values), (1, Gen.Const(IntegerSet.Infinity))),
                (low, high) => IntegerSet.Range(low, high)
            );

        public bool Holds(IntegerSet element, long value) => element.Ranges.Any(range => range.Low <= value && value <= range.High);

        public bool IsWithin(IntegerSet left, IntegerSet right) => left.IsWithin(right);

        public IntegerSet Join(IntegerSet left, IntegerSet right) => left.Join(right);

        public IntegerSet Meet(IntegerSet left, IntegerSet right) => left.Meet(right);

        public IntegerSet Widen(IntegerSet old, IntegerSet added, int step) => old.Widen(old.Join(added), [-1, 0, 1]);
    }

    private sealed class Types(Samples samples) : IDomain<RegularType, Term>
    {
        public Gen<RegularType> Elements => samples.Type(3);

        public Gen<Term> Values => Gen.OneOf(Samples.Term(0), Samples.Term(1), Samples.Term(2), Samples.Term(3));

        public Gen<Func<RegularType, RegularType>> Growths => samples.Wrappers();

        public bool Holds(RegularType element, Term value) => element.HasShapeOf(value);

        public bool IsWithin(RegularType left, RegularType right) => samples.Space.Lattice.IsWithin(left, right);

        public RegularType Join(RegularType left, RegularType right) => samples.Space.Lattice.Join(left, right);

        public RegularType Meet(RegularType left, RegularType right) => samples.Space.Lattice.Meet(left, right);

        public RegularType Widen(RegularType old, RegularType added, int step) => samples.Space.Widening.Widen(old, added, step);
    }

    /// <summary>Types with sharing and aliasing. Their meet is unification, which has a test of its own.</summary>
    private sealed class Patterns(Samples samples) : IDomain<Pattern, Term[]>
    {
        private readonly PatternLattice lattice = new(samples.Space);

        public bool IsExact => false;

        public Gen<Pattern> Elements => Gen.Select(Single, Single, (left, right) => lattice.Join(left, right));

        public Gen<Term[]> Values => Samples.Term(1).Array[2];

        public Gen<Func<Pattern, Pattern>> Growths =>
            Gen.Select(
                samples.Wrappers().Array[2],
                Func<Pattern, Pattern> (wrappers) =>
                    element => Pattern.Of([.. element.Types(samples.Store).Zip(wrappers, (type, wrap) => wrap(type))])
            );

        private Gen<Pattern> Single => samples.States(Values).Select(one => Projection.Of(one.State, one.State.SlotsFrom(0)));

        public bool Holds(Pattern element, Term[] value) => Concrete.Describes(element, value);

        public bool IsWithin(Pattern left, Pattern right) => lattice.IsWithin(left, right);

        public Pattern Join(Pattern left, Pattern right) => lattice.Join(left, right);

        public Pattern Meet(Pattern left, Pattern right) => lattice.IsWithin(left, right) ? left : right;

        public Pattern Widen(Pattern old, Pattern added, int step) => lattice.Widen(old, added, step);
    }
}
