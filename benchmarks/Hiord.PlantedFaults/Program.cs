using System.ComponentModel;
using Hiord;
using Hiord.PlantedFaults;

const string Usage = "usage: Hiord.PlantedFaults [--seed N] [--faults N] [--missed] [FILE...]";
(int seed, int count, bool listsMissed) = (1, 8, false);
List<string> programs = [.. Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "working"), "*.pl").Order(StringComparer.Ordinal)];
for (int i = 0; i < args.Length; i++)
{
    switch (args[i..])
    {
        case ["--seed", string number, ..] when int.TryParse(number, out seed):
        case ["--faults", string most, ..] when int.TryParse(most, out count) && count > 0:
            i++;
            break;
        case ["--missed", ..]:
            listsMissed = true;
            break;
        case [string file, ..] when File.Exists(file):
            programs.Add(Path.GetFullPath(file));
            break;
        default:
            await Console.Error.WriteLineAsync($"`{args[i]}` is neither a file nor an option with its value\n{Usage}");
            return 2;
    }
}

List<Result> results = [];
try
{
    foreach (string program in programs)
    {
        results.AddRange(await Experiment.RunAsync(program, count, seed));
    }
}
catch (Exception error) when (error is AggregateException or InvalidOperationException or InvalidInputException or Win32Exception)
{
    await Console.Error.WriteLineAsync(error.Message);
    return 2;
}

foreach (Result missed in results.Where(result => listsMissed && !result.ByHiord).OrderBy(result => result.Fault.Kind))
{
    Console.WriteLine($"missed{(missed.BySwi ? ", and found by check/0" : "")}: {missed.Fault}");
}

Console.WriteLine("\n| fault | planted | Hiord | `check/0` | only `check/0` |\n|---|---:|---:|---:|---:|");
foreach (IGrouping<FaultKind, Result> kind in results.GroupBy(result => result.Fault.Kind).OrderBy(kind => kind.Key))
{
    WriteRow(
        string.Concat(kind.Key.ToString().Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}"))
            .Trim(),
        [.. kind]
    );
}

WriteRow("all", results);
return 0;

static void WriteRow(string name, List<Result> rows)
{
    Console.WriteLine(
        $"| {name} | {rows.Count} | {Share(row => row.ByHiord)} | {Share(row => row.BySwi)} | {rows.Count(row => row.BySwi && !row.ByHiord)} |"
    );

    string Share(Func<Result, bool> isFound) => $"{rows.Count(isFound)} ({100.0 * rows.Count(isFound) / rows.Count:F0}%)";
}
