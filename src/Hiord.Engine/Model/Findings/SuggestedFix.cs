namespace Hiord;

/// <summary>A mechanical change that mends a finding.</summary>
public sealed class SuggestedFix
{
    internal SuggestedFix(string description, IReadOnlyList<LocatedText> edits)
    {
        Description = description;
        Edits = edits;
    }

    /// <summary>What it does.</summary>
    public string Description { get; }

    /// <summary>The replacements, which do not overlap.</summary>
    public IReadOnlyList<LocatedText> Edits { get; }
}
