using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Tests.Loading.Loaded;

namespace Hiord.Tests.Loading;

/// <summary>Holds what we make of the project's own expansion hooks against what the installed <c>swipl</c> does.</summary>
public sealed class HookTests
{
    private const string Header = ":- module(a, []).\n";

    /// <summary>The predicates whose names start with <c>p</c> are compared.</summary>
    [Theory]
    [InlineData("""
        p(before).
        term_expansion(p(X), [p(f(X)), [], [p(g(X))], (:- dynamic(pd/1))]).
        term_expansion(gone, []).
        term_expansion(rule(N), (p2(N) --> q(N), r)).
        p(1).
        gone.
        rule(x).
        """)]
    [InlineData("""
        system:term_expansion(p(u(X)), p(s(X))).
        user:term_expansion(p(m(X)), [p(u(X)), p(m(X))]).
        term_expansion(p(X), p(two(X))) :- atom(X).
        term_expansion(p(1), P, p(m(four)), P).
        term_expansion(p(2), _) :- !, fail.
        term_expansion(p(N), p(m(N))) :- integer(N).
        p(1). p(2). p(3). p(a).
        """)]
    [InlineData("""
        :- dynamic seen/1.
        term_expansion(item(X), []) :- assertz(seen(X)).
        term_expansion(end_of_file, [p(Xs, M), end_of_file]) :- findall(X, seen(X), Xs), prolog_load_context(module, M).
        item(a). item(b).
        """)]
    [InlineData("""
        known(1).
        term_expansion(count(K), p(K, N)) :- aggregate_all(count, known(_), N).
        count(early).
        known(2).
        count(late).
        """)]
    [InlineData("""
        :- assertz((term_expansion(twice(X), p(X, Y)) :- Y is 2 * X)).
        twice(4).
        """)]
    [InlineData("""
        :- use_module(library(apply)).
        :- meta_predicate own(0, ?).
        own(_, _).
        goal_expansion(a(X), b(X)).
        goal_expansion(b(X), (c(X, Y), d(Y))).
        goal_expansion(e(X), (log(X), e(X))).
        goal_expansion(f(X), f(X)).
        goal_expansion(f(X), g(1, X)).
        goal_expansion(test(X), (t(X) -> u)).
        p1(X) :- a(X), ( \+ f(X) -> e(X) ; findall(Y, f(Y), X) ).
        p2(X) :- own(f(X), f(X)), maplist(f, X), data(f(X)), call(f(X)).
        p3(X, L) :- setof(Y, X^f(Y), L), other:f(X).
        p4(X) :- test(X) ; v.
        p5 --> f, k.
        """)]
    public void GivesTheClausesThatSwiPrologDoes(string text)
    {
        static List<string> Listed(Module module) =>
        [
            .. module.Predicates.Values.Where(each => each.Functor.Name[0] == 'p' && each.Clauses.Count > 0)
                .Select(each => each.Listing()).Order(StringComparer.Ordinal),
        ];
        const string ListAll =
            "forall((current_predicate(N, a:H), sub_atom(N, 0, _, _, p), \\+ predicate_property(a:H, imported_from(_)), clause(a:H, B)), "
            + "portray_clause((H :- B)))";
        Module ours = One(Header + text).In();
        Assert.NotEmpty(Listed(ours));
        Assert.Equal(Listed(One(Header + StandardExpansionTests.Swipl(Header + text, ListAll)).In()), Listed(ours));
        Assert.DoesNotContain(ours.Predicates.Values.SelectMany(each => each.Clauses), clause => clause.MayBeRewritten);
    }

    [Fact]
    public void WhatSurvivesKeepsItsSpanAndNewPartsTakeTheGoals()
    {
        const string Text = Header + "goal_expansion(twice(X, Y), Y is 2 * X).\np(Size, Out) :- twice(Size + 1, Out).";
        Clause clause = One(Text).Get("p/2").Clauses[0];
        static string TextOf(Term term) => Text[term.Span.Start..term.Span.End];
        Compound sum = (Compound)((Compound)((Compound)clause.Body).Arguments[1]).Arguments[1];
        Assert.Equal("twice(Size + 1, Out)", TextOf(clause.Body));
        Assert.Equal("Size + 1", TextOf(sum));
        Assert.Equal("Size", ((Variable)sum.Arguments[0]).Name);
        Assert.False(clause.IsAsWritten);
    }

    [Theory]
    [InlineData("goal_expansion(q(X), q(s(X))).")]
    [InlineData("goal_expansion(q(X), r(X)) :- repeat, fail.")]
    [InlineData("goal_expansion(q(1), r).")]
    [InlineData("goal_expansion(q(_), r) :- throw(oops).")]
    [InlineData(":- if(getenv(a, _)).\ngoal_expansion(q(_), r).\n:- endif.")]
    public void AGoalThatIsNotSurelyExpandedIsInDoubt(string hook) =>
        Assert.True(One(Header + hook + "\np(X) :- q(X).").Get("p/1").Clauses[0].MayBeRewritten);
}
