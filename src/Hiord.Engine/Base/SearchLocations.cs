namespace Hiord.Base;

/// <summary>One folder of a path alias that the configuration defines.</summary>
internal sealed record AliasFolder(string Name, string Folder);

/// <summary>A stub file, or a folder of them.</summary>
/// <param name="Alias">The <c>library</c> of <c>library(x)</c>; null where the stub stands for a plain path.</param>
/// <param name="Name">The <c>x</c> of <c>library(x)</c>; null for a folder, in which <c>x.pl</c> stands for it.</param>
/// <param name="Path">The full path of the file or the folder.</param>
internal sealed record StubLocation(string? Alias, string? Name, string Path)
{
    /// <summary><c>x</c> and <c>x.pl</c> name one file.</summary>
    public static string Plain(string name) => name.EndsWith(".pl", StringComparison.Ordinal) ? name[..^".pl".Length] : name;
}
