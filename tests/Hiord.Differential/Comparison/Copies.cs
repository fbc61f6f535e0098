using Hiord.Differential.Generation;
using Hiord.Differential.Oracle;

namespace Hiord.Differential.Comparison;

/// <summary>Writes the instrumented copy of a file into a folder. Returns null, or what went wrong.</summary>
internal delegate string? Instrumenter(string file, string folder);

/// <summary>Compares the twin with other runnable forms of the same program.</summary>
internal sealed class Copies(SwiOracle oracle, GeneratedProgram program, OracleRuns observed, Tally tally)
{
    /// <summary>Checks the oracle itself: where no check fails, the twin must do what the plain program does.</summary>
    public void ComparePlain()
    {
        using ScratchFolder folder = new();
        Compare(folder.Write("program.pl", program.Text), DiscrepancyKind.OracleFault, run =>
            run.Ending is Ending.Finished or Ending.Raised
        );
    }

    public void CompareInstrumented(Instrumenter instrument)
    {
        using ScratchFolder source = new();
        using ScratchFolder target = new();
        if (instrument(source.Write("program.pl", program.Text), target.Path) is { } error)
        {
            tally.Discrepancies.Add(new Discrepancy(program.Seed, DiscrepancyKind.InternalError, null, null, error));
            return;
        }

        // Conformance cannot be tested at run time, so a copy meets a bad closure later than the twin does, or never.
        bool describesClosures = program.Text.Contains(":= {", StringComparison.Ordinal);
        Compare(Path.Combine(target.Path, "program.pl"), DiscrepancyKind.InstrumentedDiffers, run =>
            run.Ending is Ending.Finished or Ending.Raised or Ending.Misused
            || (run.Ending == Ending.Violated && !(describesClosures && run.First[0].Kind == ConditionKind.Site))
        );
    }

    private void Compare(string file, DiscrepancyKind kind, Func<Run, bool> isComparable)
    {
        List<(Query Query, Run Twin)> compared = [.. program.Queries.Zip(observed.Runs).Where(pair => isComparable(pair.Second))];
        tally.RunsCompared += compared.Count;
        foreach (((Query query, Run twin), Run copy) in compared.Zip(oracle.RunFile(file, program, compared.Select(pair => pair.Query))))
        {
            if (!twin.Answers.SequenceEqual(copy.Answers) || !EndAlike(twin, copy))
            {
                string detail = $"the twin gave {Describe(twin)}, the copy {Describe(copy)}";
                tally.Discrepancies.Add(new Discrepancy(program.Seed, kind, null, query.Text, detail));
                return;
            }
        }
    }

    // A copy may name a violated pre-condition by its assertion or by its site, and may leave a built-in to raise its own error.
    private static bool EndAlike(Run twin, Run copy) =>
        twin.Ending switch
        {
            Ending.Misused => copy.Ending is Ending.Raised or Ending.Violated,
            Ending.Violated => copy.First is [var named] && twin.First.Concat(twin.Also).Any(condition => condition.Line == named.Line),
            _ => twin.Ending == copy.Ending,
        };

    private static string Describe(Run run) =>
        $"{Samples.List(run.Answers.Select(AnswerReader.Show))} and ended as {run.Ending} {string.Join(", ", run.First)}".TrimEnd();
}
