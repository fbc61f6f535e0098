% PlDoc's determinism and det/1 are global properties.
:- module(determinism, [total/2, pick/2, double/2, name_of/2, lens/2, order/3, count/2, say/1]).
%!  total(+Xs:list(integer), -Sum:integer) is det. %~ comp checked; success checked
total(Xs, Sum) :- sum_list(Xs, Sum).
%!  pick(+Xs:list(atom), -X:atom) is det. %~ comp false; success checked
pick(Xs, X) :- member(X, Xs).
%!  double(+Xs:list(integer), -Ys:list(integer)) is det. %~ comp checked; success checked
double(Xs, Ys) :- maplist([X,Y]>>(Y is 2 * X), Xs, Ys).
%!  name_of(+N:integer, -A:atom) is semidet. %~ comp checked; success checked
name_of(1, one).
name_of(2, two).
%!  lens(+As:list(atom), -Ns:list(nonneg)) is det. %~ comp checked; success checked
lens(As, Ns) :- maplist(atom_length, As, Ns).
%!  order(+X:integer, +Y:integer, -A:atom) is det. %~ comp checked; success checked
order(X, Y, A) :- compare(O, X, Y), word(O, A).
word(<, less).
word(=, same).
word(>, more).
%!  count(+Xs:list, -N:nonneg) is det. %~ comp checked; success checked
count([], N) => N = 0.
count([_|T], N) => count(T, M), N is M + 1.
:- det(say/1). %~ comp checked
say(X) :- write(X), nl.
