using System.ComponentModel;
using System.Text.Json;
using Hiord.Benchmarks;

namespace Hiord.Comparison;

/// <summary>Runs two builds of Hiord on each project in a folder, and prints the findings gained and lost, and the times.</summary>
internal static class EntryPoint
{
    private const double SecondsAllowed = 900;

    /// <returns>0 where every run gave a report, 1 where one did not, 2 for bad usage.</returns>
    public static int Main(string[] arguments)
    {
        if (arguments is not [string projects, string before, string after, string shown] || !int.TryParse(shown, out int examples))
        {
            Console.Error.WriteLine("usage: Hiord.Comparison PROJECTS HIORD_BEFORE HIORD_AFTER EXAMPLES_FOR_EACH_RULE");
            return 2;
        }

        string[] folders = Directory.Exists(projects) ? [.. Directory.GetDirectories(projects).Order(StringComparer.Ordinal)] : [];
        if (folders.Length == 0)
        {
            Console.Error.WriteLine($"there is no project in `{projects}`: each folder in it is taken for one");
            return 2;
        }

        int failures = 0;
        foreach (string folder in folders)
        {
            Console.WriteLine(Path.GetFileName(folder));
            try
            {
                new Difference(Check(before, folder), Check(after, folder)).Write(Console.Out, examples);
            }
            catch (Exception failure) when (failure is RunFailedException or JsonException or Win32Exception)
            {
                Console.WriteLine($"  {failure.Message}");
                failures++;
            }
        }

        return failures == 0 ? 0 : 1;
    }

    private static ProjectReport Check(string hiord, string folder)
    {
        Run run = Run.Of(Path.GetFullPath(hiord), ["check", "--no-cache", "--format", "json"], folder, SecondsAllowed);

        // An internal error ends with code 2 and is still reported, as a finding.
        return ProjectReport.Read(run.Requiring(hiord, run.Output.Length > 0 ? [0, 1, 2] : []).Output, run.Seconds);
    }
}
