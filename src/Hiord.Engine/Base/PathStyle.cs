namespace Hiord.Base;

/// <summary>Writes paths as seen from one folder, with forward slashes on every system.</summary>
internal sealed class PathStyle(string root)
{
    public string Root { get; } = root;

    /// <summary>Gives the full path by which a file is to be known, where it has several.</summary>
    public Func<string, string> Preferred { get; init; } = path => path;

    /// <summary>Relative where the file lies under the root, else in full.</summary>
    public string Show(string path) => Beneath(path) ?? Slashed(path);

    /// <summary>Relative wherever the file lies, so that it holds in every checkout.</summary>
    public string Relative(string path) => Slashed(Path.IsPathRooted(path) ? Path.GetRelativePath(Root, Preferred(path)) : path);

    /// <summary>The relative path of the root itself or of something under it; null for anything else.</summary>
    public string? Beneath(string path)
    {
        string relative = Relative(path);
        return relative == ".." || relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative) ? null : relative;
    }

    public string Show(SourceLocation location) => $"{Show(location.File)}:{location.Line}:{location.Column}";

    private static string Slashed(string path) => path.Replace(Path.DirectorySeparatorChar, '/');
}
