using System.Text;
using Hiord.Loading;
using Hiord.Loading.Discovery;
using Hiord.Program;

namespace Hiord.Tests;

/// <summary>Loads a project whose files exist only in memory.</summary>
internal static class TestProject
{
    public static string Root { get; } = Path.GetFullPath("/project");

    public static string PathOf(string name) => Path.GetFullPath(name, Root);

    public static Project Load(params (string Name, string Text)[] files) => Load(new LoadOptions(), files);

    public static Project Load(LoadOptions options, params (string Name, string Text)[] files) =>
        ProjectLoader.Load([.. files.Select(file => PathOf(file.Name))], options, InMemory(files));

    /// <summary>A file system that has these files and no others.</summary>
    public static IFileSystem InMemory(params (string Name, string Text)[] files) =>
        new MemoryFiles(files.ToDictionary(file => PathOf(file.Name), file => Encoding.UTF8.GetBytes(file.Text)));

    private sealed class MemoryFiles(Dictionary<string, byte[]> contents) : IFileSystem
    {
        public byte[]? Read(string path) => contents.GetValueOrDefault(path);

        public IReadOnlyList<string> List(string folder) =>
        [
            .. contents.Keys.Where(path => path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal))
                .Select(path => path[(folder.Length + 1)..].Split(Path.DirectorySeparatorChar)[0]).Distinct().Order(StringComparer.Ordinal),
        ];
    }
}
