namespace Hiord.Rules.Common;

/// <summary>A project that shows a rule's finding: <c>example.pl</c>, and any other files that it needs.</summary>
internal sealed class RuleExample(string program, params (string Name, string Text)[] others)
{
    public IEnumerable<(string Name, string Text)> Files() => [("example.pl", program), .. others];
}
