using Hiord.Search;
using Hiord.Search.Violations;

namespace Hiord.Tests.Search;

public sealed class CounterexampleSearchTests
{
    private const string Handler = """
        :- module(_, [main/2], [assertions, regtypes, fsyntax, hiord]).
        :- regtype verb/1.
        verb := get | put.
        :- regtype code/1.
        code := ok | gone.
        handler := { :- pred _(V,C) : verb(V) => code(C). }.
        :- pred serve(H,V,C) : (handler(H), verb(V)).
        serve(H, V, C) :- H(V, C).
        reply(get, ok).
        reply(put, okay).
        :- pred main(V,C) : verb(V).
        main(V, C) :- serve(reply, V, C).
        """;

    private const string NoneToFind = """
        :- module(_, [spin/1, even/2, wipe/1], [assertions]).
        :- use_module(library(system)).
        :- prop is_even/1.
        is_even(X) :- int(X), 0 =:= X mod 2.
        :- pred spin(X) : int(X) => is_even(X).
        spin(X) :- ( X mod 2 =:= 0 -> true ; Y is X + 2, spin(Y) ).
        :- pred even(X,Y) : int(X) => is_even(Y).
        even(X, Y) :- Y is X * (X + 1).
        :- pred wipe(X) : int(X) => is_even(X).
        wipe(_) :- delete_file('no such file').
        """;

    private const string OffByOne = """
        :- module(_, [halve/2], [assertions]).
        :- prop nat/1.
        nat(X) :- int(X), X >= 0.
        :- pred halve(N,H) : nat(N) => nat(H).
        halve(0, 0).
        halve(N, H) :- N > 0, M is N - 2, halve(M, G), H is G + 1.
        """;

    private const string OneBadClause = """
        :- module(_, [reply/2], [assertions, regtypes, fsyntax]).
        :- regtype verb/1.
        verb := get | put | delete.
        :- regtype code/1.
        code := ok | gone.
        :- pred reply(V,C) : verb(V) => code(C).
        reply(get, ok).
        reply(put, okay).
        reply(delete, gone).
        """;

    private const string Relational = """
        :- module(_, [insert/3], [assertions]).
        :- prop sorted/1.
        sorted([]).
        sorted([X]) :- int(X).
        sorted([X,Y|T]) :- int(X), int(Y), X =< Y, sorted([Y|T]).
        :- pred insert(X,Xs,Ys) : (int(X), sorted(Xs)) => sorted(Ys).
        insert(X, [], [X]).
        insert(X, [Y|Ys], [X,Y|Ys]) :- X =< Y.
        insert(X, [Y|Ys], [Y,X|Ys]) :- X > Y.
        """;

    private const string Ciao = """
        :- module(_, _, [assertions, regtypes, nativeprops, fsyntax, hiord, dynamic]).
        :- use_module(library(hiordlib)).
        :- use_module(library(aggregates)).
        :- pred need(X) : int(X).
        need(_).
        :- pred fresh(X) : var(X).
        fresh(_).
        :- pred inc(X,Y) : int(X) => int(Y).
        inc(X, Y) :- Y is X + 1.
        step := { :- pred _(X,Y) : int(X) => int(Y). }.

        """;

    private const string Swi = """
        :- module(subject, [p/0, p/1, p/2]).
        /*@ :- pred need(X) : int(X). */
        need(_).

        """;

    [Theory]
    [InlineData(NoneToFind, "spin", "")]
    [InlineData(NoneToFind, "even", "")]
    [InlineData(NoneToFind, "wipe", "")]
    [InlineData(OffByOne, "halve", "Site halve(M, G) by halve(1,_)")]
    [InlineData(OneBadClause, "reply", "Success by reply(put,_)")]
    [InlineData(Relational, "insert", "Success by insert(1,[0,0],_)")]
    public void RefutesTheSamples(string program, string entry, string expected) =>
        Assert.Equal(expected, new Subject(program).Refutations(entry));

    [Fact]
    public void ABrokenWeakConformerRefutesTheSiteThatPassedIt()
    {
        Subject subject = new(Handler) { Oracle = Subject.Conforming([], "reply") };

        Violation violation = Assert.Single(subject.Search("main"));

        Assert.Equal(("main(put,_)", "reply(put,okay)"), (violation.Query, violation.Observed));
        Assert.Equal("serve(reply, V, C)", Subject.TextAt(violation.Target.Place));
        Assert.Same(subject.Named("serve"), violation.Callee);
        Assert.Same(subject.Named("reply").Clauses[1], violation.Clause);
        Assert.Equal(["serve(reply, V, C)", "H(V, C)"], violation.Flow.Select(Subject.TextAt));
    }

    [Theory]
    [InlineData("p :- \\+ need(x).", "Site need(x) by p")]
    [InlineData("p :- findall(X, need(f(X)), _).", "Site need(f(X)) by p")]
    [InlineData("p :- catch(throw(e), e, need(y)).", "Site need(y) by p")]
    [InlineData("p :- catch(need(y), _, true).", "Site need(y) by p")]
    [InlineData("p :- G = need(z), call(G).", "Site call(G) by p")]
    [InlineData("p :- G =.. [need, a], G.", "Site G by p")]
    [InlineData("p :- maplist(inc, [1,a], _).", "Site maplist(inc, [1,a], _) by p")]
    [InlineData("p :- maplist((''(X) :- need(X)), [1,a]).", "Site need(X) by p")]
    [InlineData("p :- need(a), need(b).", "Site need(a) by p")]
    [InlineData(":- pred p(X) : int(X).\np(X) :- ( X =:= 4711 -> need(a) ; true ).", "Site need(a) by p(4711)")]
    [InlineData("p(pair(K, _)) :- K == secret, need(K).", "Site need(K) by p(pair(secret,_))")]
    [InlineData(":- pred p(A,B) : (var(A), var(B)).\np(A, B) :- A = 1, fresh(B).", "Site fresh(B) by p(A,A)")]
    [InlineData(":- entry p(X) : atm(X).\n:- pred p(X) : int(X).\np(_).", "Calls by p(a)")]
    [InlineData(
        ":- pred p(X) : int(X).\np(X) :- check((atm(X) ; int(X))), check((int(X), X < 3)).",
        "Point check((int(X), X < 3)) by p(3)"
    )]
    [InlineData(":- pred p(X) : var(X) + is_det.\np(red).\np(blue).", "Comp by p(_)")]
    [InlineData(":- pred p(X) : int(X) + not_fails.\np(X) :- X =\\= 7.", "Comp by p(7)")]
    [InlineData(":- pred p(X) : int(X) + fails.\np(2).", "Comp by p(2)")]
    [InlineData(":- success p(X,Y) : list(int,X) => int(Y).\np([_,_,_], none).", "Success by p([0,0,0],_)")]
    [InlineData(
        ":- pred p(X) : num(X).\np(X) :- q(X, Y), _ is Y + 1.\nq(X, X) :- X >= 0.\nq(X, none) :- X < 0.",
        "Site _ is Y + 1 by p(-1)"
    )]
    [InlineData(":- dynamic c/1.\nc(0).\np :- retract(c(_)), assertz(c(a)), c(X), need(X).", "Site need(X) by p")]
    [InlineData(":- pred p(F,X) : (step(F), num(X)).\np(F, X) :- X > 0, F(X, _).", "Site F(X, _) by p(inc,0.5)")]
    [InlineData(":- pred t(F) : step(F).\nt(F) :- F(a, _).\nlax(X, X).\np :- t(lax).", "Site F(a, _) by p")]
    [InlineData(":- pred t(F) : step(F).\nt(_).\np :- t(need).", "Site t(need) by p")]
    [InlineData(":- pred t(F) : step(F).\nt(_).\nlax(9, a).\np :- t(lax).", "Site t(lax) by lax(9,_)")]
    [InlineData(":- pred t(F) : step(F).\nt(_) :- need(a).\nlax(9, a).\np :- t(lax).", "Site t(lax) by lax(9,_)")]
    public void Refutes(string clauses, string expected) =>
        Assert.Equal(expected, new Subject(Ciao + clauses) { Oracle = Subject.Conforming(["inc"], "lax") }.Refutations("p"));

    [Theory]
    [InlineData("p :- display(hello), need(a).")]
    [InlineData("p :- undefined, need(a).")]
    [InlineData("p :- int(_), need(a).")]
    [InlineData("p :- X = f(X), need(X).")]
    [InlineData("p :- X is 4 / 2, need(X).")]
    [InlineData("p :- ( _ @< _ -> need(a) ; need(b) ).")]
    [InlineData("p :- grow(2).\ngrow(X) :- Y is X * X, grow(Y).")]
    [InlineData("p :- grow(_).\ngrow(X) :- copy_term(f(X, X), Y), grow(Y).")]
    [InlineData("p :- grow(a).\ngrow(X) :- atom_concat(X, X, Y), grow(Y).")]
    [InlineData("p :- length(_, 1000000000), need(a).")]
    [InlineData("p(X) :- _ is X + 1.")]
    [InlineData(":- pred p(X,Y) : int(X).\np(X, Y) :- _ is X + Y.")]
    [InlineData(":- pred p(Xs) : list(Xs).\np([X|_]) :- X > 0.")]
    [InlineData("p :- catch(_ is foo + 1, error(_, _), true).")]
    [InlineData("p :- _ is 1 // 0.")]
    [InlineData(":- trust pred p(X) => int(X).\np(a).")]
    [InlineData(":- multifile q/1.\nq(a).\np :- q(X), need(X).")]
    [InlineData(":- dynamic c/1.\nc(a).\n:- initialization(set).\nset :- retract(c(_)).\np :- c(X), need(X).")]
    [InlineData(":- pred q(X) + is_det.\nq(1).\nq(2).\np :- q(_), !.")]
    [InlineData(":- pred p(X) : int(X) + not_fails.\np(_) :- throw(oops).")]
    [InlineData(":- pred p(X) : int(X) + not_fails.\np(X) :- p(X).")]
    [InlineData(":- prop odd/1.\n:- impl_defined(odd/1).\n:- pred q(X) : odd(X).\nq(_).\np :- q(1), need(a).")]
    [InlineData(":- pred t(F) : step(F).\nt(F) :- F(1, _).\nlax(X, X).\np :- t(lax), lax(a, _).")]
    public void InventsNothing(string clauses) =>
        Assert.Equal("", new Subject(Ciao + clauses) { Oracle = Subject.Conforming(["inc"], "lax") }.Refutations("p"));

    [Theory]
    [InlineData("p :- forall(member(X, [1,a]), need(X)).", "Site need(X) by p")]
    [InlineData("p :- maplist([X]>>need(X), [1,a]).", "Site need(X) by p")]
    [InlineData("p :- maplist([X]>>(Y = X), [1,2]), need(Y).", "Site need(Y) by p")]
    [InlineData("p :- X is 4 / 2, need(X).", "")]
    [InlineData("p :- sum_list([1,a], _).", "Site sum_list([1,a], _) by p")]
    [InlineData("p :- phrase(g(X), [a]), need(X).\ng(X) --> [X].", "Site need(X) by p")]
    [InlineData(":- use_module(library(yall)).\np :- Y = 1, maplist([X]>>(X = Y), [Z]), \\+ var(Z), need(a).", "")]
    [InlineData("p :- \\+ seen(_), assertz(seen(1)), need(a).", "")]
    [InlineData("p :- assertz(seen(a)), seen(X), need(X).", "Site need(X) by p")]
    [InlineData("p :- maplist({Y}/[X]>>(Y = X), [a]), atom(Y), need(Y).", "Site need(Y) by p")]
    [InlineData("p :- must_be(nonneg, -1).", "")]
    [InlineData(":- det(p/1).\np(X) :- X == new.", "")]
    [InlineData(":- det(q/1).\nq(a).\np :- q(b).", "Comp by p")]
    [InlineData(":- table q/1.\nq(a).\np :- q(X), need(X).", "")]
    [InlineData(":- set_prolog_flag(prefer_rationals, true).\np :- X is 1 / 2, float(X), need(X).", "")]
    [InlineData("p :- catch(atom_length(_, _), error(_, Context), true), ( var(Context) -> need(a) ; true ).", "")]
    [InlineData("%! p(+N:integer, -A:atom) is det.\np(N, A) :- ( N > 2 -> A = N ; A = few ).", "Success by p(3,_)")]
    [InlineData("%! p(+Tree, -N:integer) is det.\np(leaf(N), N).", "")]
    [InlineData("%! q(+N:integer) is det.\nq(_).\np(X) :- q(X).", "")]
    public void FollowsSwiProlog(string clauses, string expected)
    {
        string arity =
            clauses.Contains("p(N, A)") || clauses.Contains("leaf") ? "p/2"
            : clauses.Contains("p(X)") ? "p/1"
            : "p/0";

        Assert.Equal(expected, new Subject(Swi.Replace("p/0, p/1, p/2", arity) + clauses).Refutations("p"));
    }

    [Theory]
    [InlineData(":- meta_predicate apply_to(1, ?).", "Site call(G, X) by p")]
    [InlineData("", "")]
    public void AClosureCrossesModulesOnlyAsAMetaArgument(string declaration, string expected)
    {
        Subject subject = new(
            Swi.Replace(", p/1, p/2", "") + ":- use_module(tools).\np :- apply_to(need, a).",
            ("tools", $":- module(tools, [apply_to/2]).\n{declaration}\napply_to(G, X) :- call(G, X).")
        );

        Assert.Equal(expected, subject.Refutations("p"));
    }

    [Fact]
    public void ReportsOnlyWhatIsWantedAndFirst()
    {
        Subject subject = new(Ciao + "p(1) :- need(a).\np(2) :- need(b).");
        Target second = subject.Search("p").Single(violation => violation.Query == "p(2)").Target;
        CounterexampleSearch search = new(subject.Specification, subject.Oracle, Subject.Steps);

        Assert.Equal("p(2)", Assert.Single(search.Search(subject.Named("p"), new HashSet<Target> { second })).Query);
        Assert.Empty(new CounterexampleSearch(subject.Specification, subject.Oracle, 0).Search(subject.Named("p"), Subject.Everything));
    }
}
