namespace Hiord.Base.Budgets.Input;

/// <summary>
/// The bounds on reading. The reader refuses text past the first three, so that no later stage runs out of stack or memory.
/// </summary>
internal static class ReadingLimits
{
    /// <summary>The depth of a term, not counting list tails. Later stages recurse this deep, on a <see cref="LargeStack"/>.</summary>
    public const int Depth = 10_000;

    /// <summary>The characters of one file. Its terms take about thirty times as many bytes.</summary>
    public const int FileLength = 64 * 1024 * 1024;

    /// <summary>The digits of one number. Converting them takes more than linear time.</summary>
    public const int Digits = 100_000;

    /// <summary>The distinct names whose strings the tokenizer shares, before it starts its table afresh.</summary>
    public const int SharedNames = 16_000;

    /// <summary>The variables of a clause above which the parser drops its table of them, since clearing a large one is slow.</summary>
    public const int ReusedVariableTable = 256;

    /// <summary>The characters of source text that a syntax error quotes.</summary>
    public const int QuotedCharacters = 30;

    /// <summary>The bytes of a file that are examined for signs of its encoding.</summary>
    public const int SampledBytes = 4096;

    /// <summary>The sentences that are read to tell Prolog from Perl.</summary>
    public const int SampledSentences = 200;
}
