using System.Text.RegularExpressions;

namespace Hiord.Tests.Verdicts;

/// <summary>A line of one of a program's files.</summary>
internal readonly record struct ProgramLine(string File, int Number)
{
    public static ProgramLine Of(SourceLocation location) => new(location.File, location.Line);

    public override string ToString() => $"{Path.GetFileName(File)}:{Number}";
}

/// <summary>One expectation of a <c>%~</c> comment. The README beside this file lists the forms.</summary>
/// <param name="At">The line that holds the comment.</param>
/// <param name="Text">The marker, without the comment's sign and its neighbours.</param>
internal sealed partial record Marker(ProgramLine At, string Text)
{
    private const string Statuses = "(?<truth>check)|(?<truth>checked|false)( \\(today (?<today>check)\\))?";

    private const string Verdicts = "(?<truth>maybe)|(?<truth>yes|no)( \\(today (?<today>maybe)\\))?";

    private readonly Match parts = Grammar().Match(Text);

    public bool IsWellFormed => parts.Success;

    /// <summary>The first word: a kind of condition, or <c>conforms</c>, <c>finding</c> and so on.</summary>
    public string Verb => Text.Split(' ')[0];

    /// <summary>The rule of <c>finding</c>, the words of <c>says</c>, or the predicate of <c>conforms</c>.</summary>
    public string Subject => parts.Groups["subject"].Value;

    public string Property => parts.Groups["property"].Value;

    /// <summary>The right status or verdict.</summary>
    public string Truth => parts.Groups["truth"].Value;

    /// <summary>What the engine gives: the truth, unless the marker records that it falls short.</summary>
    public string Today => parts.Groups["today"] is { Success: true } today ? today.Value : Truth;

    public static IEnumerable<Marker> Read(string file) =>
        from line in File.ReadAllLines(file).Index()
        let start = line.Item.IndexOf("%~", StringComparison.Ordinal)
        where start >= 0
        from text in line.Item[(start + 2)..].Split(';')
        select new Marker(new ProgramLine(file, line.Index + 1), string.Join(' ', text.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    /// <summary>The verdict that <c>conforms</c> expects of its <c>calls</c> or <c>success</c> half, if it names one.</summary>
    public string? Half(string name) => parts.Groups[name] is { Success: true } half ? half.Value : null;

    [GeneratedRegex(
        $"^((calls|success|comp|point|site) ({Statuses})"
            + $"|conforms (?<subject>\\S+) (?<property>\\S+) ({Verdicts})"
            + "( calls=(?<calls>yes|no|maybe))?( success=(?<success>yes|no|maybe))?"
            + "|finding (?<subject>[a-z-]+)|says (?<subject>.+)|counterexample|flagged|quiet)$"
    )]
    private static partial Regex Grammar();
}
