using System.Globalization;
using Hiord.Syntax;

namespace Hiord.Domains.Types.Labels;

/// <summary>The terms with no arguments that a type holds: unbound variables and constants.</summary>
internal sealed record Scalars(ScalarKinds Kinds, ConstantSet Atoms, IntegerSet Integers, ConstantSet Floats, ConstantSet Strings)
{
    public static Scalars None { get; } = new(ScalarKinds.None, ConstantSet.Empty, IntegerSet.Empty, ConstantSet.Empty, ConstantSet.Empty);

    public static Scalars All { get; } = new(ScalarKinds.All, ConstantSet.All, IntegerSet.All, ConstantSet.All, ConstantSet.All);

    public static Scalars Atomic { get; } = All with { Kinds = ScalarKinds.All & ~ScalarKinds.Variable };

    public static Scalars Numbers { get; } =
        None with
        {
            Kinds = ScalarKinds.Rational,
            Integers = IntegerSet.All,
            Floats = ConstantSet.All,
        };

    public bool IsEmpty => Kinds == ScalarKinds.None && Atoms.IsEmpty && Integers.IsEmpty && Floats.IsEmpty && Strings.IsEmpty;

    /// <summary>How many terms these are, or <see cref="IntegerSet.Infinity"/>.</summary>
    public long Count()
    {
        long integers =
            Integers.IsEmpty ? 0
            : Integers.IsSingleton ? 1
            : Integers.Count();
        return (Kinds & ~ScalarKinds.EmptyList) != 0 || Atoms.IsAll || Floats.IsAll || Strings.IsAll || integers == IntegerSet.Infinity
            ? IntegerSet.Infinity
            : integers + Atoms.Members.Length + Floats.Members.Length + Strings.Members.Length + (Has(ScalarKinds.EmptyList) ? 1 : 0);
    }

    /// <summary>The least set that holds a term with no arguments.</summary>
    public static Scalars Of(Term term) =>
        term switch
        {
            Atom { Name: Atom.EmptyList } => None with { Kinds = ScalarKinds.EmptyList },
            Atom atom => None with { Atoms = ConstantSet.Of(atom.Name) },
            IntegerTerm integer => None with { Integers = IntegerSet.Of(integer.Value) },
            FloatTerm { Value: double.NaN } => None with { Floats = ConstantSet.All },
            FloatTerm number => None with { Floats = ConstantSet.Of(number.Value.ToString("R", CultureInfo.InvariantCulture)) },
            StringTerm text => None with { Strings = ConstantSet.Of(text.Value) },
            RationalTerm => None with { Kinds = ScalarKinds.Rational },
            _ => None with { Kinds = ScalarKinds.Variable },
        };

    /// <summary>The least set that holds many such terms, for the cost of sorting them.</summary>
    public static Scalars Of(IEnumerable<Term> terms)
    {
        (List<string> atoms, List<string> floats, List<string> strings, List<long> integers) = ([], [], [], []);
        Scalars rest = None;
        foreach (Term term in terms)
        {
            switch (term)
            {
                case Atom { Name: not Atom.EmptyList } atom:
                    atoms.Add(atom.Name);
                    break;
                case IntegerTerm integer when IntegerSet.IsExactBound(integer.Value):
                    integers.Add((long)integer.Value);
                    break;
                case FloatTerm { Value: not double.NaN }:
                    floats.AddRange(Of(term).Floats.Members);
                    break;
                case StringTerm text:
                    strings.Add(text.Value);
                    break;
                default:
                    rest = rest.Join(Of(term));
                    break;
            }
        }

        return rest.Join(
            new(ScalarKinds.None, ConstantSet.Of(atoms), IntegerSet.OfAll(integers), ConstantSet.Of(floats), ConstantSet.Of(strings))
        );
    }

    public bool Has(ScalarKinds kind) => (Kinds & kind) != 0;

    public bool IsWithin(Scalars other) =>
        ReferenceEquals(this, other)
        || (
            (Kinds & ~other.Kinds) == 0
            && Atoms.IsWithin(other.Atoms)
            && Integers.IsWithin(other.Integers)
            && Floats.IsWithin(other.Floats)
            && Strings.IsWithin(other.Strings)
        );

    public Scalars Join(Scalars other) =>
        IsWithin(other) ? other
        : other.IsWithin(this) ? this
        : new(
            Kinds | other.Kinds,
            Atoms.Join(other.Atoms),
            Integers.Join(other.Integers),
            Floats.Join(other.Floats),
            Strings.Join(other.Strings)
        );

    public Scalars Meet(Scalars other) =>
        IsWithin(other) ? this
        : other.IsWithin(this) ? other
        : new(
            Kinds & other.Kinds,
            Atoms.Meet(other.Atoms),
            Integers.Meet(other.Integers),
            Floats.Meet(other.Floats),
            Strings.Meet(other.Strings)
        );

    /// <summary>A superset of the difference.</summary>
    public Scalars Without(Scalars other) =>
        new(
            Kinds & ~other.Kinds,
            Atoms.Without(other.Atoms),
            Integers.Without(other.Integers),
            Floats.Without(other.Floats),
            Strings.Without(other.Strings)
        );

    /// <summary>A superset that lists no more than so many atoms, and a few of everything else.</summary>
    public Scalars AtMost(int atoms)
    {
        int others = Math.Min(atoms, 8);
        return new(Kinds, Atoms.AtMost(atoms), Integers.AtMost(Math.Max(1, 2 * others)), Floats.AtMost(others), Strings.AtMost(others));
    }

    /// <summary>Every term of each kind that occurs here.</summary>
    public Scalars WholeKinds() => AtMost(0) with { Integers = Integers.IsEmpty ? Integers : IntegerSet.All };

    /// <summary>The members that can be listed: all of them where <see cref="Count"/> is finite.</summary>
    public IEnumerable<Term> Members()
    {
        if (Has(ScalarKinds.EmptyList))
        {
            yield return new Atom(Atom.EmptyList);
        }

        foreach (string name in Atoms.Members)
        {
            yield return new Atom(name);
        }

        foreach ((long low, long high) in Integers.Count() == IntegerSet.Infinity ? [] : Integers.Ranges)
        {
            for (long value = low; value <= high; value++)
            {
                yield return new IntegerTerm(value);
            }
        }

        foreach (string text in Floats.Members)
        {
            yield return new FloatTerm(double.Parse(text, CultureInfo.InvariantCulture));
        }

        foreach (string text in Strings.Members)
        {
            yield return new StringTerm(text);
        }
    }
}

[Flags]
internal enum ScalarKinds
{
    None = 0,
    Variable = 1,

    /// <summary>Kept apart from the atoms, since SWI-Prolog does not count it as one.</summary>
    EmptyList = 2,

    /// <summary>A rational number that is not an integer.</summary>
    Rational = 4,

    /// <summary>Any other atomic term, such as a stream handle.</summary>
    Blob = 8,
    All = Variable | EmptyList | Rational | Blob,
}
