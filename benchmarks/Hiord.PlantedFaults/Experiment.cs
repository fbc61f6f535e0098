using Hiord.Base;

namespace Hiord.PlantedFaults;

/// <summary>Which of the two tools noticed a fault.</summary>
internal sealed record Result(Fault Fault, bool ByHiord, bool BySwi);

/// <summary>
/// Plants each fault in a copy of its own, and asks both tools whether the copy draws a complaint that the original does not.
/// </summary>
internal static class Experiment
{
    public static async Task<List<Result>> RunAsync(string program, int count, int seed)
    {
        List<Fault> faults = LargeStack.Run(() => new Planter(program, seed).Choose(count));
        DirectoryInfo folder = Directory.CreateTempSubdirectory("hiord-faults-");
        try
        {
            // The original comes first and last. If SWI-Prolog judges the two apart, one copy has left something behind for the next.
            string original = await File.ReadAllTextAsync(program);
            string[] texts = [original, .. faults.Select(fault => fault.Program), original];
            string[] copies = [.. texts.Select((_, i) => Path.Combine(folder.FullName, $"copy{i}.pl"))];
            await Task.WhenAll(copies.Zip(texts, (copy, text) => File.WriteAllTextAsync(copy, text)));
            Task<int[]> counting = SwiCheck.CountAsync(copies, folder.FullName);
            List<(string Rule, string? Predicate)>[] complaints = [.. copies[..^1].AsParallel().AsOrdered().Select(Complaints)];
            int[] counts = await counting;
            if (counts[0] != counts[^1])
            {
                throw new InvalidOperationException(
                    $"swipl gave {counts[0]} warnings on {program} at first, and {counts[^1]} after the faulty copies"
                );
            }

            Console.WriteLine(
                $"{Path.GetFileName(program)}: {faults.Count} faults; with none, Hiord reports {complaints[0].Count} and check/0 {counts[0]}"
            );
            return
            [
                .. faults.Select((fault, i) => new Result(fault, HasMore(complaints[i + 1], complaints[0]), counts[i + 1] > counts[0])),
            ];
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static bool HasMore<T>(List<T> after, List<T> before)
        where T : notnull => after.CountBy(one => one).Any(group => group.Value > before.Count(one => one.Equals(group.Key)));

    private static List<(string Rule, string? Predicate)> Complaints(string file)
    {
        CheckResult result = Verifier.Check(
            new CheckOptions
            {
                Paths = [file],
                Dialect = Dialect.Swi,
                Jobs = 1,
            }
        );
        return result.IsComplete
            ?
            [
                .. result
                    .Findings.Where(finding => finding.Level is FindingLevel.Error or FindingLevel.Warning)
                    .Select(finding => (finding.Rule.Name, finding.EnclosingPredicate)),
            ]
            : throw new InvalidOperationException($"Hiord met an internal error in this program:\n{File.ReadAllText(file)}");
    }
}
