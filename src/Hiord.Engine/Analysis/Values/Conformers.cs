using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Specs.Literals;

namespace Hiord.Analysis.Values;

/// <summary>What a type says of the predicate properties that its closures conform to.</summary>
internal static class Conformers
{
    public static IEnumerable<DeclaredProperty> PropertiesOf(RegularType type) =>
        type.Known.OfType<DeclaredProperty>().Where(known => known.Kind == PropertyKind.PredicateProperty);

    /// <summary>The predicate properties of those closures in a type whose names are not known.</summary>
    public static IEnumerable<DeclaredProperty> OfNameless(RegularType type) =>
        type.CarriesKnown ? type.Reachable().Where(IsNameless).SelectMany(PropertiesOf) : [];

    public static bool IsNameless(RegularType type) =>
        (type.OnlySymbol is { Name: ":", Arity: 2 } ? type.Arguments[0][1] : type)
            is not { Others: OtherCompounds.None, Scalars.Atoms.IsAll: false };
}
