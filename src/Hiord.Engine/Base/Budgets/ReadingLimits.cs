namespace Hiord.Base.Budgets;

/// <summary>What the reader refuses, so that no later stage runs out of stack, memory or time on a single clause.</summary>
internal static class ReadingLimits
{
    /// <summary>The depth of a term, not counting list tails. Later stages recurse this deep, on a <see cref="LargeStack"/>.</summary>
    public const int Depth = 10_000;

    /// <summary>The characters of one file. Its terms take about thirty times as many bytes.</summary>
    public const int FileLength = 64 * 1024 * 1024;

    /// <summary>The digits of one number. Converting them takes more than linear time.</summary>
    public const int Digits = 100_000;
}
