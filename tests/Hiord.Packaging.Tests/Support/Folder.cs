namespace Hiord.Packaging.Tests.Support;

/// <summary>A folder outside the checkout.</summary>
internal class Folder(string path)
{
    public string FullPath { get; } = Directory.CreateDirectory(path).FullName;

    public string this[string relative] => Path.GetFullPath(relative, FullPath);

    public string Write(string relative, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[relative])!);
        File.WriteAllText(this[relative], text);
        return this[relative];
    }

    public void CopyFrom(string source)
    {
        foreach (string file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            string copy = this[Path.GetRelativePath(source, file)];
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy, overwrite: true);
        }
    }

    public Outcome Dotnet(params string[] arguments) => Command.Run(FullPath, "dotnet", arguments);
}
