namespace Hiord;

/// <summary>A kind of finding.</summary>
public sealed class FindingRule
{
    internal FindingRule(string code, string name, FindingLevel defaultLevel, string summary, string description, string help)
    {
        Code = code;
        Name = name;
        DefaultLevel = defaultLevel;
        Summary = summary;
        Description = description;
        Help = help;
    }

    /// <summary><c>HIO</c> and four digits. It never changes.</summary>
    public string Code { get; }

    /// <summary>Such as <c>undefined-predicate</c>.</summary>
    public string Name { get; }

    /// <summary>The level of its findings where the configuration sets none.</summary>
    public FindingLevel DefaultLevel { get; }

    /// <summary>What it reports, in one sentence.</summary>
    public string Summary { get; }

    /// <summary>What it reports, in full.</summary>
    public string Description { get; }

    /// <summary>What to do about it.</summary>
    public string Help { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
