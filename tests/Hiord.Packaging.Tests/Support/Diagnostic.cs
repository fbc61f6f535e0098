using System.Globalization;
using System.Text.RegularExpressions;

namespace Hiord.Packaging.Tests.Support;

/// <summary>A finding as a user meets it in a log. <paramref name="File"/> is the file's name without its folder.</summary>
internal sealed partial record Diagnostic(string Level, string Code, string File, int Line, int Column)
{
    /// <summary>MSBuild repeats the place and the code before each line of a message.</summary>
    public static Diagnostic[] InBuildLog(Outcome build) => [.. Read(BuildLine(), build.Output).Distinct()];

    public static Diagnostic[] InAnnotations(IEnumerable<string> commands) => [.. Read(Annotation(), string.Join('\n', commands))];

    public override string ToString() => $"{File}:{Line}:{Column} {Level} {Code}";

    private static IEnumerable<Diagnostic> Read(Regex pattern, string log) =>
        pattern
            .Matches(log)
            .Select(match => new Diagnostic(
                match.Groups["level"].Value,
                match.Groups["code"].Value,
                Path.GetFileName(Uri.UnescapeDataString(match.Groups["file"].Value)),
                int.Parse(match.Groups["line"].Value, CultureInfo.InvariantCulture),
                int.Parse(match.Groups["column"].Value, CultureInfo.InvariantCulture)
            ));

    [GeneratedRegex(
        @"^(?<file>.+?)\((?<line>\d+),(?<column>\d+),\d+,\d+\): (?<level>error|warning) (?<code>HIO\d{4}): ",
        RegexOptions.Multiline
    )]
    private static partial Regex BuildLine();

    [GeneratedRegex(
        @"^::(?<level>error|warning) file=(?<file>[^,]+),line=(?<line>\d+),[^:]*col=(?<column>\d+),[^:]*title=(?<code>HIO\d{4})",
        RegexOptions.Multiline
    )]
    private static partial Regex Annotation();
}
