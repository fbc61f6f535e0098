namespace Hiord.Platform.Dialects;

/// <summary>How a dialect reads and writes text.</summary>
internal sealed class SyntaxProfile
{
    public static SyntaxProfile Swi { get; } = new();

    public static SyntaxProfile Ciao { get; } = new();

    public static SyntaxProfile Iso { get; } = new();
}
