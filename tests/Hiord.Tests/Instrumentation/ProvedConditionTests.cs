using Hiord.Tools.Instrumentation.Targets;

namespace Hiord.Tests.Instrumentation;

/// <summary>What the verifier proves must leave the copy, and what it leaves open must stay.</summary>
public class ProvedConditionTests
{
    private const string Counter = """
        :- module(main, [count/2]).
        /*@ :- pred count(N,Sum) : int(N) => int(Sum).
            :- pred loop(N,Sum0,Sum) : (int(N), int(Sum0)) => int(Sum). */
        count(N, Sum) :- loop(N, 0, Sum).
        loop(N, Sum0, Sum) :- ( N =< 0 -> Sum = Sum0 ; check(int(N)), M is N - 1, Sum1 is Sum0 + 1, loop(M, Sum1, Sum) ).
        """;

    [Fact]
    public void AProvedLoopRunsInConstantSpaceBehindOneBorderCheck()
    {
        using Sandbox program = new(Counter);
        program.Expect(
            InstrumentTarget.Swi,
            """
            count(500000,_) ==> [count(500000,500000)]
            count(a,_) ==> violated(calls,count/2,2)
            """,
            everything: false
        );
        Assert.DoesNotContain("loop$", program.Instrument(InstrumentTarget.Swi, everything: false).Files[0].Text);
        Assert.Contains("loop$", program.Instrument(InstrumentTarget.Swi, everything: true).Files[0].Text);
    }

    [Fact]
    public void AProvedCallSkipsTheBorderOfItsOwnModuleAndOfAnother()
    {
        using Sandbox program = new(
            """
            :- module(main, [run/1]).
            :- use_module(sizes).
            run(N) :- size([1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20], N).
            """,
            (
                "sizes.pl",
                """
                :- module(sizes, [size/2]).
                /*@ :- pred size(Xs,N) : list(int,Xs) => int(N). */
                size([], 0).
                size([_|Xs], N) :- size(Xs, M), N is M + 1.
                """
            ),
            ("outside.txt", "cost(C) :- run(_), statistics(inferences, A), run(_), statistics(inferences, B), C is B - A.")
        );
        Assert.Equal(
            program.RunPlain(InstrumentTarget.Swi, ["cost(_)"]),
            program.Run(InstrumentTarget.Swi, ["cost(_)"], everything: false)
        );
        Assert.NotEqual(
            program.RunPlain(InstrumentTarget.Swi, ["cost(_)"]),
            program.Run(InstrumentTarget.Swi, ["cost(_)"], everything: true)
        );
    }

    [Theory]
    [InlineData("Swi")]
    [InlineData("Gnu")]
    public void OpenSitesAndWeakConformersStayChecked(string target)
    {
        using Sandbox program = new(
            """
            :- module(_, [strong/1, weak/2, wrong/1, pass/1, outside/2], [assertions, regtypes, fsyntax, hiord]).
            step := { :- pred _(X,Y) : int(X) => int(Y). }.
            :- pred inc(X,Y) : int(X) => int(Y).
            inc(X, Y) :- Y is X + 1.
            :- pred halve(X,Y) : num(X) => num(Y).
            halve(X, Y) :- ( 0 =:= X mod 2 -> Y is X // 2 ; Y is X / 2.0 ).
            :- pred name_of(X,Y) : atm(X) => atm(Y).
            name_of(X, X).
            :- pred apply_to(F,X,Y) : (step(F), int(X)) => int(Y).
            apply_to(F, X, Y) :- F(X, Y).
            strong(Y) :- apply_to(inc, 1, Y).
            :- pred weak(X,_) : int(X).
            weak(X, Y) :- apply_to(halve, X, Y).
            wrong(Y) :- apply_to(name_of, 1, Y).
            pass(X) :- maplist_one(X).
            maplist_one(X) :- inc(X, _).
            :- pred run(F,X) : step(F).
            run(F, X) :- F(X, _).
            outside(X, _) :- run(inc, X).
            """
        );
        program.Expect(
            Enum.Parse<InstrumentTarget>(target),
            """
            strong(_) ==> [strong(2)]
            weak(4,_) ==> [weak(4,2)]
            weak(3,_) ==> violated(success,halve/2,2)
            wrong(_) ==> violated(calls,apply_to/3,9)
            pass(1) ==> [pass(1)]
            pass(a) ==> violated(calls,inc/2,3)
            outside(a,_) ==> violated(calls,inc/2,2)
            """,
            everything: false
        );
    }
}
