using Hiord.Search;

namespace Hiord.Tests.Search;

/// <summary>Queries that change the database before they call the entry.</summary>
public sealed class SequenceSearchTests
{
    private const string Account = """
        :- dynamic funds/1.
        funds(100).
        /*@ :- pred withdraw(N) : positive_integer(N). */
        withdraw(N) :- retract(funds(B)), C is B - N, assertz(funds(C)).
        /*@ :- pred balance(B) => nnegint(B). */
        balance(B) :- funds(B).
        """;

    [Fact]
    public void TheCallsAreShrunk() =>
        Assert.Equal("Success by withdraw(101), balance(_)", Module("withdraw/1, balance/1", Account).Refutations("balance"));

    [Fact]
    public void APrivatePredicateIsNotCalled() => Assert.Empty(Module("balance/1", Account).Search("balance"));

    [Fact]
    public void AnExportThatIsNoEntryIsNotCalled()
    {
        Subject subject = Module("withdraw/1, balance/1", Account);
        CounterexampleSearch search = new(subject.Specification, subject.Oracle, Subject.Steps) { IsEntry = _ => false };

        Assert.Empty(search.Search(subject.Named("balance"), Subject.Everything));
    }

    [Theory]
    [InlineData("/*@ :- pred set(N) : nnegint(N). */ set(N) :- assertz(value(N)).", "")]
    [InlineData("set(_) :- assertz(value(-1)), fail.", "")]
    [InlineData("set(_) :- assertz(value(-1)), writeln(done).", "")]
    [InlineData("/*@ :- pred set(N) => atm(N). */ set(1) :- assertz(value(-1)).", "")]
    [InlineData("set(_) :- member(N, [-1, 1]), assertz(value(N)).", "Success by once(set(_)), get(_)")]
    public void ACallInFrontMustSucceedAndKeepItsAssertions(string setter, string expected) =>
        Assert.Equal(expected, Module("set/1, get/1", $"""
            :- dynamic value/1.
            {setter}
            /*@ :- pred get(N) : var(N) => nnegint(N). */
            get(N) :- value(N).
            """).Refutations("get"));

    [Theory]
    [InlineData("", "")]
    [InlineData("/*@ :- pred set(X) : atm(X). */", "Site _ is X + 1 by set(a), bump")]
    public void AnUnconstrainedValueInTheDatabaseRefutesNoBuiltin(string assertion, string expected) =>
        Assert.Equal(expected, Module("set/1, bump/0", $"""
            :- dynamic value/1.
            {assertion}
            set(X) :- assertz(value(X)).
            bump :- value(X), _ is X + 1.
            """).Refutations("bump"));

    [Fact]
    public void AnUnconstrainedCallInFrontIsArbitraryInput() =>
        Assert.True(Assert.Single(Module("set/1, get/1", """
            :- dynamic value/1.
            set(X) :- assertz(value(X)).
            /*@ :- pred get(N) : var(N) => nnegint(N). */
            get(N) :- value(N).
            """).Search("get")).HasArbitraryInput);

    [Fact]
    public void TheCallsShareNoVariable() =>
        Assert.Equal("Success by set(A,A), get(B,B)", Module("set/2, get/2", """
            :- dynamic value/0.
            /*@ :- prop same/2. same(X, X). */
            /*@ :- pred set(X, Y) : same(X, Y). */
            set(X, Y) :- var(X), X == Y, assertz(value).
            /*@ :- pred get(X, Y) : same(X, Y) => int(X). */
            get(X, Y) :- value, var(X), X == Y.
            """).Refutations("get"));

    private static Subject Module(string exports, string text) => new($":- module(subject, [{exports}]).\n{text}\n");
}
