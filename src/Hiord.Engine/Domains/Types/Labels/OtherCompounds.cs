namespace Hiord.Domains.Types.Labels;

/// <summary>Which compound terms a type holds without listing their functors. A type that has such lists none.</summary>
internal enum OtherCompounds
{
    None,
    Ground,
    All,
}
