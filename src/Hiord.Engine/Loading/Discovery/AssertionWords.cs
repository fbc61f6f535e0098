namespace Hiord.Loading.Discovery;

/// <summary>The words that begin an assertion directive.</summary>
internal static class AssertionWords
{
    public static bool IsKind(string word) =>
        word is "pred" or "calls" or "success" or "comp" or "entry" or "prop" or "regtype" or "modedef";

    public static bool IsStatus(string word) => word is "check" or "checked" or "trust" or "true" or "false";
}
