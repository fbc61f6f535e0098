namespace Hiord;

/// <summary>One cause of trouble, at the place to mend.</summary>
public sealed class Finding
{
    internal Finding(FindingRule rule, SourceLocation location, string message)
    {
        Rule = rule;
        Level = rule.DefaultLevel;
        Location = location;
        Message = message;
    }

    /// <summary>What kind of finding it is.</summary>
    public FindingRule Rule { get; }

    /// <summary>Its level once the configuration is applied.</summary>
    public FindingLevel Level { get; internal set; }

    /// <summary>The goal or clause to mend.</summary>
    public SourceLocation Location { get; }

    /// <summary>One sentence.</summary>
    public string Message { get; }

    /// <summary>The predicate whose clause or assertion holds the location, as <c>name/arity</c>.</summary>
    public string? EnclosingPredicate { get; internal init; }

    /// <summary>The condition that is false or open, where the finding is about one.</summary>
    public ConditionResult? Condition { get; internal init; }

    /// <summary>What the condition asks for.</summary>
    public string? Required { get; internal init; }

    /// <summary>What the analysis knows at that place.</summary>
    public string? Inferred { get; internal init; }

    /// <summary>The next step.</summary>
    public string? Help { get; internal init; }

    /// <summary>The assertion, and other places that explain the finding.</summary>
    public IReadOnlyList<LocatedText> Related { get; internal init; } = [];

    /// <summary>The goals that lead from an entry to the location.</summary>
    public IReadOnlyList<LocatedText> Flow { get; internal init; } = [];

    /// <summary>A mechanical change that mends it.</summary>
    public SuggestedFix? Fix { get; internal init; }

    /// <summary>Why it does not count, for a finding that a comment or the baseline accepts.</summary>
    internal Waiver? Waiver { get; set; }

    /// <summary>As a compiler's one-line message.</summary>
    public override string ToString() => $"{Location}: {OutputWords.Of(Level)} {Rule.Code}: {Message}";
}
