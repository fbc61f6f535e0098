namespace Hiord.Tests.Search;

public sealed class PropertyTesterTests
{
    private static readonly Subject Ciao = new("""
        :- module(_, [], [assertions, regtypes, fsyntax, hiord, dynamic]).
        :- prop sorted/1.
        sorted([]).
        sorted([X]) :- int(X).
        sorted([X,Y|T]) :- int(X), int(Y), X =< Y, sorted([Y|T]).
        same(X, X).
        second(a).
        second(_).
        committed(a) :- !.
        committed(_).
        not_a(X) :- \+ X = a.
        local(X) :- Y = X, var(Y).
        successor(X) :- int(Y), X =:= Y + 1.
        loops(X) :- loops(X).
        prints(X) :- display(X).
        positive(X) :- X > 0.
        cyclic(X) :- X = f(X).
        halved(X) :- Y is X / 2, flt(Y).
        :- dynamic known/1.
        known(a).
        step := { :- pred _(X,Y) : int(X) => int(Y). }.
        """)
    { Oracle = Subject.Conforming(["inc"], "odd") };

    [Theory]
    [InlineData("int(3)", true)]
    [InlineData("int(a)", false)]
    [InlineData("int(X)", false)]
    [InlineData("list([1,X])", true)]
    [InlineData("list([1|X])", false)]
    [InlineData("list(list(int), [[1],[]])", true)]
    [InlineData("list(int, [1,X])", false)]
    [InlineData("sorted([1,2,2])", true)]
    [InlineData("sorted([2,1])", false)]
    [InlineData("sorted(X)", false)]
    [InlineData("same(X,X)", true)]
    [InlineData("same(X,Y)", false)]
    [InlineData("second(X)", true)]
    [InlineData("committed(X)", false)]
    [InlineData("not_a(X)", false)]
    [InlineData("not_a(b)", true)]
    [InlineData("local(X)", true)]
    [InlineData("atm([])", true)]
    [InlineData("halved(1)", true)]
    [InlineData("evaluable(1+2*3)", true)]
    [InlineData("evaluable(1+a)", false)]
    [InlineData("evaluable(1+X)", false)]
    [InlineData("compat(list(int,[1,X|T]))", true)]
    [InlineData("compat(list(int,[a|T]))", false)]
    [InlineData("compat(int(X))", true)]
    [InlineData("compat(sorted([2,1,X]))", false)]
    [InlineData("step(inc)", true)]
    [InlineData("list(step,[inc,other])", false)]
    [InlineData("step(X)", false)]
    [InlineData("step(3)", false)]
    public void Decides(string literal, bool holds) => Assert.Equal(holds, Ciao.Holds(literal));

    [Theory]
    [InlineData("step(odd)")]
    [InlineData("list(step,[inc,odd])")]
    [InlineData("undefined(a)")]
    [InlineData("loops(a)")]
    [InlineData("prints(a)")]
    [InlineData("positive(a)")]
    [InlineData("cyclic(X)")]
    [InlineData("successor(3)")]
    [InlineData("halved(2)")]
    [InlineData("known(a)")]
    [InlineData("compat(sorted([5,X]))")]
    [InlineData("compat(not_a(X))")]
    public void DoesNotGuess(string literal) => Assert.Null(Ciao.Holds(literal));

    [Fact]
    public void FollowsTheDialect()
    {
        Subject swi = new(":- module(subject, []).\n/*@ :- prop halved/1. halved(X) :- Y is X / 2, int(Y). */");

        Assert.False(swi.Holds("atm([])"));
        Assert.True(swi.Holds("halved(2)"));
        Assert.False(swi.Holds("halved(1)"));
    }

    [Fact]
    public void CopesWithLongAndDeepTerms()
    {
        Assert.True(Ciao.Holds($"list(int, [{string.Join(",", Enumerable.Range(0, 2000))}])"));
        Assert.True(Ciao.Holds($"nonvar([{string.Join(",", Enumerable.Repeat("X", 50_000))}])"));
        Assert.Null(Ciao.Holds($"ground({string.Join("+", Enumerable.Repeat("X", 900))})"));
    }
}
