using Hiord.Differential.Generation;
using Hiord.Differential.Oracle;

namespace Hiord.Differential.Comparison;

/// <summary>Tests a verifier on the programs of consecutive seeds. The result does not depend on the number of jobs.</summary>
/// <param name="Verifier">Null checks the oracle alone, against the plain programs.</param>
internal sealed record Campaign(IVerifier? Verifier)
{
    /// <summary>Probes cost a second verification, so only some programs get them.</summary>
    private const int ProbePeriod = 4;

    public int Seed { get; init; } = 1;

    public int Programs { get; init; } = 1000;

    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>Writes the instrumented copies, where they are to be compared.</summary>
    public Instrumenter? Instrumenter { get; init; }

    /// <summary>Told of each program once it is judged, by one thread at a time.</summary>
    public Action<GeneratedProgram, Tally>? Judged { get; init; }

    public Tally Run()
    {
        Tally total = new();
        int taken = 0;
        void Work()
        {
            SwiOracle oracle = new();
            try
            {
                while (Interlocked.Increment(ref taken) is var count && count <= Programs)
                {
                    GeneratedProgram program = ProgramGenerator.Generate(Seed + count - 1);
                    Tally tally = Test(oracle, program);
                    if (tally.Discrepancies.Exists(found => found.Kind == DiscrepancyKind.OracleFault))
                    {
                        oracle.Dispose();
                        oracle = new SwiOracle();
                    }

                    lock (total)
                    {
                        total.Add(tally);
                        Judged?.Invoke(program, tally);
                    }
                }
            }
            finally
            {
                oracle.Dispose();
            }
        }

        Task[] workers = [.. Enumerable.Range(0, Math.Min(Jobs, Programs)).Select(_ => Task.Factory.StartNew(
            Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        Task.WhenAll(workers).GetAwaiter().GetResult();
        return total;
    }

    public Tally Test(SwiOracle oracle, GeneratedProgram program)
    {
        Tally tally = new();
        try
        {
            OracleRuns observed = oracle.Observe(program);
            tally.Count(observed);
            Copies copies = new(oracle, program, observed, tally);
            if (Verifier is null)
            {
                CountTruths(observed, tally);
                copies.ComparePlain();
            }
            else
            {
                new Judge(oracle, program, observed, tally).Compare(Verifier.Verify(program.Text));
                if (program.Seed % ProbePeriod == 0)
                {
                    Probes.Compare(Verifier, program, observed, tally);
                }
            }

            if (Instrumenter is not null)
            {
                copies.CompareInstrumented(Instrumenter);
            }
        }
        catch (Exception error) when (error is OracleException or IOException)
        {
            tally.Discrepancies.Add(new Discrepancy(program.Seed, DiscrepancyKind.OracleFault, null, null, error.Message));
        }

        return tally;
    }

    private static void CountTruths(OracleRuns observed, Tally tally)
    {
        HashSet<Condition> violated = [.. observed.Runs.SelectMany(run => run.First.Concat(run.Also))];
        foreach (Condition condition in violated.Union(observed.Held))
        {
            tally.Count(condition.Kind, Status.Check, violated.Contains(condition) ? Truth.Violated : Truth.Held);
        }
    }
}
