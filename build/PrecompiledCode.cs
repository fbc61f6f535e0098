using System.IO.Compression;
using System.Text.Json.Nodes;

namespace Hiord.Automation;

/// <summary>
/// Gives a package that holds the portable program the start-up of the published one. A ReadyToRun image loads only on the
/// platform it was made for, so the images go in as platform-specific assets: the .NET host reads hiord.deps.json, takes them
/// where the platform matches, and takes the portable assemblies everywhere else.
/// </summary>
internal static class PrecompiledCode
{
    private const string Manifest = "hiord.deps.json";

    /// <summary>Adds the assemblies of <paramref name="published"/>, a ReadyToRun publication, to the package.</summary>
    public static void Add(string package, string published)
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

            var precompiled = new JsonObject();
            foreach ((string asset, JsonNode? versions) in portable)
            {
                string name = Path.GetFileName(asset);
                string path = $"runtimes/{platform}/{name}";
                archive.CreateEntryFromFile(Path.Combine(published, name), folder + path);
                JsonNode description = versions!.DeepClone();
                description["rid"] = platform;
                description["assetType"] = "runtime";
                precompiled[path] = description;
            }

            library["runtimeTargets"] = precompiled;
        }

        stream.SetLength(0);
        using var writer = new StreamWriter(stream);
        writer.Write(manifest.ToJsonString());
    }

    /// <summary>The framework, and after a slash the platform if the program was published for one.</summary>
    private static string TargetName(JsonNode manifest) => manifest["runtimeTarget"]!["name"]!.GetValue<string>();
}
