using Hiord.Base;
using Microsoft.Extensions.FileSystemGlobbing;

namespace Hiord.Gate.Configuration;

/// <summary>A file, a folder, or a pattern with <c>*</c> and <c>**</c>. What matches a folder matches all that is in it.</summary>
internal sealed class PathPattern
{
    private readonly PathStyle anchor;

    /// <summary>Null for a plain path, which then does not load the globbing library.</summary>
    private readonly Func<string, bool>? matchesRest;

    /// <exception cref="ArgumentException"><c>..</c> follows a wildcard.</exception>
    public PathPattern(string pattern, string root)
    {
        pattern = pattern.Replace('\\', '/');
        int star = pattern.IndexOf('*');
        int literal = star < 0 ? pattern.Length : pattern.LastIndexOf('/', star) + 1;
        anchor = new PathStyle(Path.TrimEndingDirectorySeparator(Path.GetFullPath(Path.Combine(root, pattern[..literal]))));
        matchesRest = star < 0 ? null : Compile(pattern[literal..].TrimEnd('/'));
    }

    /// <summary>The file or folder that holds every match.</summary>
    public string Anchor => anchor.Root;

    public static bool AnyMatches(IReadOnlyList<PathPattern> patterns, string path) => patterns.Any(pattern => pattern.Matches(path));

    public bool Matches(string path) => anchor.Beneath(path) is string rest && (matchesRest is null || (rest != "." && matchesRest(rest)));

    /// <summary>Whether anything in a folder can match.</summary>
    public bool MayMatchIn(string folder) => anchor.Beneath(folder) is not null || new PathStyle(folder).Beneath(Anchor) is not null;

    private static Func<string, bool> Compile(string pattern)
    {
        Matcher matcher = new Matcher(StringComparison.OrdinalIgnoreCase).AddInclude(pattern).AddInclude($"{pattern}/**");
        string anyRoot = Path.GetFullPath("/anchor");
        return rest => matcher.Match(anyRoot, Path.Combine(anyRoot, rest)).HasMatches;
    }
}
