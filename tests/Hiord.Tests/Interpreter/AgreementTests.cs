using System.Diagnostics;
using Hiord.Differential.Comparison;
using Hiord.Interpreter.Builtins;
using Hiord.Interpreter.Runtime;
using Hiord.Search.Compiled;
using Hiord.Syntax;
using Hiord.Tests.Search;

namespace Hiord.Tests.Interpreter;

/// <summary>Whatever the interpreter answers or raises, SWI-Prolog does too.</summary>
public sealed class AgreementTests
{
    private const int MostAnswers = 8;

    private const string Runner = """
        :- module(subject, [run/2]).
        :- use_module(library(dcg/basics)).
        :- style_check(-singleton).
        run(N, Error-Goal) :- goal(N, Goal), catch(Goal, Ball, ( Ball = error(Formal, _) -> Error = Formal ; Error = Ball )).

        """;

    // Three dots stand for a part that the interpreter does not model.
    private const string Comparer = """
        main :- forall(expected(N, Answers, Extent), ignore(( \+ agrees(N, Answers, Extent), report(N, Answers) ))), writeln(done).
        agrees(N, Answers, Extent) :-
            length(Answers, Count),
            ( Extent == all -> Most is Count + 1 ; Most = Count ),
            real(N, Most, Real),
            mapsubterms(['...', _]>>true, Answers, Pattern),
            ( Pattern == Answers -> maplist(=@=, Answers, Real) ; Pattern = Real ).
        real(N, Most, Real) :-
            retractall(subject:f(_)), retractall(subject:g(_,_)), assertz(subject:f(1)), assertz(subject:f(2)),
            findall(run(N, Plain), ( limit(Most, run(N, Answer)), copy_term_nat(Answer, Plain) ), Real).
        report(N, Answers) :- real(N, 9, Real), subject:goal(N, Goal), format("~q~n  ours ~q~n  real ~q~n", [Goal, Answers, Real]).

        """;

    [Fact]
    public void EveryBuiltinAgrees()
    {
        RandomGoals random = new();
        Subject empty = new(":- module(subject, []). :- use_module(library(dcg/basics)).");
        Functor[] builtins = [.. StandardBuiltins.Table.Functors.Order().Where(functor =>
            empty.Specification.Project.Resolve(empty.Module, functor) is not null && functor is not { Name: ">>", Arity: > 4 })];
        (Functor Builtin, string Goal)[] goals =
        [
            .. builtins.SelectMany(builtin =>
                Enumerable.Range(0, builtin.Name == "is" ? 2500 : 150).Select(_ => (builtin, random.Call(builtin))).Distinct()),
        ];

        bool[] answered = Compare([.. goals.Select(goal => goal.Goal)]);

        Assert.True(builtins.Length > 140);
        Assert.Empty(builtins.Except(goals.Where((_, i) => answered[i]).Select(goal => goal.Builtin)));
        Assert.InRange(answered.Count(yes => yes), goals.Length / 3, goals.Length);
    }

    [Fact]
    public void TreesAgreeNodeForNode()
    {
        RandomGoals random = new();
        string[] goals = [.. Enumerable.Range(0, 600).Select(_ => random.TreeHistory())];

        Assert.All(Compare(goals), Assert.True);
    }

    [Fact]
    public void EveryCharacterTypeAgrees()
    {
        string[] goals =
            [.. RandomGoals.CharacterTypes.SelectMany(type => Enumerable.Range(0, 128).Select(i => $"code_type({i}, {type})"))];

        Assert.Contains(true, Compare(goals));
    }

    [Theory]
    [InlineData("X is log(8) / log(2), X > 2.9, X < 3.1", true)]
    [InlineData("0 is floor(sin(1))", true)]
    [InlineData("log(1) =:= 0", true)]
    [InlineData("_ is floor(log(8) / log(2))", false)]
    [InlineData("exp(log(2)) >= 2", false)]
    [InlineData("X is sin(1), Y is sin(1), X == Y", false)]
    [InlineData("X is sin(1), X = 0.8414709848078965", false)]
    [InlineData("_ is sign(exp(1) - e)", false)]
    [InlineData("X is 2.0 ** 2, atom_length(X, _)", false)]
    public void ARunThatDependsOnTheLastDigitsOfAFunctionIsDropped(string goal, bool runs)
    {
        Subject subject = new(":- module(subject, []).");

        RunEnding ending = subject.Run(new CodeCache(subject.Specification), $"call(({goal}))", 1).Ending;

        Assert.Equal(runs ? RunEnding.Stopped : RunEnding.Dropped, ending);
    }

    [Fact]
    public void ControlAgrees()
    {
        RandomGoals random = new();
        string[] goals = [.. Enumerable.Range(0, 3000).Select(i => random.Control(1 + (i % 3))).Distinct()];

        Assert.InRange(Compare(goals).Count(yes => yes), goals.Length / 2, goals.Length);
    }

    /// <summary>Fails on a disagreement, and tells which goals gave an answer or raised an error.</summary>
    private static bool[] Compare(string[] goals)
    {
        string program = Runner + RandomGoals.Program + string.Concat(goals.Select((goal, i) => $"goal({i}, {goal}).\n"));
        Subject subject = new(program);
        CodeCache code = new(subject.Specification);
        (List<string> Answers, RunEnding Ending)[] runs = [.. goals.Select((_, i) => subject.Run(code, $"run({i}, _)", MostAnswers))];

        using ScratchFolder folder = new();
        folder.Write("subject.pl", program);
        string script = folder.Write("compare.pl",
            ":- use_module(subject).\n:- style_check(-singleton).\n" + Comparer + string.Concat(runs.Select((run, i) =>
            run.Ending == RunEnding.Exhausted || run.Answers.Count > 0
                ? $"expected({i}, [{string.Join(",", run.Answers)}], {(run.Ending == RunEnding.Exhausted ? "all" : "first")}).\n"
                : "")));
        using Process swipl =
            Process.Start(new ProcessStartInfo("swipl", ["-q", "-f", "none", "--no-packs", "-g", "main", "-t", "halt", script])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            })!;
        swipl.StandardInput.Close();
        string output = swipl.StandardOutput.ReadToEnd().Trim();
        Assert.True(output == "done", output);
        return [.. runs.Select(run => run.Answers.Count > 0)];
    }
}
