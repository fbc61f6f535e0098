using Hiord.Differential.Generation;
using Hiord.Differential.Oracle;
using Hiord.Syntax;

namespace Hiord.Differential.Comparison;

/// <summary>Compares the verifier's verdicts on one program with its real runs.</summary>
/// <param name="oracle">Has the program's twin loaded.</param>
/// <param name="program">The program.</param>
/// <param name="observed">Its runs.</param>
/// <param name="tally">Is told the counts and the discrepancies.</param>
internal sealed class Judge(SwiOracle oracle, GeneratedProgram program, OracleRuns observed, Tally tally)
{
    // A condition that is violated only together with an earlier one neither held nor was the first.
    private readonly HashSet<Condition> violatedLater = [.. observed.Runs.SelectMany(run => run.Also)];

    public void Compare(ReportedVerdicts verdicts)
    {
        if (verdicts.Errors.Count > 0)
        {
            Note(DiscrepancyKind.InternalError, null, null, string.Join("; ", verdicts.Errors));
            return;
        }

        Dictionary<Condition, string> witnesses = Witnesses();
        Dictionary<Condition, string> replayed = [];
        foreach (Claim claim in verdicts.Conditions.Where(claim => claim.Counterexample is not null))
        {
            Replay(claim, replayed);
        }

        Dictionary<Condition, Claim> worst = verdicts
            .Conditions.GroupBy(claim => claim.Condition)
            .ToDictionary(group => group.Key, group => group.MaxBy(claim => (claim.Status, claim.Counterexample is not null))!);
        foreach ((Condition condition, string query) in witnesses.Where(witness => !worst.ContainsKey(witness.Key)))
        {
            Note(DiscrepancyKind.Unreported, condition, query);
        }

        bool hasFalseSite = worst.Values.Any(claim => claim is { Status: Status.False, Condition.Kind: ConditionKind.Site });
        foreach (Claim claim in worst.Values)
        {
            Weigh(claim, witnesses.GetValueOrDefault(claim.Condition), replayed.GetValueOrDefault(claim.Condition), hasFalseSite);
        }

        if (verdicts.Admits is { } admits)
        {
            CompareAnswers(admits);
        }
    }

    /// <summary>The shortest query that violates each condition first.</summary>
    private Dictionary<Condition, string> Witnesses()
    {
        Dictionary<Condition, string> witnesses = [];
        foreach ((Query query, Run run) in program.Queries.Zip(observed.Runs).OrderBy(pair => pair.First.Text.Length))
        {
            foreach (Condition condition in run.First)
            {
                witnesses.TryAdd(condition, query.Text);
            }
        }

        return witnesses;
    }

    private void Replay(Claim claim, Dictionary<Condition, string> replayed)
    {
        tally.Replayed++;
        string query = claim.Counterexample!;
        Run run;
        try
        {
            run = oracle.Replay(query);
        }
        catch (OracleException error)
        {
            Note(DiscrepancyKind.WrongCounterexample, claim.Condition, query, error.Message);
            return;
        }

        if (run.First.Contains(claim.Condition) || run.Also.Contains(claim.Condition))
        {
            replayed.TryAdd(claim.Condition, query);
            return;
        }

        string detail = run.First.Count == 0 ? $"its replay ended as {run.Ending}" : $"its replay violates {run.First[0]} first";

        // A closure that breaks its predicate property may be shown by calling it directly, where the twin has no check.
        bool showsClosure =
            run.First.Count == 0
            && query.StartsWith("random_", StringComparison.Ordinal)
            && claim.Reason?.Contains("conform", StringComparison.Ordinal) == true;
        DiscrepancyKind kind =
            run.Ending == Ending.Undecided || showsClosure ? DiscrepancyKind.UnconfirmedFalse : DiscrepancyKind.WrongCounterexample;
        Note(kind, claim.Condition, query, detail);
    }

    // What only the verifier's own counterexample violates counts in neither share, so that it cannot raise its own score.
    private void Weigh(Claim claim, string? witness, string? confirmedCounterexample, bool hasFalseSite)
    {
        Condition condition = claim.Condition;
        bool held = observed.Held.Contains(condition) && !violatedLater.Contains(condition);
        tally.Count(
            condition.Kind,
            claim.Status,
            witness is not null ? Truth.Violated
                : confirmedCounterexample is not null ? Truth.ViolatedByCounterexample
                : held ? Truth.Held
                : Truth.Unknown
        );
        DiscrepancyKind? kind = (claim.Status, witness) switch
        {
            (Status.Checked, not null) => DiscrepancyKind.WrongChecked,
            (Status.Check, not null) => DiscrepancyKind.Unrefuted,
            (Status.Check, null) when held => DiscrepancyKind.Unproved,

            // A calls condition is false by one of its sites, which is judged itself. That it held at others contradicts nothing.
            (Status.False, null) when claim.Counterexample is null && !violatedLater.Contains(condition) =>
                held && !(condition.Kind == ConditionKind.Calls && hasFalseSite)
                    ? DiscrepancyKind.ContradictedFalse
                    : DiscrepancyKind.UnconfirmedFalse,
            _ => null,
        };
        if (kind is { } found)
        {
            Note(found, condition, witness, claim.Reason);
        }
    }

    private void CompareAnswers(Func<Functor, Term[], bool> admits)
    {
        foreach ((Query query, Run run) in program.Queries.Zip(observed.Runs))
        {
            foreach ((Term[] arguments, string answer) in run.AnswerArguments.Zip(run.Answers))
            {
                tally.AnswersCompared++;
                if (!admits(new Functor(query.Entry.Signature.Name, arguments.Length), arguments))
                {
                    Note(DiscrepancyKind.AnswerNotAdmitted, null, query.Text, AnswerReader.Show(answer));
                    return;
                }
            }
        }
    }

    private void Note(DiscrepancyKind kind, Condition? condition, string? query, string? detail = null) =>
        tally.Discrepancies.Add(new Discrepancy(program.Seed, kind, condition, query, detail));
}
