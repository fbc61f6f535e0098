namespace Hiord.Rules;

/// <summary>A project that shows a rule's finding: <c>example.pl</c>, with <c>hiord.yml</c> and a baseline where it needs them.</summary>
internal sealed record RuleExample(string Program, string? Configuration = null, string? Baseline = null)
{
    /// <summary>The name and the text of each file.</summary>
    public IEnumerable<(string Name, string Text)> Files()
    {
        yield return ("example.pl", Program);
        if (Configuration is not null)
        {
            yield return ("hiord.yml", Configuration);
        }

        if (Baseline is not null)
        {
            yield return (Gate.Baseline.DefaultName, Baseline);
        }
    }
}
