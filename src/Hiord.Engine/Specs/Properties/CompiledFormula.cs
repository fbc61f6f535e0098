using Hiord.Domains.Types.Automata;
using Hiord.Specs.Literals;

namespace Hiord.Specs.Properties;

/// <summary>
/// A property formula over some terms, as a union of tuples. Nothing is joined, so it means exactly what the formula does.
/// </summary>
/// <param name="Conjuncts">It holds where one of these does.</param>
/// <param name="UnknownProperty">A property that it uses and that has no definition.</param>
internal sealed record CompiledFormula(Conjunct[] Conjuncts, string? UnknownProperty)
{
    public bool IsTrue { get; } = UnknownProperty is null && Array.Exists(Conjuncts, conjunct => conjunct.IsTrue);

    /// <summary>A variable that is no argument, and that this post-condition shares with its pre-condition.</summary>
    public string? LinkingVariable { get; init; }

    public static CompiledFormula Union(IReadOnlyList<CompiledFormula> parts) =>
        new(
            [.. parts.SelectMany(part => part.Conjuncts)],
            parts.Select(part => part.UnknownProperty).FirstOrDefault(name => name is not null)
        );
}

/// <summary>A type for each term, and the literals that are about several terms at once.</summary>
internal sealed record Conjunct(RegularType[] Types, Relation[] Relations)
{
    public bool IsTrue => Relations.Length == 0 && Array.TrueForAll(Types, type => type.IsClosed && type.MayBeFree && !type.CarriesKnown);
}

/// <summary>A property of several terms, given by their positions.</summary>
internal sealed record Relation(DeclaredProperty Property, int[] Positions)
{
    public bool IsSameAs(Relation other) => Property == other.Property && Positions.AsSpan().SequenceEqual(other.Positions);
}
