namespace Hiord;

/// <summary>A location with a remark on it or, in a fix, with the text that replaces it.</summary>
public sealed class LocatedText
{
    internal LocatedText(SourceLocation location, string text)
    {
        Location = location;
        Text = text;
    }

    /// <summary>Where it applies.</summary>
    public SourceLocation Location { get; }

    /// <summary>The remark, or the new text with <c>\n</c> for line ends.</summary>
    public string Text { get; }
}
