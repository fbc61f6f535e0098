using System.Text.RegularExpressions;

namespace Hiord.Tests.Manual;

/// <summary>A fenced block of a page. <c>```prolog title="a.pl"</c> has the language <c>prolog</c> and the title <c>a.pl</c>.</summary>
internal sealed record FencedBlock(string Language, string Title, string Text);

/// <summary>A Markdown page, read as far as the manual uses Markdown: fenced blocks, <c>#</c> headings and inline links.</summary>
internal sealed partial class ManualPage(string text)
{
    public IEnumerable<FencedBlock> Blocks =>
        Fence().Matches(text).Select(match => new FencedBlock(match.Groups[1].Value, match.Groups[2].Value, match.Groups[3].Value));

    /// <summary>The targets of the links and images that stay within the repository.</summary>
    public IEnumerable<string> RelativeLinks =>
        Link()
            .Matches(CodeSpan().Replace(Prose, "code"))
            .Select(match => match.Groups[1].Value)
            .Where(target => !target.Contains("://", StringComparison.Ordinal));

    /// <summary>The anchors that GitHub gives the headings. A repeated heading gets a number.</summary>
    public IEnumerable<string> Anchors =>
        Heading()
            .Matches(Prose)
            .Select(match => Punctuation().Replace(match.Groups[1].Value.ToLowerInvariant(), "").Replace(' ', '-'))
            .GroupBy(anchor => anchor)
            .SelectMany(same => same.Select((anchor, index) => index == 0 ? anchor : $"{anchor}-{index}"));

    private string Prose => Fence().Replace(text, "");

    public static ManualPage Read(string path) => new(File.ReadAllText(path));

    [GeneratedRegex("""^ *```(\w*)(?: title="([^"\n]*)")?\n(.*?)^ *```$""", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex("(`+).+?\\1")]
    private static partial Regex CodeSpan();

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();
}
