using Hiord.Benchmarks;

(string Name, Action<Bench> Measure)[] rows =
[
    ("programs", PeerRows.Programs),
    ("small", PeerRows.SmallFile),
    ("library", LibraryRows.Cold),
    ("modules", ScalingRows.Modules),
    ("facts", ScalingRows.Facts),
    ("clauses", ScalingRows.Clauses),
    ("properties", ScalingRows.Properties),
    ("unchanged", CacheRows.Unchanged),
    ("leaf", CacheRows.Leaf),
    ("library-leaf", LibraryRows.OneFileChanged),
    ("instrumented", InstrumentedRow.Measure),
];

if (Options.Parse(args, [.. rows.Select(row => row.Name)]) is not { } options)
{
    return 2;
}

using Bench bench = new(options);
Console.WriteLine($"{Environment.ProcessorCount} processors; `hiord --version` takes {Board.Time(bench.StartUp)}.");
foreach ((string name, Action<Bench> measure) in rows.Where(row => options.Only.Count == 0 || options.Only.Contains(row.Name)))
{
    Console.WriteLine($"\n{name}");
    try
    {
        measure(bench);
    }
    catch (RunFailedException failure)
    {
        bench.Board.Fail(failure.Message);
    }
}

return bench.Board.Conclude();
