namespace Hiord.Platform.Dialects;

/// <summary>What the analysis may rely on in a dialect.</summary>
internal sealed class SemanticsProfile
{
    public static SemanticsProfile Swi { get; } = new();

    public static SemanticsProfile Ciao { get; } = new();

    public static SemanticsProfile Iso { get; } = new();
}
