namespace Hiord.Tests.Verdicts;

/// <summary>A verdict does not change with the size of a table, and a limit that leaves a condition open is named.</summary>
public class LimitTests
{
    private const string Module = ":- module(m, [p/2]).";

    public static TheoryData<int> Sizes => [20, 48, 600, 3000];

    public static TheoryData<string, string[]> Limited =>
        new()
        {
            {
                "predicates that one closure may be",
                ["p(_, Y) :- t(F), call(F, Y), check(int(Y)).", .. Each(49, i => $"t(q{i})."), .. Each(49, i => $"q{i}({i}).")]
            },
            { "qualifiers", [$"p(_, Y) :- F = {Joined(9, _ => "m:", "")}q, call(F, Y), check(int(Y)).", "q(1)."] },
            { "in functor/3", ["p(_, _) :- functor(T, f, 65), arg(1, T, Y), check(var(Y))."] },
            { "in an arithmetic expression", [$"p(X, _) :- integer(X), Y is {Joined(70, _ => "X", " + ")}, check(int(Y))."] },
            { "parts in a term", [$"p(_, _) :- L = [a, {Joined(70, i => $"{i}", ", ")}], L = [Y|_], check(atm(Y))."] },
            { "facts in a table", ["p(_, _) :- t(X, Y), check(X == Y).", .. Each(60, i => $"t(k{i}, k{i}).")] },
            { "alternatives in a check/1", [$"p(_, _) :- read(X), check(({Joined(6, _ => "(int(X) ; atm(X))", ", ")}))."] },
            { "pairs of clauses", ["/*@ :- pred p(X, _) : int(X) + is_det. */", .. Each(210, i => $"p(X, _) :- X =:= {i}.")] },
        };

    [Theory]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(130)]
    public void TheLastAssertionIsVerified(int size) =>
        AssertAsMarked(
        [
            .. Each(size - 1, i => $"/*@ :- success p(X, Y) : (X = k{i}) => atm(Y). */ %~ success checked"),
            "/*@ :- success p(X, Y) : (X = last) => int(Y). */ %~ success false",
            "p(_, a).",
        ]);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void OneWrongFactIsAnError(int size) =>
        AssertAsMarked(
        [
            "/*@ :- pred p(X, Y) : (atm(X), var(Y)) => int(Y). */ %~ success false",
            .. Each(size, i => i == size - 2 ? $"p(k{i}, oops). %~ finding false-success" : $"p(k{i}, {i})."),
        ]);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void OneWrongFactBehindARuleIsAnError(int size) =>
        AssertAsMarked(
        [
            "/*@ :- pred p(X, Y) => int(Y). */ %~ success false",
            "p(X, Y) :- t(X, Y).",
            .. Each(size, i => i == size - 2 ? $"t(k{i}, oops)." : $"t(k{i}, {i})."),
        ]);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void AKeyedTableHasOneSolution(int size) =>
        AssertAsMarked(
            ["/*@ :- pred p(X, Y) : atm(X) + (is_det, no_choicepoints). */ %~ comp checked", .. Each(size, i => $"p(k{i}, {i}).")]);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void ATableWithATwoPartKeyHasOneSolution(int size) =>
        AssertAsMarked(["/*@ :- pred p(X, Y) : gnd(X) + is_det. */ %~ comp checked", .. Each(size, i => $"p({i / 10}-{i % 10}, {i}).")]);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void ARepeatedKeyOrAMissingRowIsNotProved(int size)
    {
        using ScratchProgram generated = new(
        [
            Module,
            "/*@ :- regtype c/1.", .. Each(size, i => $"c(k{i})."),
            ":- comp p(X, Y) : (c(X), var(Y)) + is_det.", ":- comp p(X, Y) : (c(X), var(Y)) + not_fails. */",
            .. Each(size, i => $"p(k{Math.Min(i, size - 2)}, {i})."),
        ]);
        Assert.Equal(2, generated.Verify().Result.Conditions.Count(one => one is { Kind: ConditionKind.Comp, Status: not Status.Checked }));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void AnEnumerationIsKept(int size) =>
        AssertAsMarked(
        [
            "/*@ :- regtype c/1.", .. Each(size, i => $"c(k{i})."),
            ":- pred p(X, Y) : (c(X), var(Y)) => c(Y) + det. */ %~ success checked; comp checked",
            "p(X, Y) :- next(X, Y).",
            .. Each(size, i => $"next(k{i}, k{(i + 1) % size})."),
        ]);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void AConstantSelectsItsRow(int size) =>
        AssertAsMarked(["p(_, _) :- t(k7, Y), check(Y = 7). %~ point checked", .. Each(size, i => $"t(k{i}, {i}).")]);

    [Theory]
    [MemberData(nameof(Limited))]
    public void ALimitThatLeavesAConditionOpenIsNamed(string limit, string[] lines)
    {
        using ScratchProgram generated = new([Module, .. lines]);
        CheckResult result = generated.Verify().Result;
        ConditionResult open = Assert.Single(result.Conditions, one => one.Kind is ConditionKind.Point or ConditionKind.Comp);
        Assert.Equal(Status.Check, open.Status);
        Assert.Contains(limit, open.Reason, StringComparison.Ordinal);
        Assert.Contains(result.Findings, finding => finding.Help?.Contains(limit, StringComparison.Ordinal) == true);
    }

    [Fact]
    public void EachPreConditionThatAnUnknownGoalLeavesOpenHasAFinding()
    {
        using ScratchProgram generated = new(
        [
            $":- module(m, [p/1, {Joined(6, i => $"q{i}/1", ", ")}]).",
            "p(G) :- call(G).",
            .. Each(6, i => $"/*@ :- pred q{i}(X) : int(X). */ q{i}(_)."),
        ]);
        CheckResult result = generated.Verify().Result;
        Assert.Contains(result.Findings, one => one.Rule.Name == "limit-reached" && one.Message.Contains("q5/1", StringComparison.Ordinal));
    }

    [Fact]
    public void AModeLineWithTooManyAlternativesIsReported()
    {
        using ScratchProgram generated = new(
            $"%!  p({Joined(11, i => $"+A{i}:atom|integer", ", ")}) is det.",
            $"p({Joined(11, _ => "_", ", ")}).");
        Assert.Contains(generated.Verify().Result.Findings, finding => finding.Rule.Name == "limit-reached");
    }

    private static IEnumerable<string> Each(int count, Func<int, string> line) => Enumerable.Range(0, count).Select(line);

    private static string Joined(int count, Func<int, string> part, string separator) => string.Join(separator, Each(count, part));

    private static void AssertAsMarked(string[] lines)
    {
        using ScratchProgram generated = new([Module, .. lines]);
        Assert.Empty(generated.Verify().Faults());
    }
}
