using Hiord.Differential.Comparison;
using Hiord.Differential.Generation;
using Hiord.Differential.Oracle;

namespace Hiord.Tests.Differential;

public sealed class OracleTests
{
    [Theory]
    [InlineData("int(A)", "int(B)", null, "p(X,X)", "p(1,_)", "Finished")]
    [InlineData("int(A)", "int(B)", null, "p(X,X)", "p(a,_)", "Outside")]
    [InlineData(null, "int(B)", null, "p(_,_)", "p(1,_)", "Violated success on line 3")]
    [InlineData(null, "list(B)", null, "p(_,[a|_])", "p(1,_)", "Violated success on line 3")]
    [InlineData(null, "list(var,B)", null, "p(_,[_,_])", "p(1,_)", "Finished")]
    [InlineData(null, "identical(A,B)", null, "p(_,_)", "p(_,_)", "Violated success on line 6")]
    [InlineData(null, "identical(A,B)", null, "p(X,X)", "p(_,_)", "Finished")]
    [InlineData(null, null, "is_det", "p(_,Y) :- {member(Y,[a,b])}", "p(1,_)", "Violated comp on line 3")]
    [InlineData(null, null, "det", "p(_,Y) :- {member(Y,[a,b])}", "p(1,a)", "Finished")]
    [InlineData(null, null, "not_fails", "p(a,_)", "p(1,_)", "Violated comp on line 3")]
    [InlineData("int(A)", null, null, "p(_,_) :- {catch({?p(a,_)},_,true)}", "p(1,_)", "Violated site on line 6, calls on line 3")]
    [InlineData("int(A)", null, null, "p(_,_) :- {maplist(p,[a],_)}", "p(1,_)", "Violated site on line 5, calls on line 3")]
    [InlineData(null, null, null, "p(X,_) :- {check(int(X))}", "p(a,_)", "Violated point on line 5")]
    [InlineData(null, null, null, "p(X,Y) :- {findall(Z,{Z is X + 1},Y)}", "p(a,_)", "Misused site on line 6")]
    [InlineData(null, null, null, "p(X,Y) :- {catch({?Y is X + 1},_,true)}", "p(a,_)", "Finished")]
    [InlineData(null, null, null, "p(X,Y) :- {catch({Y is X + 1},oops,true)}", "p(a,_)", "Misused site on line 6")]
    [InlineData(null, null, null, "p(X,Y) :- {freeze(X,{Y is X + 1})}, {X = a}", "p(_,_)", "Misused site on line 6")]
    [InlineData(null, null, null, "p(X,Y) :- {Y is 1 // X}", "p(0,_)", "Raised")]
    [InlineData(null, null, null, "p(X,f(X))", "p(X,X)", "Cyclic")]
    [InlineData(null, null, null, "p(X,Y) :- {memberchk(X,Y)}", "p(f(X),X)", "Cyclic")]
    [InlineData(null, "identical(A,B)", null, "p(X,f(X))", "p(_,_)", "Violated success on line 6")]
    [InlineData(null, null, null, "p(X,Y) :- {catch({?p(X,Y)},_,true)}", "p(1,_)", "Exhausted")]
    [InlineData("step(A)", null, null, "p(F,Y) :- {call(F,a,Y)}", "p(outside:same,_)", "Violated site on line 6")]
    [InlineData("step(A)", null, null, "p(F,Y) :- {call(F,1,Y)}", "p(outside:parity,_)", "Outside")]
    public void A_run_ends_at_the_first_violation(string? pre, string? post, string? global, string clause, string query, string expected)
    {
        using SwiOracle oracle = new();
        Run run = oracle.Observe(SmallProgram.Make(new GeneratedAssertion("pred", pre, post, global), clause, query)).Runs[0];
        Assert.Equal(expected, $"{run.Ending} {string.Join(", ", run.First)}".TrimEnd());
    }

    [Fact]
    public void Each_query_starts_from_the_initial_database()
    {
        using SwiOracle oracle = new();
        GeneratedProgram program = SmallProgram.Make(
            new GeneratedAssertion("pred", null, null, null),
            "p(X,Y) :- {assertz(fact(X))}, {findall(Z,{fact(Z)},Y)}",
            "p(1,_)",
            "p(f(_),_)"
        );
        Assert.Equal(
            ["p(1,[1])", "p(f(_0),[f(_1)])"],
            oracle.Observe(program).Runs.SelectMany(run => run.Answers).Select(AnswerReader.Show)
        );
    }

    [Fact]
    public void Twins_answer_as_their_plain_programs_and_most_assertions_hold()
    {
        Tally tally = new Campaign(null) { Programs = 100, Jobs = 1 }.Run();
        Assert.Empty(tally.Failures);
        Assert.InRange(tally.RunsCompared, 2000, int.MaxValue);
        int held = tally.Conditions(Truth.Held, ConditionKind.Success);
        Assert.InRange(100 * held / (held + tally.Conditions(Truth.Violated, ConditionKind.Success)), 55, 80);
        Assert.All(Enum.GetValues<ConditionKind>(), kind => Assert.NotEqual(0, tally.Conditions(Truth.Violated, kind)));
    }

    [Fact]
    public void A_seed_always_gives_the_same_program()
    {
        Assert.Equal(ProgramGenerator.Generate(7).Twin, ProgramGenerator.Generate(7).Twin);
        Assert.NotEqual(ProgramGenerator.Generate(7).Twin, ProgramGenerator.Generate(8).Twin);
    }
}
