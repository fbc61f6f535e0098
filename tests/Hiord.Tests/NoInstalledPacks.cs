using System.Runtime.CompilerServices;
using Hiord.Workspace.Discovery;

namespace Hiord.Tests;

/// <summary>Hides the packs of the machine from the engine and from each program that a test starts.</summary>
internal static class NoInstalledPacks
{
    [ModuleInitializer]
    public static void Hide() =>
        Environment.SetEnvironmentVariable(PackFolders.Variable, Path.Combine(AppContext.BaseDirectory, "no-packs"));
}
