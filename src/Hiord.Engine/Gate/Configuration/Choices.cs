using Hiord.Base;

namespace Hiord.Gate.Configuration;

/// <summary>The settings that take one of a few words, for the configuration, its schema and the command line alike.</summary>
internal static class Choices
{
    // Each list is in the order of its enum's members.
    public static IReadOnlyList<string> Dialects { get; } = new[] { "auto", "ciao", "swi", "iso", "scryer" };

    public static IReadOnlyList<string> Gates { get; } = new[] { "error", "warning", "never" };

    public static IReadOnlyList<string> Levels { get; } = new[] { "note", "warning", "error", "off" };

    /// <summary>The position of a word among the choices, in any letter case.</summary>
    /// <exception cref="InvalidInputException">It is none of them.</exception>
    public static int IndexOf(string word, IReadOnlyList<string> choices, string setting, SourceLocation? location = null)
    {
        for (int i = 0; i < choices.Count; i++)
        {
            if (choices[i].Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return i;
            }
        }

        throw new InvalidInputException($"`{word}` is not a value of `{setting}`", location, Spelling.Advice(word, choices));
    }
}
