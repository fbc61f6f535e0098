namespace Hiord.Platform.Dialects;

/// <summary>How the built-ins of a dialect behave when they run.</summary>
internal sealed class RuntimeProfile
{
    public static RuntimeProfile Swi { get; } = new();

    public static RuntimeProfile Ciao { get; } = new();

    public static RuntimeProfile Iso { get; } = new();
}
