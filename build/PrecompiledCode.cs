using System.IO.Compression;
using System.Text.Json.Nodes;
using Hiord.Launcher;

namespace Hiord.Automation;

/// <summary>
/// Gives a package that holds the portable program the start-up of the published one. A ReadyToRun image loads only on the
/// platform it was made for, so the images go in as platform-specific assets: the .NET host reads hiord.deps.json, takes them
/// where the platform matches, and takes the portable assemblies everywhere else.
/// </summary>
internal static class PrecompiledCode
{
    private const string Manifest = "hiord.deps.json";
    private const string Program = "hiord.dll";
    private const string AnyPlatform = "any";

    /// <param name="package">The package to change.</param>
    /// <param name="published">The folder of a ReadyToRun publication of the same program.</param>
    /// <param name="launcher">The assembly that takes the program's place, so that the host chooses for the program too.</param>
    public static void Add(string package, string published, string launcher)
    {
        string platform = TargetName(JsonNode.Parse(File.ReadAllText(Path.Combine(published, Manifest)))!).Split('/')[1];

        using ZipArchive archive = ZipFile.Open(package, ZipArchiveMode.Update);
        ZipArchiveEntry entry = archive.Entries.Single(candidate => candidate.Name == Manifest);
        string folder = entry.FullName[..^Manifest.Length];
        using Stream stream = entry.Open();
        JsonNode manifest = JsonNode.Parse(stream)!;

        foreach ((_, JsonNode? library) in manifest["targets"]![TargetName(manifest)]!.AsObject())
        {
            // A library with platform-specific assets of its own keeps them: the host takes one group or the other, never a mix.
            if (library?["runtime"] is not JsonObject portable || library["runtimeTargets"] is not null)
            {
                continue;
            }

            var choices = new JsonObject();
            foreach ((string asset, JsonNode? versions) in portable)
            {
                string name = Path.GetFileName(asset);
                archive.CreateEntryFromFile(Path.Combine(published, name), folder + Offer(choices, name, platform, versions!));
                if (name == Program)
                {
                    Move(archive.GetEntry(folder + name)!, folder + Offer(choices, name, AnyPlatform, versions!));
                    archive.CreateEntryFromFile(launcher, folder + name);
                }
            }

            library["runtimeTargets"] = choices;
        }

        stream.SetLength(0);
        using var writer = new StreamWriter(stream);
        writer.Write(manifest.ToJsonString());
    }

    /// <summary>Adds the native program, in a folder that names what it needs. The launcher looks for it there.</summary>
    public static void AddNative(string package, string program)
    {
        if (NativeProgram.Folder() is { } platform)
        {
            using ZipArchive archive = ZipFile.Open(package, ZipArchiveMode.Update);
            string folder = archive.Entries.Single(candidate => candidate.Name == Manifest).FullName[..^Manifest.Length];
            archive.CreateEntryFromFile(program, $"{folder}{platform}/hiord");
            archive.CreateEntryFromFile(Path.Combine(Path.GetDirectoryName(program)!, "rules.md"), $"{folder}{platform}/rules.md");
        }
    }

    /// <summary>Lists an assembly for one platform, and gives the path at which the host will look for it.</summary>
    private static string Offer(JsonObject choices, string name, string platform, JsonNode versions)
    {
        string path = $"runtimes/{platform}/{name}";
        JsonNode description = versions.DeepClone();
        description["rid"] = platform;
        description["assetType"] = "runtime";
        choices[path] = description;
        return path;
    }

    private static void Move(ZipArchiveEntry entry, string path)
    {
        using (Stream from = entry.Open(), to = entry.Archive.CreateEntry(path).Open())
        {
            from.CopyTo(to);
        }

        entry.Delete();
    }

    /// <summary>The framework, and after a slash the platform if the program was published for one.</summary>
    private static string TargetName(JsonNode manifest) => manifest["runtimeTarget"]!["name"]!.GetValue<string>();
}
