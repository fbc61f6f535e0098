using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Tests.Libraries;

/// <summary>A wrong library assertion is a wrong proof for every user, so each is tried on SWI-Prolog or GNU Prolog.</summary>
public class RealSystemTests
{
    // They would end the run.
    private static readonly string[] NeverRun = ["halt", "abort"];

    // Ciao's predicates that SWI-Prolog has under the same name with the same meaning.
    private static readonly string[] SharedWithSwi =
    [
        "lists:append/3",
        "lists:select/3",
        "lists:last/2",
        "hiordlib:maplist",
        "hiordlib:foldl/4",
        "hiordlib:foldl/5",
        "hiordlib:partition",
    ];

    [Fact]
    public void SwiClaimsHoldInSwiProlog()
    {
        Trial trial = new(Dialect.Swi);
        foreach ((string? library, Predicate predicate) in Subjects(Dialect.Swi))
        {
            trial.Add(library, predicate);
        }

        AssertKept(trial.RunOnSwi(), atLeast: 350);
    }

    // GNU Prolog cannot stop an endless search, so library(lists) is left to the other two trials.
    [Fact]
    public void IsoClaimsHoldInGnuProlog()
    {
        Trial trial = new(Dialect.Iso);
        foreach ((string? library, Predicate predicate) in Subjects(Dialect.Iso).Where(each => each.Library is null))
        {
            trial.Add(library, predicate);
        }

        AssertKept(trial.RunOnGnu(), atLeast: 60);
    }

    // What Ciao shares with ISO is tried on GNU Prolog. SWI-Prolog stands in for the rest, though it refuses other calls than Ciao.
    [Fact]
    public void CiaoClaimsHoldInTraditionalSwiProlog()
    {
        HashSet<(string, Span)> iso = [.. Described.All(Dialect.Iso).SelectMany(each => each.LibraryDeclarations).Select(Where)];
        Trial trial = new(Dialect.Ciao);
        foreach ((string? library, Predicate predicate) in Subjects(Dialect.Ciao))
        {
            if (
                library is null
                    ? StandardLibrary.For(Dialect.Swi).Builtin(predicate.Functor) is not null
                    : SharedWithSwi.Any(shared => $"{library}:{predicate}".StartsWith(shared, StringComparison.Ordinal))
            )
            {
                trial.Add(library, predicate, each => !iso.Contains(Where(each)));
            }
        }

        AssertKept(trial.RunOnSwi(), atLeast: 20);

        static (string, Span) Where(Declaration declaration) => (declaration.Place.File.Path, declaration.Place.Span);
    }

    [Fact]
    public void WrongClaimsAreCaught()
    {
        string[] wrong =
        [
            "safe(atom_length(A, _) : atm(A))",
            "needs(atom_length(A, _) : atm(A))",
            "success('=>'(atom_length(A, _), atm(A)))",
            "success('=>'(atom_length(A, N) : call(T, A), call(T, N)))",
            "comp(atom_length(_, _) + det)",
            "comp(atom_length(_, _) + multi)",
            "comp(atom_length(_, _) + fails)",
            "comp(atom_length(_, _) + raises)",
            "comp(atom_length(_, N) + reads(N))",
            "comp(member(_, _) + semidet)",
        ];
        Trial trial = new(Dialect.Swi);
        trial.AddFact("t_subject", "wrong", "user", "atom_length(_, _)", "[plain, plain]");
        trial.AddFact("t_subject", "wrong", "user", "member(_, _)", "[plain, plain]");
        Array.ForEach(wrong, claim => trial.AddFact("t_claim", "wrong", claim));

        // The right answers in the wrong order.
        trial.AddFact("t_model", "wrong", "member(X, [_|Rest])", "member(X, Rest)");
        trial.AddFact("t_model", "wrong", "member(X, [X|_])", "true");

        Assert.Equal(wrong.Length + 1, trial.RunOnSwi().Count(line => line.StartsWith("broken", StringComparison.Ordinal)));
    }

    // Claims that only make the analysis assume less cannot be broken, so a predicate with no other is left out.
    private static IEnumerable<(string? Library, Predicate Predicate)> Subjects(Dialect dialect) =>
        Described
            .Reachable(dialect)
            .Where(each =>
                !NeverRun.Contains(each.Predicate.Functor.Name)
                && each.Predicate.Module != StandardLibrary.For(dialect).Properties
                && (each.Predicate.Clauses.Count > 0 || !each.Predicate.LibraryDeclarations.All(IsOnlyACaution))
            );

    private static bool IsOnlyACaution(Declaration declaration) =>
        declaration.Term is Compound { Arguments: [Compound { Name: "+", Arguments: [_, Term global] }] }
        && global is Compound { Name: "mutates" };

    private static void AssertKept(List<string> report, int atLeast)
    {
        List<string> faults = [.. report.Where(line => line != "finished" && !line.StartsWith("tried", StringComparison.Ordinal))];
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(report.Count > atLeast, $"Only {report.Count} predicates were tried.");
    }
}
