namespace Hiord.Platform.Dialects;

/// <summary>How assertions are read and written in a dialect.</summary>
internal sealed class AssertionProfile
{
    public static AssertionProfile Swi { get; } = new();

    public static AssertionProfile Ciao { get; } = new();

    public static AssertionProfile Iso { get; } = new();
}
