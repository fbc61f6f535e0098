using Hiord.Base;
using Hiord.Gate.Configuration;
using Hiord.Workspace.Files;

namespace Hiord.Workspace.Discovery;

/// <summary>Finds the configuration of a run, and lays the run's options over it.</summary>
internal static class ConfigurationFinder
{
    public const string FileName = "hiord.yml";

    /// <param name="options">The options.</param>
    /// <param name="paths">The full paths to verify.</param>
    /// <param name="directory">The working directory.</param>
    public static ProjectSettings Settle(CheckOptions options, IReadOnlyList<string> paths, string directory)
    {
        string? file = options.ConfigurationFile is null ? Find(paths, directory) : Disk.FullPath(options.ConfigurationFile, directory);
        ProjectSettings settings = file is null
            ? new(directory)
            : ConfigurationReader.Read(Disk.ReadText(file, "configuration"), Disk.Probe);
        List<string> libraries = [.. options.LibraryPaths.Select(path => Disk.FullPath(path, directory))];
        if (libraries.Find(path => !Directory.Exists(path)) is string missing)
        {
            throw new InvalidInputException($"the library path `{missing}` is not a folder");
        }

        libraries.AddRange(settings.LibraryPaths);
        return settings with
        {
            Dialect = options.Dialect ?? settings.Dialect,
            FailOn = options.FailOn ?? settings.FailOn,
            LibraryPaths = libraries,
            Entries = options.Entries.Count == 0 ? settings.Entries : [.. options.Entries.Select(entry => NamedEntry.Parse(entry, null))],
            Baseline = options.BaselineFile is null ? settings.Baseline : Disk.FullPath(options.BaselineFile, directory),
        };
    }

    /// <summary>The configuration in one folder, under either extension of YAML.</summary>
    public static string? In(string folder) =>
        Array.Find([Path.Combine(folder, FileName), Path.Combine(folder, "hiord.yaml")], File.Exists);

    private static string? Find(IReadOnlyList<string> paths, string directory)
    {
        HashSet<string> folders =
            paths.Count == 0 ? [directory] : [.. paths.Select(path => Directory.Exists(path) ? path : Path.GetDirectoryName(path)!)];
        List<string> found = [.. folders.Select(Nearest).OfType<string>().Distinct()];
        if (found.Count <= 1)
        {
            return found.Count == 0 ? null : found[0];
        }

        // One project has one configuration, so it must be one that stands above all the others.
        string? common = Path.GetDirectoryName(found[0]);
        while (common is not null && found.Exists(file => new PathStyle(common).Beneath(file) is null))
        {
            common = Path.GetDirectoryName(common);
        }

        return Nearest(common) ?? throw new InvalidInputException(
            $"the paths have different configurations: `{found[0]}` and `{found[1]}`",
            help: "check each project in a run of its own, or choose one with --config");
    }

    private static string? Nearest(string? folder)
    {
        for (; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            string? file = In(folder);
            if (file is not null || Disk.IsRepositoryRoot(folder))
            {
                return file;
            }
        }

        return null;
    }
}
