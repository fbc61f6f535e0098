using System.Diagnostics;
using System.Globalization;

namespace Hiord.PlantedFaults;

/// <summary>Loads files in one SWI-Prolog process, and runs <c>check/0</c> on each.</summary>
internal static class SwiCheck
{
    private const string Prefix = "warnings ";

    /// <summary>How many warnings and errors each file gives.</summary>
    public static async Task<int[]> CountAsync(IReadOnlyList<string> files, string folder)
    {
        string list = Path.Combine(folder, "files.txt");
        await File.WriteAllLinesAsync(list, files);
        ProcessStartInfo start = new("swipl", ["-f", "none", Path.Combine(AppContext.BaseDirectory, "count_warnings.pl"), list])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process swipl = Process.Start(start)!;
        swipl.StandardInput.Close();
        string output = await swipl.StandardOutput.ReadToEndAsync();
        await swipl.WaitForExitAsync();
        int[] counts =
        [
            .. output
                .Split('\n')
                .Where(line => line.StartsWith(Prefix, StringComparison.Ordinal))
                .Select(line => int.Parse(line[Prefix.Length..], CultureInfo.InvariantCulture)),
        ];
        return counts.Length == files.Count
            ? counts
            : throw new InvalidOperationException($"swipl stopped after {counts.Length} of {files.Count} files");
    }
}
