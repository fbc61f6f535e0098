using System.Text.RegularExpressions;

namespace Hiord.Differential.Projects.Writing;

/// <summary>The calls of library predicates that <c>list_safe_calls.pl</c> found in the index.</summary>
internal static partial class SafeCalls
{
    private static readonly string[][] Rows =
    [
        .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Projects", "Writing", "safe_calls.tsv")).Select(line => line.Split('\t')),
    ];

    private static readonly string[][] WithClosures = Array.FindAll(Rows, row => Closure().IsMatch(row[1]));

    /// <summary>A call that has <paramref name="variable"/> among its arguments, or closures made for their number of arguments.</summary>
    public static string Write(Draw draw, FileDraft file, bool higherOrder, string variable, Func<int, string> closure)
    {
        string[] row = draw.Pick(higherOrder ? WithClosures : Rows);
        string goal =
            Closure().Replace(row[1].Replace("'V'", variable, StringComparison.Ordinal), found => closure(found.Groups[1].Value[0] - '0'));
        string guarded = $"catch({goal}, _, fail)";
        return row[0] == "$system" ? guarded : file.Using(row[0], guarded);
    }

    [GeneratedRegex(@"closure\((\d)\)")]
    private static partial Regex Closure();
}
