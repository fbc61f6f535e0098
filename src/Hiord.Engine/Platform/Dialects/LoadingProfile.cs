namespace Hiord.Platform.Dialects;

/// <summary>What a dialect does with directives, modules and files as it loads them.</summary>
internal sealed class LoadingProfile
{
    public static LoadingProfile Swi { get; } = new();

    public static LoadingProfile Ciao { get; } = new();

    public static LoadingProfile Iso { get; } = new();
}
