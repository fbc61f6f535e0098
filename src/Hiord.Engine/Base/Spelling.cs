using Hiord.Base.Budgets;

namespace Hiord.Base;

/// <summary>Finds the word that was probably meant.</summary>
internal static class Spelling
{
    /// <summary>A question that names the nearest candidate; null where none is near.</summary>
    public static string? Suggestion(string word, IEnumerable<string> candidates) =>
        Nearest(word, candidates) is string nearest ? $"did you mean `{nearest}`?" : null;

    /// <summary>The nearest candidate or, where none is near, all of them.</summary>
    public static string Advice(string word, IReadOnlyList<string> candidates) =>
        Suggestion(word, candidates) ?? $"use one of {string.Join(", ", candidates.Select(candidate => $"`{candidate}`"))}";

    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        string typed = word.ToLowerInvariant();
        string? nearest = null;
        int least = word.Length > MessageLimits.MisspeltWord ? 0 : Math.Max(1, word.TrimStart('-').Length / 3) + 1;
        string? longer = null;
        foreach (string candidate in candidates)
        {
            int distance = least == 0 ? 0 : Distance(typed, candidate.ToLowerInvariant());
            (nearest, least) = distance < least ? (candidate, distance) : (nearest, least);
            longer ??= word.Length >= 3 && candidate.StartsWith(word, StringComparison.OrdinalIgnoreCase) ? candidate : null;
        }

        return nearest ?? longer;
    }

    /// <summary>Whether two words differ by no more than so many slips.</summary>
    public static bool IsWithin(string word, string other, int slips) =>
        word.Length <= MessageLimits.MisspeltWord && Math.Abs(word.Length - other.Length) <= slips
        && Distance(word.ToLowerInvariant(), other.ToLowerInvariant()) <= slips;

    /// <summary>The fewest insertions, deletions, replacements and swaps of neighbours.</summary>
    private static int Distance(string a, string b)
    {
        int[,] cost = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
