namespace Hiord.Platform.Dialects;

/// <summary>Which built-ins and libraries a dialect has, and how they are found.</summary>
internal sealed class LibraryProfile
{
    public static LibraryProfile Swi { get; } = new();

    public static LibraryProfile Ciao { get; } = new();

    public static LibraryProfile Iso { get; } = new();
}
