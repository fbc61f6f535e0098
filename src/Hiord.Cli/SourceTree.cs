using Hiord.Base;
using Hiord.Workspace.Files;

namespace Hiord.Cli;

/// <summary>Names files as the repository holds them. GitHub shows nothing at a path that leads through a symbolic link.</summary>
internal static class SourceTree
{
    /// <summary>The root may itself be named through a link, as the workspace of a runner sometimes is.</summary>
    public static PathStyle At(string root)
    {
        Dictionary<string, string> known = [];
        return new(root) { Preferred = path => known.TryGetValue(path, out string? name) ? name : known[path] = Held(path, root) };
    }

    /// <summary>A link that is broken or leads out of the tree keeps its own name, which is all that the repository has of it.</summary>
    private static string Held(string path, string root)
    {
        try
        {
            string real = Disk.RealPath(path);
            string? relative = Path.Exists(real) ? new PathStyle(Disk.RealPath(root)).Beneath(real) : null;
            return relative is null ? path : Path.Join(root, relative);
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            return path;
        }
    }
}
