namespace Hiord.Base.Budgets;

/// <summary>The bounds that keep messages short and cheap to make. None of them affects a verdict.</summary>
internal static class MessageLimits
{
    /// <summary>The characters of a term that a message quotes.</summary>
    public const int TermLength = 80;

    /// <summary>The characters of any one text that is printed. The rest is cut.</summary>
    public const int TextLength = 2000;

    /// <summary>The characters of source text that are quoted in place of a variable that an expansion made.</summary>
    public const int ExpandedName = 40;

    /// <summary>The characters of a word for which a near spelling is sought.</summary>
    public const int MisspeltWord = 100;

    /// <summary>The assertions, operands or call patterns that one message lists.</summary>
    public const int Listed = 4;

    /// <summary>The depth to which a type is written out.</summary>
    public const int TypeDepth = 4;

    /// <summary>The alternatives of a type that are written out.</summary>
    public const int TypeAlternatives = 8;

    /// <summary>The predicates that are searched for the goal behind an open condition.</summary>
    public const int PredicatesTraced = 40;

    /// <summary>How many predicates a lint rule follows an argument through, from a wrapper to the goal that uses it.</summary>
    public const int WrapperDepth = 4;
}
