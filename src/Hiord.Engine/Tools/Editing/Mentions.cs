using Hiord.Syntax;

namespace Hiord.Tools.Editing;

/// <summary>Finds names in text that is not parsed: a message, or an assertion that could not be read.</summary>
internal static class Mentions
{
    /// <summary>Whether the text holds the name, other than as a part of a longer one.</summary>
    public static bool Name(string text, string name)
    {
        for (int at = 0; name.Length > 0 && (at = text.IndexOf(name, at, StringComparison.Ordinal)) >= 0; at++)
        {
            int end = at + name.Length;
            if ((at == 0 || !Characters.ContinuesName(text[at - 1])) && (end == text.Length || !Characters.ContinuesName(text[end])))
            {
                return true;
            }
        }

        return false;
    }
}
