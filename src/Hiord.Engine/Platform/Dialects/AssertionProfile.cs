namespace Hiord.Platform.Dialects;

/// <summary>Which standard types the assertions that Hiord writes may name.</summary>
internal sealed class AssertionProfile
{
    public static AssertionProfile Swi { get; } = new()
    {
        HasStatusGoals = false,
        PropertiesAreCallable = false,
        NamesBooleans = true,
        NamesPairs = true,
    };

    public static AssertionProfile Ciao { get; } = new()
    {
        HasStatusGoals = true,
        PropertiesAreCallable = true,
        NamesBooleans = false,
        NamesPairs = false,
    };

    public static AssertionProfile Iso { get; } = new()
    {
        HasStatusGoals = false,
        PropertiesAreCallable = false,
        NamesBooleans = true,
        NamesPairs = true,
    };

    public static AssertionProfile Scryer { get; } = new()
    {
        HasStatusGoals = false,
        PropertiesAreCallable = false,
        NamesBooleans = true,
        NamesPairs = true,
    };

    /// <summary>Beside <c>check/1</c>, a body may hold <c>checked/1</c>, <c>false/1</c>, <c>trust/1</c> and <c>true/1</c>.</summary>
    public required bool HasStatusGoals { get; init; }

    /// <summary>A goal or a closure may call a standard property, such as <c>int/1</c>, without importing it.</summary>
    public required bool PropertiesAreCallable { get; init; }

    /// <summary>An inferred assertion may use <c>boolean/1</c>. Ciao's own compiler reads the assertions, and has no such type.</summary>
    public required bool NamesBooleans { get; init; }

    /// <summary>An inferred assertion may use <c>pair/1</c> and <c>pair/3</c>, for the same reason.</summary>
    public required bool NamesPairs { get; init; }
}
