using Hiord.Tools.Instrumentation;
using Hiord.Tools.Instrumentation.Targets;

namespace Hiord.Tests.Instrumentation;

public class InstrumenterTests
{
    private const string Ciao = "[assertions, regtypes, fsyntax, hiord]).";

    private const string Outsiders = """
        twice(X, Y) :- Y is 2 * X.
        spoil(_, oops).
        """;

    public static TheoryData<string> Targets => ["Swi", "Gnu"];

    [Theory]
    [MemberData(nameof(Targets))]
    public void EachKindOfConditionThrowsWithItsLine(string target)
    {
        using Sandbox program = new($$"""
            :- module(_, [half/2, colour/1, one/1, never/1, point/1, either/2, start/1], {{Ciao}}
            :- pred half(X,Y) : int(X) => int(Y).
            half(X, Y) :- ( X mod 2 =:= 0 -> Y is X // 2 ; Y is X / 2 ).
            :- pred colour(X) + is_det.
            colour(red). colour(blue).
            :- comp one(X) : int(X) + not_fails.
            one(1).
            :- comp never(_) + fails.
            never(1).
            point(X) :-
                check((int(X) ; list(atm, X))).
            :- pred either(X,Y) : var(X) => atm(X).
            :- pred either(X,Y) : atm(X) => int(Y).
            either(a, b).
            :- entry start(X) : nnegint(X).
            start(X) :- X > 0, start(-1).
            """);
        program.Expect(Parse(target), """
            half(4,_) ==> [half(4,2)]
            half(a,_) ==> violated(calls,half/2,2)
            half(3,_) ==> violated(success,half/2,2)
            colour(red) ==> [colour(red)]
            once(colour(_)) ==> [once(colour(red))]
            colour(_) ==> violated(comp,colour/1,4)
            one(a) ==> []
            one(2) ==> violated(comp,one/1,6)
            never(2) ==> []
            never(1) ==> violated(comp,never/1,8)
            point([a]) ==> [point([a])]
            point([1]) ==> violated(point,point/1,11)
            either(_,_) ==> [either(a,b)]
            either(a,_) ==> violated(success,either/2,13)
            either(1,_) ==> violated(calls,either/2,12)
            start(1) ==> []
            start(-1) ==> violated(calls,start/1,15)
            """);
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void APropertyHoldsOnlyIfItSucceedsWithoutBinding(string target)
    {
        using Sandbox program = new($$"""
            :- module(_, [t/1, l/1, c/1, a/1, s/2, w/2], {{Ciao}}
            :- regtype tree/1.
            tree(node(L,X,R)) :- tree(L), int(X), tree(R).
            tree(leaf).
            :- prop any/1.
            any(a). any(_).
            :- prop smaller/2.
            smaller(X, Y) :- X < Y.
            :- pred t(X) : tree(X).
            :- pred l(X) : list(list, X).
            :- pred c(X) :: list(tree, X).
            :- pred a(X) : any(X).
            :- pred s(X,Y) : smaller(X,Y).
            :- pred w(T,X) : list(T,X).
            t(_). l(_). c(_). a(_). s(_,_). w(_,_).
            """);
        program.Expect(Parse(target), """
            t(node(leaf,1,leaf)) ==> [t(node(leaf,1,leaf))]
            t(_) ==> violated(calls,t/1,9)
            t(node(leaf,1,_)) ==> violated(calls,t/1,9)
            l([[_],[]]) ==> [l([[A],[]])]
            l([[]|_]) ==> violated(calls,l/1,10)
            l([_]) ==> violated(calls,l/1,10)
            c([node(_,_,leaf)|_]) ==> [c([node(A,B,leaf)|C])]
            c([node(_,x,_)]) ==> violated(calls,c/1,11)
            a(_) ==> [a(A)]
            s(1,2) ==> [s(1,2)]
            s(_,2) ==> violated(calls,s/2,13)
            w(atm,[a]) ==> [w(atm,[a])]
            w(atm,[1]) ==> violated(calls,w/2,14)
            """);
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void AClosureFromOutsideIsWatchedAtEachCall(string target)
    {
        using Sandbox program = new(
            $$"""
            :- module(_, [apply_to/3, misuse/2, chain/3, keep/4, map/3], {{Ciao}}
            step := { :- pred _(X,Y) : int(X) => int(Y). }.
            mapper(A,B) := { :- pred _(X,Y) : A(X) => B(Y). }.
            :- pred apply_to(F,X,_) : (step(F), int(X)).
            apply_to(F, X, Y) :- F(X, Y).
            :- pred misuse(F,_) : step(F).
            misuse(F, Y) :- F(text, Y).
            :- pred chain(Fs,X,_) : (list(step,Fs), int(X)).
            chain([], X, X).
            chain([F|Fs], X, Z) :- F(X, Y), chain(Fs, Y, Z).
            :- pred keep(F,X,_,_) : (step(F), int(X)).
            keep(F, X, Y, used(F)) :- F(X, Y).
            :- pred map(F,_,_) : mapper(int,atm,F).
            map(F, Xs, Ys) :- maplist(F, Xs, Ys).
            """,
            ("outside.txt", Outsiders));
        program.Expect(Parse(target), """
            apply_to(twice,2,_) ==> [apply_to(twice,2,4)]
            apply_to(spoil,2,_) ==> violated(success,spoil/2,2)
            apply_to(3,2,_) ==> violated(calls,apply_to/3,4)
            apply_to(nosuch,2,_) ==> violated(calls,apply_to/3,4)
            misuse(spoil,_) ==> violated(calls,spoil/2,2)
            chain([twice,twice],1,_) ==> [chain([twice,twice],1,4)]
            chain([twice,spoil],1,_) ==> violated(success,spoil/2,2)
            keep(twice,1,_,_) ==> [keep(twice,1,2,used(twice))]
            keep(spoil,1,_,_) ==> violated(success,spoil/2,2)
            map(spoil,[1],_) ==> [map(spoil,[1],[oops])]
            map(twice,[1],_) ==> violated(success,twice/2,3)
            """);
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void CiaoNotationAndModulesAreTranslated(string target)
    {
        using Sandbox program = new(
            $$"""
            :- module(_, [go/2, total/2, note/1, words/2], [assertions, fsyntax, hiord, dcg]).
            :- use_module('lib/each', [each/3]).
            :- use_module(library(hiordlib), [foldl/4]).
            :- data seen/1.
            helper(X) := f(X).
            inc(X, Y) :- Y is X + 1.
            go(Xs) := ~helper(~each(inc, ~each((''(X,Y) :- Y is X * X), Xs))).
            total(Xs, T) :- list(int, Xs), foldl((''(X,A,B) :- B is A + X), Xs, 0, T).
            note(X) :- assertz_fact(seen(1)), current_fact(seen(X)).
            words --> "a", !, words.
            words --> [].
            """,
            ("lib/each.pl", """
            :- module(_, [each/3], [assertions, hiord]).
            :- pred each(_,Xs,_) : list(int,Xs).
            each(_, [], []).
            each(F, [X|Xs], [Y|Ys]) :- helper(F, X, Y), helper(_, _), each(F, Xs, Ys).
            helper(F, X, Y) :- F(X, Y).
            helper(_, _).
            """));
        program.Expect(Parse(target), """
            go([1,2],_) ==> [go([1,2],f([2,5]))]
            go([a],_) ==> violated(calls,each/3,2)
            total([1,2],_) ==> [total([1,2],3)]
            note(_) ==> [note(1)]
            words([97,98],_) ==> [words([97,98],[98])]
            """);
    }

    [Theory]
    [MemberData(nameof(Targets))]
    public void AnswersTheirOrderAndCutsStayAsInThePlainProgram(string target)
    {
        using Sandbox program = new("""
            /*@ :- regtype size/1.  size(small). size(big).
                :- pred pick(Xs,X,_) : list(Xs) => nonvar(X).
                :- pred grade(N,S) : int(N) => size(S) + is_det.
                :- pred edge(X,_) => atm(X). */
            pick([X|Xs], X, Xs).
            pick([X|Xs], Y, [X|Ys]) :- pick(Xs, Y, Ys).
            grade(N, small) :- N < 10, !.
            grade(_, big).
            edge(a, 1). edge(b, 1). edge(c, 2).
            groups(N, Xs) :- bagof(X, edge(X, N), Xs).
            first(X) :- pick([1,20], X, _), grade(X, big), \+ grade(X, small), !.
            """);
        string[] queries = ["pick([1,2,3],_,_)", "grade(1,_)", "grade(11,_)", "groups(_,_)", "first(_)"];
        string[] plain = program.RunPlain(Parse(target), queries);
        Assert.Equal(queries.Length, plain.Length);
        Assert.Equal(plain, program.Run(Parse(target), queries));
    }

    [Fact]
    public void SwiPrologTextKeepsItsMeaning()
    {
        using Sandbox program = new(
            """
            :- module(main, [label/2, kind/2, fact/1, fib/2, each/2, quiet/1, 'é'/1, greeting//1]).
            :- dynamic fact/1.
            :- table fib/2.
            :- meta_predicate each(1, ?).
            :- op(700, xfx, ===>).
            %!  label(+N:integer, -Text:string) is det.
            label(N, Text) :- D = _{n: N}, format(string(Text), "~w", [D.n ===> "x"]).
            /*@ :- pred kind(X,_) : nonvar(X). */
            kind(X, K), integer(X) => K = int.
            kind(f(_), K) => K = f.
            /*@ :- pred fact(X) => int(X). */
            fact(1). fact(two).
            /*@ :- pred fib(N,F) : nnegint(N) => int(F). */
            fib(N, F) :- ( N < 2 -> F = N ; A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y ).
            /*@ :- pred each(P,Xs) : (atm(P), list(Xs)). */
            each(P, Xs) :- maplist([X]>>call(P, X), Xs).
            /*@ :- regtype a/1. a(a). :- pred quiet(X) : (a(X) ; var(X)). */
            quiet(_).
            /*@ :- pred 'é'(X) => atm(X). */
            'é'('ü').
            %!  greeting(-N:atom)// is semidet.
            greeting(hi) --> "hi".
            """,
            ("outside.txt", """
            small(1).
            unwoken :- freeze(X, throw(error(woken, _))), quiet(X).
            deterministic :- call_cleanup(label(1, _), Done = true), Done == true.
            accents(Code) :- atom_codes(Name, [233]), call(Name, X), atom_codes(X, [Code]).
            """));
        program.Expect(InstrumentTarget.Swi, """
            label(1,_) ==> [label(1,"===>(1,x)")]
            label(a,_) ==> violated(calls,label/2,6)
            deterministic ==> [deterministic]
            kind(1,_) ==> [kind(1,int)]
            kind(f(a),_) ==> [kind(f(a),f)]
            kind(_,_) ==> violated(calls,kind/2,8)
            clause(fact(1),_) ==> [clause(fact(1),true)]
            fact(_) ==> violated(success,fact/1,11)
            fib(60,_) ==> [fib(60,1548008755920)]
            fib(-1,_) ==> violated(calls,fib/2,13)
            each(small,[1]) ==> [each(small,[1])]
            unwoken ==> [unwoken]
            accents(_) ==> [accents(252)]
            greeting(_,[104,105],_) ==> [greeting(hi,[104,105],[])]
            """);
    }

    [Fact]
    public void SwiPrologPrintsAViolationReadably()
    {
        using Sandbox program = new("/*@ :- pred p(N) : int(N). */\np(_).");
        string message = program.Uncaught("p(a)");
        Assert.Contains("main.pl:1: a calls condition of p/1 is violated", message);
        Assert.Contains("required: int(N)", message);
        Assert.Contains("found:    p(a)", message);
    }

    [Fact]
    public void GnuPrologGetsLambdasRulesAndNamesThatItLacks()
    {
        using Sandbox program = new("""
            :- module(main, [evens/2, sum/2, kind/1, final/1]).
            evens(Xs, Ys) :- include([X]>>(X mod 2 =:= 0), Xs, Ys).
            sum(Xs, S) :- Add = [X,A,B]>>(B is A + X), foldl(Add, Xs, 0, S).
            kind(f(_)) => true.
            last(mine, _).
            final(X) :- last(X, _).
            """);
        program.Expect(InstrumentTarget.Gnu, """
            evens([1,2,4],_) ==> [evens([1,2,4],[2,4])]
            sum([1,2],_) ==> [sum([1,2],3)]
            kind(f(1)) ==> [kind(f(1))]
            kind(x) ==> raised(existence_error(matching_rule,kind(x)))
            final(_) ==> [final(mine)]
            """);
    }

    [Theory]
    [InlineData("p(\"text\").", "has no strings")]
    [InlineData("p(X) :- X = _{a: 1}.", "has no dicts")]
    [InlineData("p(12345678901234567890123).", "61 bits")]
    [InlineData("p(X) :- freeze(X, true).", "freeze/2")]
    [InlineData(":- table p/1.\np(1).", "table")]
    [InlineData(":- use_module(nowhere).\np(1).", "cannot see")]
    [InlineData("/*@ :- pred p(X) : mystery(X). */ p(1).", "mystery/1 is not known")]
    [InlineData("/*@ :- pred p(X) : 3. */ p(1).", "constant")]
    [InlineData("append(a, b, c).\np(append).", "built into GNU Prolog")]
    public void WhatCannotBeExpressedIsAnErrorAndNoProgram(string text, string cause)
    {
        using Sandbox program = new(text);
        InstrumentedProgram result = program.Instrument(InstrumentTarget.Gnu);
        Assert.Contains(result.Errors, error => error.Text.Contains(cause, StringComparison.Ordinal));
        Assert.Empty(result.Files);
    }

    [Fact]
    public void AFileWithNothingToCheckIsCopiedAsItIs()
    {
        const string Text = ":- module(main, [p/1]).\n% A comment.\np(X) :- ( X = 1 | q(X) ), q(X).\nq(_).\n";
        using Sandbox program = new(Text);
        Assert.Equal(Text + "\n", Assert.Single(program.Instrument(InstrumentTarget.Swi).Files).Text);
    }

    private static InstrumentTarget Parse(string target) => Enum.Parse<InstrumentTarget>(target);
}
