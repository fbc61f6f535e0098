namespace Hiord.Platform.Dialects;

/// <summary>Which standard types the assertions that Hiord writes may name.</summary>
internal sealed class AssertionProfile
{
    public static AssertionProfile Swi { get; } = new()
    {
        NamesBooleans = true,
        NamesPairs = true,
    };

    public static AssertionProfile Ciao { get; } = new()
    {
        NamesBooleans = false,
        NamesPairs = false,
    };

    public static AssertionProfile Iso { get; } = new()
    {
        NamesBooleans = true,
        NamesPairs = true,
    };

    /// <summary>An inferred assertion may use <c>boolean/1</c>. Ciao's own compiler reads the assertions, and has no such type.</summary>
    public required bool NamesBooleans { get; init; }

    /// <summary>An inferred assertion may use <c>pair/1</c> and <c>pair/3</c>, for the same reason.</summary>
    public required bool NamesPairs { get; init; }
}
