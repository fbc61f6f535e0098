using Hiord.Search;
using Hiord.Search.Violations;

namespace Hiord.Tests.Search;

public sealed class WitnessSearchTests
{
    private static readonly Subject Program = new("""
        :- module(_, [answers/2], [assertions, regtypes, fsyntax, hiord]).
        :- regtype verb/1.
        verb := get | put.
        :- regtype code/1.
        code := ok | gone.
        handler := { :- pred _(V,C) : verb(V) => code(C). }.
        mapper(A,B) := { :- pred _(X,Y) : A(X) => B(Y). }.
        :- pred answers(X,Y) : int(X) => atm(Y).
        answers(X, big) :- X > 300.
        :- pred never(X,Y) : int(X) => atm(Y).
        never(X, odd) :- 1 =:= (2 * X) mod 2.
        :- pred lies(X,Y) : int(X) => atm(Y).
        lies(X, X).
        reply(get, ok).
        reply(put, okay).
        right(get, ok).
        tag(T, X, Y) :- ( X < 0 -> Y = T ; Y = X ).
        """);

    [Theory]
    [InlineData("answers", "answers(301,_)")]
    [InlineData("never", null)]
    [InlineData("lies", null)]
    public void FindsARealSuccess(string name, string? query) => Assert.Equal(
        query,
        new WitnessSearch(Program.Specification, Program.Oracle).FindSuccess(Program.Named(name),
            Program.Specification.AssertionsOf(Program.Named(name))[0]));

    [Theory]
    [InlineData("reply", "handler(reply)", "subject:reply(put,_)")]
    [InlineData("right", "handler(right)", null)]
    [InlineData("tag(none)", "mapper(int,int,F)", "subject:tag(none,-1,_)")]
    [InlineData("tag(0)", "mapper(int,int,F)", null)]
    [InlineData("tag(0)", "mapper(int,atm)", "subject:tag(0,0,_)")]
    [InlineData("tag(Unknown)", "mapper(int,int,F)", null)]
    public void FindsABreach(string closure, string literal, string? query) => Assert.Equal(query, Breach(closure, literal)?.Query);

    [Fact]
    public void ABreachNamesItsAnswerAndClause()
    {
        Violation breach = Breach("reply", "handler(reply)")!;

        Assert.Equal("reply(put,okay)", breach.Observed);
        Assert.Same(Program.Named("reply").Clauses[1], breach.Clause);
    }

    private static Violation? Breach(string closure, string literal) =>
        new WitnessSearch(Program.Specification, Program.Oracle).FindBreach(Program.Parse(closure), Program.Module, Program.Parse(literal),
            Program.Module);
}
