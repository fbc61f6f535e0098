% Ordinary code raises no alarm.
:- module(working_code, [main/1, words/2, lookup/3, safe/2, config/1, area/2, stats/2, queens/1, show/1]).
:- use_module(library(clpfd)).
:- use_module(library(option)).
:- use_module(library(readutil)).
main(Options) :- option(depth(D), Options, 3), must_be(positive_integer, D), forall(between(1, D, I), format("~d~n", [I])).
words(Text, Counts) :- split_string(Text, " ", " ", Ws), maplist([W,A]>>atom_string(A, W), Ws, As), msort(As, S), clumped(S, Counts).
lookup(K, D, V) :- ( get_dict(K, D, V0) -> V = V0 ; existence_error(key, K) ).
safe(G, R) :- catch((call(G), R = ok), E, R = error(E)).
config(C) :- C0 = _{depth:1}, C = C0.put(depth, 2).
area(circle(R), A) => A is pi * R ** 2.
area(square(S), A), number(S) => A is S * S.
area(X, _) => type_error(shape, X).
%!  stats(+Xs:list(number), -Mean:number) is semidet. %~ success checked
stats(Xs, Mean) :- length(Xs, N), N > 0, sum_list(Xs, S), Mean is S / N. %~ site checked
/*@ :- pred queens(Qs) => list(int,Qs). */ %~ success checked
queens(Qs) :- length(Qs, 4), Qs ins 1..4, all_distinct(Qs), label(Qs).
show(File) :- setup_call_cleanup(open(File, read, S), loop(S), close(S)).
loop(S) :- repeat, read_line_to_string(S, L), ( L == end_of_file -> ! ; writeln(L), fail ).
