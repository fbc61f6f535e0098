using Hiord.Differential.Oracle;

namespace Hiord.Differential.Comparison;

/// <summary>What real runs say of a condition.</summary>
internal enum Truth
{
    Held,
    Violated,

    /// <summary>No generated query violates it, but the verifier's counterexample does.</summary>
    ViolatedByCounterexample,

    /// <summary>No run evaluated it.</summary>
    Unknown,
}

/// <summary>The counts and discrepancies of one program, or of many.</summary>
internal sealed class Tally
{
    private const int DiscrepanciesShown = 10;

    private readonly Dictionary<(ConditionKind Kind, Status Status, Truth Truth), int> conditions = [];
    private readonly Dictionary<Ending, int> endings = [];

    public List<Discrepancy> Discrepancies { get; } = [];

    public IEnumerable<Discrepancy> Failures => Discrepancies.Where(found => found.IsFailure).OrderBy(found => found.Seed);

    public int Programs { get; private set; }

    public int RunsWithAnswers { get; private set; }

    public int Replayed { get; set; }

    public int Probes { get; set; }

    public int AnswersCompared { get; set; }

    public int RunsCompared { get; set; }

    public void Count(OracleRuns observed)
    {
        Programs++;
        foreach (Run run in observed.Runs)
        {
            endings[run.Ending] = Runs(run.Ending) + 1;
            RunsWithAnswers += run.Answers.Count > 0 ? 1 : 0;
        }
    }

    public void Count(ConditionKind kind, Status status, Truth truth) =>
        conditions[(kind, status, truth)] = conditions.GetValueOrDefault((kind, status, truth)) + 1;

    public int Runs(Ending ending) => endings.GetValueOrDefault(ending);

    /// <summary>How many conditions have this truth, and this kind and status where given.</summary>
    public int Conditions(Truth truth, ConditionKind? kind = null, Status? status = null) =>
        conditions
            .Where(entry => entry.Key.Truth == truth && entry.Key.Kind == (kind ?? entry.Key.Kind))
            .Where(entry => entry.Key.Status == (status ?? entry.Key.Status))
            .Sum(entry => entry.Value);

    public void Add(Tally other)
    {
        Merge(other.conditions, conditions);
        Merge(other.endings, endings);
        Discrepancies.AddRange(other.Discrepancies);
        Programs += other.Programs;
        RunsWithAnswers += other.RunsWithAnswers;
        Replayed += other.Replayed;
        Probes += other.Probes;
        AnswersCompared += other.AnswersCompared;
        RunsCompared += other.RunsCompared;
    }

    public void Write(TextWriter output)
    {
        output.WriteLine($"{Programs} programs, {endings.Values.Sum()} queries, {RunsWithAnswers} of them with answers");
        output.WriteLine(
            string.Join(", ", Enum.GetValues<Ending>().Select(ending => $"{Runs(ending)} {ending.ToString().ToLowerInvariant()}"))
        );
        output.WriteLine(
            $"{Replayed} counterexamples replayed, {Probes} probes, {AnswersCompared} answers compared with success patterns, "
                + $"{RunsCompared} runs compared with copies"
        );
        output.WriteLine();
        output.WriteLine(
            $"{"kind",-8}{"held",10}{"proved",10}{"violated",10}{"refuted",10}{"only by counterexample",25}{"not evaluated",16}"
        );
        foreach (ConditionKind? kind in Enum.GetValues<ConditionKind>().Cast<ConditionKind?>().Append(null))
        {
            output.WriteLine(
                $"{kind?.ToString().ToLowerInvariant() ?? "all",-8}"
                    + $"{Conditions(Truth.Held, kind),10}{Share(Truth.Held, kind, Status.Checked),10}"
                    + $"{Conditions(Truth.Violated, kind),10}{Share(Truth.Violated, kind, Status.False),10}"
                    + $"{Conditions(Truth.ViolatedByCounterexample, kind),25}{Conditions(Truth.Unknown, kind),16}"
            );
        }

        output.WriteLine();
        foreach (DiscrepancyKind kind in Enum.GetValues<DiscrepancyKind>().Where(kind => kind <= DiscrepancyKind.UnconfirmedFalse))
        {
            List<Discrepancy> found =
            [
                .. Discrepancies.Where(discrepancy => discrepancy.Kind == kind).OrderBy(discrepancy => discrepancy.Seed),
            ];
            output.WriteLine($"{kind}: {found.Count}");
            found.Take(DiscrepanciesShown).ToList().ForEach(discrepancy => output.WriteLine($"    {discrepancy}"));
        }

        output.WriteLine($"{Failures.Count()} failures");
    }

    private string Share(Truth truth, ConditionKind? kind, Status status) =>
        Conditions(truth, kind) is > 0 and var all ? $"{100.0 * Conditions(truth, kind, status) / all:F1}%" : "-";

    private static void Merge<TKey>(Dictionary<TKey, int> source, Dictionary<TKey, int> target)
        where TKey : notnull
    {
        foreach ((TKey key, int count) in source)
        {
            target[key] = target.GetValueOrDefault(key) + count;
        }
    }
}
