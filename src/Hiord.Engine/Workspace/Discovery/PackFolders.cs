namespace Hiord.Workspace.Discovery;

/// <summary>The folders in which SWI-Prolog keeps installed packs, in the order in which it attaches them.</summary>
internal static class PackFolders
{
    /// <summary>Where it is set, it replaces all other folders. Set to a folder with no packs, it makes a run see none.</summary>
    public const string Variable = "SWIPL_PACK_PATH";

    public static List<string> OfThisMachine() => Of(Environment.GetEnvironmentVariable, OperatingSystem.IsWindows());

    /// <param name="environment">The value of an environment variable.</param>
    /// <param name="isWindows">macOS keeps packs where Linux does.</param>
    public static List<string> Of(Func<string, string?> environment, bool isWindows)
    {
        string[] Folders(string? list) => list?.Split(isWindows ? ';' : ':', StringSplitOptions.RemoveEmptyEntries) ?? [];
        string? Under(string variable, string rest) => environment(variable) is { Length: > 0 } folder ? Path.Combine(folder, rest) : null;
        if (environment(Variable) is { } chosen)
        {
            return [.. Folders(chosen).Select(Path.GetFullPath)];
        }

        const string Packs = "swi-prolog/pack";
        string home = isWindows ? "USERPROFILE" : "HOME";
        string?[] folders =
        [
            isWindows ? Under("LOCALAPPDATA", Packs) : null,
            Under("XDG_DATA_HOME", Packs),
            Under(home, ".local/share/" + Packs),
            isWindows ? Under("ProgramData", Packs) : null,
            .. Folders(environment("XDG_DATA_DIRS") ?? (isWindows ? null : "/usr/local/share:/usr/share"))
                .Select(folder => Path.Combine(folder, Packs)),

            // Where releases before 8.2 installed them.
            isWindows ? Under("APPDATA", "SWI-Prolog/pack") : Under(home, "lib/swipl/pack"),
        ];
        return [.. folders.OfType<string>().Select(Path.GetFullPath).Distinct()];
    }
}
