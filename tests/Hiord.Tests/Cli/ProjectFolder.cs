using System.Text;
using System.Text.Json;
using Hiord.Cli;
using Hiord.Workspace.Files;

namespace Hiord.Tests.Cli;

/// <summary>What one run of the command line gave.</summary>
internal sealed record CliRun(int Code, string Out, string Error)
{
    public JsonElement Json => JsonElement.Parse(Out);

    /// <summary>One field of each object in one of the report's lists.</summary>
    public string[] Fields(string list, string field) =>
        [.. Json.GetProperty(list).EnumerateArray().Select(item => $"{item.GetProperty(field)}")];
}

/// <summary>A repository in a temporary folder, in which the command line runs within the test's process.</summary>
internal sealed class ProjectFolder : IDisposable
{
    public ProjectFolder(params (string Name, string Text)[] files)
    {
        Directory.CreateDirectory(PathOf(".git"));
        foreach ((string name, string text) in files)
        {
            Write(name, text);
        }
    }

    /// <summary>The checkout that the tests were built from.</summary>
    public static string Checkout { get; } = FindCheckout(AppContext.BaseDirectory);

    public string Root { get; } = Disk.RealPath(Directory.CreateTempSubdirectory("hiord (é) ").FullName);

    public string PathOf(string name) => Path.GetFullPath(name, Root);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), bytes);
    }

    /// <summary>Runs a command whose arguments hold no blanks.</summary>
    public CliRun Run(string command, string folder = ".", bool onTerminal = false, bool allowsColour = true)
    {
        using MemoryStream output = new(),
            error = new();
        Terminal terminal = new(new Channel(output, onTerminal, allowsColour), new Channel(error), PathOf(folder));
        int code = CommandLine.Run(command.Split(' ', StringSplitOptions.RemoveEmptyEntries), terminal);
        return new CliRun(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static string FindCheckout(string folder) =>
        File.Exists(Path.Combine(folder, "Hiord.Build.sln")) ? folder : FindCheckout(Path.GetDirectoryName(folder)!);
}
