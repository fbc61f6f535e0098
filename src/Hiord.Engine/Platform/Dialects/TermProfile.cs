namespace Hiord.Platform.Dialects;

/// <summary>The kinds of term that a dialect has.</summary>
internal sealed class TermProfile
{
    public static TermProfile Swi { get; } = new()
    {
        HasStrings = true,
        HasDicts = true,
        EmptyListIsAtom = false,
    };

    public static TermProfile Ciao { get; } = new()
    {
        HasStrings = false,
        HasDicts = false,
        EmptyListIsAtom = true,
    };

    public static TermProfile Iso { get; } = new()
    {
        HasStrings = false,
        HasDicts = false,
        EmptyListIsAtom = true,
    };

    public static TermProfile Scryer { get; } = new()
    {
        HasStrings = false,
        HasDicts = false,
        EmptyListIsAtom = true,
    };

    /// <summary>Strings are terms of their own, and <c>string/1</c> tests for them.</summary>
    public required bool HasStrings { get; init; }

    /// <summary><c>Tag{key: Value}</c> is a dict, which is compound and yet not callable.</summary>
    public required bool HasDicts { get; init; }

    /// <summary><c>atom([])</c> succeeds.</summary>
    public required bool EmptyListIsAtom { get; init; }
}
