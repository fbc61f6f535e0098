using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Tests.Loading.Loaded;

namespace Hiord.Tests.Loading;

public class ClauseFormTests
{
    private const string Functional = ":- module(_, _, [functional, hiord]).\n";
    private const string Fsyntax = ":- module(_, _, [fsyntax, hiord, dcg]).\n";

    [Theory]
    [InlineData("p(G) :- G, (q | r).", "p/1", "p(A) :- call(A), (q ; r).")]
    [InlineData("p --> [a], q, !.", "p/2", "p(A,B) :- A=[a|C], q(C,D), !, D=B.")]
    [InlineData("p --> \"ab\" | [].", "p/2", "p(A,B) :- (A=[97|[98|B]] ; A=B).")]
    [InlineData("p(G) --> G, call(G, x), {G}.", "p/3", "p(A,B,C) :- phrase(A,B,D), call(A,x,D,E), call(A), E=C.")]
    [InlineData("p --> \\+ q, m:r.", "p/2", "p(A,B) :- \\+(q(A,C)), A=D, m:r(D,B).")]
    [InlineData("p --> (q -> r ; s).", "p/2", "p(A,B) :- ((q(A,C) -> r(C,B)) ; s(A,B)).")]
    [InlineData("p, [x] --> q.", "p/2", "p(A,B) :- q(A,C), B=[x|C].")]
    [InlineData("p(X), X > 0 => q(X).", "p/1", "p(A) :- >(A,0), !, q(A).")]
    [InlineData("p(D, Y) :- q(D.a.b, Y).", "p/2", "p(A,B) :- .(A,a,C), .(C,b,D), q(D,B).")]
    [InlineData("p(D, D.a) :- q.", "p/2", "p(A,B) :- .(A,a,B), q.")]
    [InlineData("p :- forall(q(D), r(D.a)).", "p/0", "p :- forall(q(A),.(A,a,B), r(B)).")]
    [InlineData("M.twice(K) := f(M.x) :- q(K).", "twice/3", "twice(A,B,f(C)) :- q(A), .(B,x,D), C=D.")]
    [InlineData(Fsyntax + "t := a | b | c.", "t/1", "t(a). t(b). t(c).")]
    [InlineData(Fsyntax + "l(T) := [] | [~T | ~l(T)].", "l/2", "l(A,[]). l(A,[B|C]) :- call(A,B), l(A,C).")]
    [InlineData(Fsyntax + "f(X) := ~g(X) :- q(X), !.", "f/2", "f(A,B) :- q(A), !, g(A,B).")]
    [InlineData(Fsyntax + "f(X) := X > 0 ? a | b.", "f/2", "f(A,B) :- >(A,0), !, B=a. f(A,b).")]
    [InlineData(Fsyntax + "p(X) :- q((X > 0 ? a | b)).", "p/1", "p(A) :- ((>(A,0) -> B=a) ; B=b), q(B).")]
    [InlineData(Fsyntax + "p(X) :- q(X + 1, ~(X + 1)).", "p/1", "p(A) :- is(B,+(A,1)), q(+(A,1),B).")]
    [InlineData(Fsyntax + "p(X) :- X = ~arg(1, ~, a).", "p/1", "p(A) :- arg(1,A,a).")]
    [InlineData(Fsyntax + ":- fun_return g(~, _).\np(~g(1)).", "p/1", "p(A) :- g(A,1).")]
    [InlineData(Fsyntax + ":- fun_eval g/1.\np(X) :- q(g(X), ^g(X)).", "p/1", "p(A) :- g(A,B), q(B,g(A)).")]
    [InlineData(Fsyntax + "p(L) :- findall(X, ^^(q(X, ~g)), L).", "p/1", "p(A) :- findall(B,g(C), q(B,C),A).")]
    [InlineData(Fsyntax + "p :- \\+ q(~g).", "p/0", "p :- \\+(g(A), q(A)).")]
    [InlineData(Fsyntax + "p --> q(~g).", "p/2", "p(A,B) :- g(C), q(C,A,B).")]
    [InlineData(Functional + "f(N) := N * f(N - 1).", "f/2", "f(A,B) :- is(C,-(A,1)), f(C,D), is(B,*(A,D)).")]
    [InlineData(Functional + "f := a.\ng := f.", "g/1", "g(f).")]
    [InlineData(Functional + "p(X) :- X < 1 + 2.", "p/1", "p(A) :- <(A,+(1,2)).")]
    [InlineData(Fsyntax + "p :- q({''(X) :- r(X, ~g)}).", "p/0", "p :- q(((A) :- g(B), r(A,B))).")]
    [InlineData(":- module(_, _, [hiord]).\np :- q((_(X) :- r(X)), {''(Y) :- s(Y)}).", "p/0", "p :- q(((A) :- r(A)),((B) :- s(B))).")]
    [InlineData("/*@ :- regtype t/1. t := a | f(~t). */", "t/1", "t(a). t(f(A)) :- t(A).")]
    public void ExpandsToPlainClauses(string text, string indicator, string expected)
    {
        Project project = One(text);
        Assert.Empty(project.Problems);
        Assert.Equal(expected, project.Get(indicator).Listing());
    }

    [Theory]
    [InlineData("p --> a, {b, c}, !, [x], \\+ d.", "p/2")]
    [InlineData("p(D) :- D.a = D.b, q(D.c).", "p/1")]
    [InlineData(Functional + "p(X) := ~a(~b(X), X + 1) :- c(~d).", "p/2")]
    public void EachGoalStartsAtItsOwnPlace(string text, string indicator)
    {
        List<int> starts = [];
        GoalTerms.MapGoals(One(text).Get(indicator).Clauses[0].Body, goal =>
        {
            starts.Add(goal.Span.Start);
            return goal;
        });
        Assert.True(starts.Count >= 5);
        Assert.Equal(starts.Count, starts.Distinct().Count());
    }

    [Theory]
    [InlineData("test(a) :- q.", "test(a) :- q.")]
    [InlineData("test(a, fail) :- q.", "test(a,fail) :- \\+(q).")]
    [InlineData("test(a, throws(e)) :- q.", "test(a,throws(e)) :- catch(q,e,true).")]
    [InlineData("test(a, error(e)) :- q.", "test(a,error(e)) :- catch(q,error(e,A),true).")]
    [InlineData("test(a, (setup(s), cleanup(c))) :- q.", "test(a,setup(s), cleanup(c)) :- s, call_cleanup(q,c).")]
    [InlineData("test(a, forall(m(X))) :- q(X).", "test(a,forall(m(A))) :- m(A), q(A).")]
    public void ATestIsTheClauseThatTheFrameworkRuns(string test, string expected)
    {
        Project project = One($":- module(a, []).\nq.\n:- begin_tests(u).\n{test}\n:- end_tests(u).\nlater.");
        Module unit = project.Modules.Single(module => module.IsTestUnit);
        Predicate predicate = unit.Predicates.Values.Single();
        Assert.Equal(expected, predicate.Listing());
        Assert.True(predicate.Has(PredicateTraits.Hook));
        Assert.True(unit.IsVerified);
        Assert.Same(project.Get("later/0"), project.Resolve(unit, new Functor("later", 0)));
    }

    [Fact]
    public void LongListsBodiesAndTablesAreOrdinary()
    {
        string items = string.Join(',', Enumerable.Repeat("a", 100_000));
        string facts = string.Concat(Enumerable.Range(0, 20_000).Select(i => $"f({i}).\n"));
        Project project = One($"{Fsyntax}l([{items}]).\ng --> [{items}], {items[..9999]}.\n{facts}");
        Assert.Empty(project.Problems);
        Assert.Equal(20_000, project.Get("f/1").Clauses.Count);
        Assert.Equal(5001, TermShapes.Operands(project.Get("g/2").Clauses[0].Body, ",").Count);
    }
}
