using Hiord.Domains.Types.Labels;
using Hiord.Syntax;

namespace Hiord.Domains.Types.Automata;

/// <summary>What a type says of the top of a term: everything but the types of the arguments.</summary>
/// <param name="Scalars">The variables and constants.</param>
/// <param name="Others">The compound terms whose functors are not listed.</param>
/// <param name="Symbols">The listed functors, in the order of <see cref="Functor"/>.</param>
/// <param name="Known">The properties that every member has, in the order of their keys.</param>
internal readonly record struct TypeLabel(Scalars Scalars, OtherCompounds Others, Symbol[] Symbols, KnownProperty[] Known)
{
    public bool IsEmpty => Others == OtherCompounds.None && Symbols.Length == 0 && Scalars.IsEmpty;

    public bool Equals(TypeLabel other) =>
        Others == other.Others && AreSame(Symbols, other.Symbols) && AreSame(Known, other.Known) && Scalars.Equals(other.Scalars);

    public override int GetHashCode()
    {
        int hash =
            (ReferenceEquals(Scalars, Scalars.None) || Scalars.IsEmpty ? 0 : Scalars.GetHashCode()) + (int)Others + (Known.Length * 5);
        foreach (Symbol symbol in Symbols)
        {
            hash = (hash * 31) + symbol.GetHashCode();
        }

        return hash;
    }

    /// <summary>The traits that the label alone decides, given those that come from the arguments.</summary>
    public TypeTraits Traits(TypeTraits inherited)
    {
        TypeTraits traits = inherited & TypeTraits.Inherited;
        bool mayBeFree = Scalars.Has(ScalarKinds.Variable);
        if (mayBeFree || Others == OtherCompounds.All)
        {
            traits |= TypeTraits.MayHoldVariables;
        }

        if (
            (mayBeFree && !(Others == OtherCompounds.All && Scalars.All.IsWithin(Scalars)))
            || ((traits & TypeTraits.MayHoldVariables) != 0 && KnownProperty.Stable(Known).Length < Known.Length)
        )
        {
            traits |= TypeTraits.ChangesWhenBound;
        }

        traits |= Known.Length > 0 ? TypeTraits.CarriesKnown : TypeTraits.None;
        traits |= Others == OtherCompounds.None && Scalars.Count() == 1 - Symbols.Length ? TypeTraits.None : TypeTraits.Several;
        traits |= IsEmpty ? TypeTraits.Empty : TypeTraits.None;
        bool isFree = Scalars.Kinds == ScalarKinds.Variable && (this with { Scalars = Scalars with { Kinds = ScalarKinds.None } }).IsEmpty;
        return isFree ? traits | TypeTraits.Free : traits;
    }

    internal static bool AreSame<T>(T[] left, T[] right)
        where T : class
    {
        if (left.Length != right.Length)
        {
            return false;
        }

        for (int i = 0; i < left.Length; i++)
        {
            if (!ReferenceEquals(left[i], right[i]))
            {
                return false;
            }
        }

        return true;
    }
}
