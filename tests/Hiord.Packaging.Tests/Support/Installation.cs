using System.Security;

namespace Hiord.Packaging.Tests.Support;

/// <summary>
/// A user's machine: a temporary folder whose only source of Hiord is artifacts/packages, with a package cache of its own,
/// so that nothing packed earlier under the same version can stand in.
/// </summary>
public sealed class Installation : IDisposable
{
    /// <summary>The Test target has packed already. A plain 'dotnet test' has not.</summary>
    private static readonly Lazy<string> Packed = new(() => Environment.GetEnvironmentVariable("HIORD_PACKAGES") ?? Pack());

    private readonly Folder root = new(Directory.CreateTempSubdirectory("hiord-packages-").FullName);
    private readonly Lazy<string> tool;
    private int folders;

    public Installation()
    {
        Version = Path.GetFileNameWithoutExtension(Directory.GetFiles(Packages, "Hiord.Build.*.nupkg").Single())["Hiord.Build.".Length..];

        // The engine's own dependencies come from the cache that building it has filled, so no test needs a feed.
        string restored = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        root.Write("nuget.config", $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="package cache (é)" /></config>
              <packageSources>
                <clear />
                <add key="packed" value="{SecurityElement.Escape(Packages)}" />
                <add key="restored" value="{SecurityElement.Escape(restored)}" />
              </packageSources>
              <packageSourceMapping>
                <packageSource key="packed"><package pattern="Hiord.*" /></packageSource>
                <packageSource key="restored"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
        tool = new(InstallTool);
        ActionCache = root["action cache"];
    }

    internal string Packages { get; } = Packed.Value;

    internal string Version { get; }

    /// <summary>The <c>hiord</c> command that <c>dotnet tool install</c> made.</summary>
    internal string Tool => tool.Value;

    /// <summary>What actions/cache keeps between jobs. The tests share it, so the action builds its program once.</summary>
    internal string ActionCache { get; }

    public void Dispose() => Directory.Delete(root.FullPath, recursive: true);

    internal Folder NewFolder(string name = "project") => new(root[$"{Interlocked.Increment(ref folders)}/{name}"]);

    private static string Pack()
    {
        Command.Run(Repository.Root, Repository.PathOf(OperatingSystem.IsWindows() ? "build.cmd" : "build.sh"), ["Pack"]).Exits(0);
        return Repository.PathOf("artifacts/packages");
    }

    private string InstallTool()
    {
        root.Dotnet("tool", "install", "Hiord.Cli", "--version", Version, "--tool-path", "tools").Exits(0);
        return root[OperatingSystem.IsWindows() ? "tools/hiord.exe" : "tools/hiord"];
    }
}

/// <summary>The tests that run the action share one installation, so that it builds its program once.</summary>
[CollectionDefinition(nameof(Runner))]
public sealed class RunnerInstallation : ICollectionFixture<Installation>;

/// <summary>The other tests of the packages share a second one, and run beside those.</summary>
[CollectionDefinition(nameof(Installation))]
public sealed class SharedInstallation : ICollectionFixture<Installation>;
