namespace Hiord.Syntax;

/// <summary>A name with an arity: the principal functor of a term, or the indicator of a predicate.</summary>
internal readonly record struct Functor(string Name, int Arity) : IComparable<Functor>
{
    public static Functor ListCell => new(Compound.ListCell, 2);

    /// <summary>The functor of an atom or a compound term; null for any other term.</summary>
    public static Functor? Of(Term term) => term switch
    {
        Atom atom => new Functor(atom.Name, 0),
        Compound compound => new Functor(compound.Name, compound.Arity),
        _ => null,
    };

    public int CompareTo(Functor other) =>
        Arity != other.Arity ? Arity.CompareTo(other.Arity) : string.CompareOrdinal(Name, other.Name);

    public override string ToString() => $"{Name}/{Arity}";
}
