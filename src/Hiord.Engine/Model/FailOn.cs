namespace Hiord;

/// <summary>The lowest level of finding that fails the gate.</summary>
public enum FailOn
{
    /// <summary>Errors fail it. This is the default.</summary>
    Error,

    /// <summary>Errors and warnings fail it.</summary>
    Warning,

    /// <summary>It always passes.</summary>
    Never,
}
