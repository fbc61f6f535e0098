using Hiord.Differential.Generation;
using Hiord.Differential.Oracle;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Search;
using Hiord.Search.Violations;
using Hiord.Syntax;
using Xunit.Abstractions;

namespace Hiord.Tests.Search;

/// <summary>The search alone, with no analysis before it, against random testing in SWI-Prolog.</summary>
public sealed class RandomProgramTests(ITestOutputHelper output)
{
    private const int ProgramCount = 30;

    [Theory]
    [InlineData(1, ProgramCount)]
    public void FindsWhatRandomTestingFindsAndNothingFalse(int firstSeed, int count)
    {
        using SwiOracle oracle = new();
        (int violated, int refuted) = (0, 0);
        List<string> wrong = [];
        for (int seed = firstSeed; seed < firstSeed + count; seed++)
        {
            GeneratedProgram program = ProgramGenerator.Generate(seed);
            OracleRuns observed = oracle.Observe(program);
            Subject subject = new(program.Text) { Oracle = Conforms };
            CounterexampleSearch search = new(subject.Specification, subject.Oracle, Subject.Steps);
            HashSet<Condition> found = [];
            foreach (Violation violation in subject.Module.Exports.Values.SelectMany(entry => search.Search(entry, Subject.Everything)))
            {
                Condition condition = new(
                    violation.Target.Kind,
                    violation.Target.Place.File.Position(violation.Target.Place.Span.Start).Line
                );
                Run replay = oracle.Replay(violation.Query);
                found.Add(condition);

                // A direct call of the one erratic closure shows its wrong answer, and passes no site.
                bool isDirect = violation.Query.Contains(":erratic(0,", StringComparison.Ordinal);
                if (!replay.First.Contains(condition) && replay.Ending != Hiord.Differential.Oracle.Ending.Undecided && !isDirect)
                {
                    wrong.Add(
                        $"seed {seed}: {violation.Query} does not violate {condition}: {replay.Ending} {string.Join(",", replay.First)}"
                    );
                }
            }

            foreach (var witnesses in program.Queries.Zip(observed.Runs).Where(MayBeRefuted).GroupBy(run => run.Second.First[0]))
            {
                violated++;
                refuted += found.Contains(witnesses.Key) ? 1 : 0;
                if (!found.Contains(witnesses.Key))
                {
                    var shortest = witnesses.MinBy(run => run.First.Text.Length);
                    output.WriteLine($"seed {seed}: missed {witnesses.Key}, {shortest.Second.Ending} by {shortest.First.Text}");
                }
            }
        }

        output.WriteLine($"refuted {refuted} of {violated}");
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
        Assert.InRange(refuted, violated * 4 / 5, violated);
    }

    /// <summary>A built-in's error refutes its site only from an entry with a pre-condition.</summary>
    private static bool MayBeRefuted((Hiord.Differential.Generation.Query Query, Run Run) tried) =>
        tried.Run.First.Count > 0
        && (tried.Run.Ending != Hiord.Differential.Oracle.Ending.Misused || tried.Query.Entry.EntryCondition != "true");

    /// <summary>The generator's closures have their types by construction.</summary>
    private static Verdict Conforms(Term literal, Module module, Module writer)
    {
        Compound property = (Compound)literal;
        string wanted = property.Name switch
        {
            "step" => "int int",
            "namer" => "int atm",
            _ => string.Join(' ', property.Arguments[..2].Select(type => TermWriter.Write(type))),
        };
        string? type = property.Arguments[^1] switch
        {
            Atom { Name: "inc" or "square" } or Compound { Name: "add", Arguments: [IntegerTerm] } => "int int",
            Atom { Name: "sign_name" } => "int atm",
            Atom { Name: "shout" } => "atm atm",
            Compound { Name: "add", Arguments: [Atom] } => "none",
            _ => null,
        };
        return type is null ? Verdict.Maybe
            : type == wanted ? Verdict.Yes
            : Verdict.No;
    }
}
