using System.Text;

namespace Hiord.Tests;

/// <summary>Loads a project whose files exist only in memory.</summary>
internal static class TestProject
{
    public static string Root { get; } = Path.GetFullPath("/project");

    public static string PathOf(string name) => Path.GetFullPath(name, Root);

    public static Project Load(params (string Name, string Text)[] files) => Load(new LoadOptions(), files);

    public static Project Load(LoadOptions options, params (string Name, string Text)[] files) =>
        ProjectLoader.Load([.. files.Select(file => PathOf(file.Name))], InMemory(options, files));

    /// <summary>Options that find these files and no others.</summary>
    public static LoadOptions InMemory(LoadOptions options, params (string Name, string Text)[] files)
    {
        Dictionary<string, byte[]> contents = files.ToDictionary(file => PathOf(file.Name), file => Encoding.UTF8.GetBytes(file.Text));
        return options with { ReadFile = contents.GetValueOrDefault };
    }
}
