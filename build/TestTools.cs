using Nuke.Common;
using Nuke.Common.IO;
using Nuke.Common.Tooling;

namespace Hiord.Automation;

/// <summary>Installs the programs that the tests compare Hiord with. The product itself needs none of them.</summary>
internal static class TestTools
{
    private static readonly Tool[] Tools =
    [
        new("SWI-Prolog", ["swipl"], Apt: "swi-prolog-nox", Brew: "swi-prolog"),
        new("GNU Prolog", ["gprolog"], Apt: "gprolog", Brew: "gnu-prolog"),
        new("Chromium", ["chromium", "chromium-browser", "google-chrome"], Apt: "chromium", Brew: "chromium"),
        new("Node.js with npm", ["npm"], Apt: "npm", Brew: "node"),
    ];

    /// <summary>Installs the missing programs, then the npm packages that package.json in <paramref name="npmFolder"/> names.</summary>
    public static void Install(AbsolutePath npmFolder)
    {
        if (Missing() is { Length: > 0 } missing)
        {
            InstallWithPackageManager(missing);
        }

        if (Missing() is { Length: > 0 } stillMissing)
        {
            Assert.Fail(
                "The tests need programs that could not be installed here. Install them, put them on PATH and run the build again: "
                + string.Join(", ", stillMissing.Select(tool => $"{tool.Name} ({tool.Commands[0]})")));
        }

        AbsolutePath installed = npmFolder / "node_modules" / ".package-lock.json";
        if (File.GetLastWriteTimeUtc(installed) < File.GetLastWriteTimeUtc(npmFolder / "package-lock.json"))
        {
            ProcessTasks.StartProcess(Find("npm"), "ci --ignore-scripts --no-audit --no-fund", npmFolder).AssertZeroExitCode();
        }
    }

    private static Tool[] Missing() => [.. Tools.Where(tool => tool.Commands.All(command => Find(command) is null))];

    // Exit codes are not looked at: what counts is whether the programs are there afterwards.
    private static void InstallWithPackageManager(Tool[] tools)
    {
        if (Find("apt-get") is not null)
        {
            RunAsRoot("apt-get update -q");
            RunAsRoot($"apt-get install -q -y --no-install-recommends {string.Join(' ', tools.Select(tool => tool.Apt))}");
        }
        else if (Find("brew") is { } brew)
        {
            ProcessTasks.StartProcess(brew, $"install {string.Join(' ', tools.Select(tool => tool.Brew)):nq}").WaitForExit();
        }
    }

    private static void RunAsRoot(string command)
    {
        if (Find(Environment.IsPrivilegedProcess ? "env" : "sudo") is { } launcher)
        {
            ProcessTasks.StartProcess(launcher, $"DEBIAN_FRONTEND=noninteractive {command:nq}").WaitForExit();
        }
    }

    private static string? Find(string command)
    {
        string[] names = OperatingSystem.IsWindows() ? [command + ".exe", command + ".cmd"] : [command];
        return (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
    }

    private sealed record Tool(string Name, string[] Commands, string Apt, string Brew);
}
