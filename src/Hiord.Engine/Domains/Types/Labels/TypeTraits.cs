namespace Hiord.Domains.Types.Labels;

[Flags]
internal enum TypeTraits
{
    None = 0,
    MayHoldVariables = 1,
    ChangesWhenBound = 2,
    CarriesKnown = 4,
    Several = 8,

    /// <summary>The traits that a type has whenever one of its argument types has them.</summary>
    Inherited = MayHoldVariables | ChangesWhenBound | CarriesKnown | Several,
    Empty = 16,
    Free = 32,
}
