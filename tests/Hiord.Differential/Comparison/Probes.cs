using System.Numerics;
using Hiord.Differential.Generation;
using Hiord.Differential.Oracle;
using Hiord.Syntax;

namespace Hiord.Differential.Comparison;

/// <summary>
/// Tests the inferred success patterns from outside. Each probe is a new entry that calls an old one and promises
/// what most observed answers have and one lacks. Nothing calls a probe, so none can be assumed in proving another.
/// </summary>
internal static class Probes
{
    private const int PerEntry = 2;

    public static void Compare(IVerifier verifier, GeneratedProgram program, OracleRuns observed, Tally tally)
    {
        List<string> lines = [.. program.Text.Split('\n')];
        List<(Condition Condition, string Query, string Promise)> probes = [];
        foreach (GeneratedPredicate entry in program.Exports)
        {
            List<(string Query, Term[] Arguments)> answers =
            [
                .. program
                    .Queries.Zip(observed.Runs)
                    .Where(pair => ReferenceEquals(pair.First.Entry, entry))
                    .SelectMany(pair => pair.Second.AnswerArguments.Select(arguments => (pair.First.Text, arguments))),
            ];
            foreach ((int index, Candidate candidate) in NearMisses(entry.Signature, [.. answers.Select(answer => answer.Arguments)]))
            {
                Signature probe = entry.Signature with { Name = $"probe_{probes.Count}" };
                lines[0] = lines[0].Replace("[", $"[{probe.Indicator},", StringComparison.Ordinal);
                lines.Add($"/*@ :- prop {probe.Name}_range/1. {probe.Name}_range(X) :- int(X), {candidate.Bound ?? "X >= 0"}. */");
                lines.Add(new GeneratedAssertion("entry", entry.EntryCondition, null, null).Write(probe.Head));
                string promise = candidate
                    .Template.Replace("range", $"{probe.Name}_range", StringComparison.Ordinal)
                    .Replace("#", Signature.Parameter(index), StringComparison.Ordinal);
                lines.Add(new GeneratedAssertion("success", null, promise, null).Write(probe.Head));
                string query = answers.First(answer => !candidate.Holds(answer.Arguments[index])).Query;
                probes.Add((new Condition(ConditionKind.Success, lines.Count), query, $"{promise} {candidate.Bound}".TrimEnd()));
                lines.Add($"{probe.Head} :- {entry.Signature.Head}.");
            }
        }

        if (probes.Count == 0)
        {
            return;
        }

        tally.Probes += probes.Count;
        ReportedVerdicts verdicts = verifier.Verify(string.Join('\n', lines) + "\n");
        tally.Discrepancies.AddRange(
            verdicts.Errors.Count > 0
                ? [new Discrepancy(program.Seed, DiscrepancyKind.InternalError, null, null, $"with probes: {verdicts.Errors[0]}")]
                : probes
                    .Where(probe => !verdicts.Conditions.Any(claim => claim.Condition == probe.Condition && claim.Status != Status.Checked))
                    .Select(probe => new Discrepancy(
                        program.Seed,
                        DiscrepancyKind.AnswerNotAdmitted,
                        null,
                        probe.Query,
                        $"the probe {probe.Promise} is proved"
                    ))
        );
    }

    private static IEnumerable<(int Index, Candidate Candidate)> NearMisses(Signature entry, List<Term[]> answers) =>
        Enumerable
            .Range(0, entry.Arguments.Count)
            .Where(index => entry.Arguments[index] < Sort.Step)
            .SelectMany(index =>
                Candidates([.. answers.Select(answer => answer[index])])
                    .Select(candidate => (index, candidate, Kept: answers.Count(answer => candidate.Holds(answer[index]))))
            )
            .Where(scored => scored.Kept < answers.Count)
            .OrderByDescending(scored => (scored.index == entry.Inputs.Count && scored.Kept > 0, scored.Kept))
            .Take(PerEntry)
            .Select(scored => (scored.index, scored.candidate));

    private static List<Candidate> Candidates(List<Term> values)
    {
        List<Candidate> simple =
        [
            new("var", term => term is Variable),
            new("nonvar", term => term is not Variable),
            new("ground", IsGround),
            new("int", term => term is IntegerTerm),
            new("num", term => term is IntegerTerm or FloatTerm),
            new("atm", term => term is Atom),
        ];
        List<BigInteger> integers =
        [
            .. values.SelectMany(value => Elements(value) ?? [value]).OfType<IntegerTerm>().Select(term => term.Value),
        ];
        if (integers.Count > 0)
        {
            (BigInteger least, BigInteger most) = (integers.Min(), integers.Max());
            simple.Add(new("range", term => term is IntegerTerm integer && integer.Value > least, $"X > {least}"));
            simple.Add(new("range", term => term is IntegerTerm integer && integer.Value < most, $"X < {most}"));
        }

        return
        [
            new("list(#)", term => Elements(term) is not null),
            .. simple.Select(known => known with { Template = $"{known.Template}(#)" }),
            .. simple.Select(known => new Candidate(
                $"list({known.Template},#)",
                term => Elements(term)?.All(known.Holds) == true,
                known.Bound
            )),
        ];
    }

    private static bool IsGround(Term term) => term is Compound compound ? compound.Arguments.All(IsGround) : term is not Variable;

    private static List<Term>? Elements(Term term)
    {
        List<Term> elements = [];
        for (; term is Compound { Name: Compound.ListCell, Arguments: [var head, var tail] }; term = tail)
        {
            elements.Add(head);
        }

        return term is Atom { Name: Atom.EmptyList } ? elements : null;
    }

    private sealed record Candidate(string Template, Func<Term, bool> Holds, string? Bound = null);
}
