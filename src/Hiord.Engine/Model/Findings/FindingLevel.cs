namespace Hiord;

/// <summary>How much a finding weighs. A later member is worse.</summary>
public enum FindingLevel
{
    /// <summary>Shown on request. It never fails the gate.</summary>
    Note,

    /// <summary>It fails the gate with <see cref="FailOn.Warning"/>.</summary>
    Warning,

    /// <summary>It fails the gate.</summary>
    Error,
}
