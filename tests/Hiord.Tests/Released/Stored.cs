using Hiord.Tests.Cli;

namespace Hiord.Tests.Released;

/// <summary>The files of this folder, which the first release read or wrote. Later releases add to them and change nothing.</summary>
internal static class Stored
{
    private static readonly string Root = Path.GetFullPath("tests/Hiord.Tests/Released", ProjectFolder.Checkout);

    public static string[] Lines(string name) => File.ReadAllLines(Path.Combine(Root, name));

    /// <summary>A copy of a stored project, in which a run may write.</summary>
    public static ProjectFolder Project(string name)
    {
        string folder = Path.Combine(Root, name);
        string[] files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
        return new ProjectFolder([.. files.Select(file => (Path.GetRelativePath(folder, file), File.ReadAllText(file)))]);
    }
}
