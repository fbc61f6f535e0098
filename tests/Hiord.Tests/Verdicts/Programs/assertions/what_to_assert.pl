% An open condition names the goal of which nothing is known, and the assertion that it asks for closes it.
:- module(what_to_assert, [keys/2, next/1, size/2, count/1, given/2, short/0, age/2]).

/*@ :- pred keys(T,Ks) => list(Ks). */
keys(T, Ks) :- all_keys(T, Found), Ks = Found.                      %~ says nothing says what rb_keys/2 returns
all_keys(T, Ks) :- rb_keys(T, Ks).

next(N) :- nb_getval(last, M), N is M + 1.                          %~ says nothing says what nb_getval/2 returns

/*@ :- pred size(T,N) : var(N) + is_det. */                         %~ says nothing says how many solutions rb_size/2 has
size(T, N) :- rb_size(T, N).

/*@ :- trust success b_getval(count, N) => int(N). */
/*@ :- pred count(N) => int(N). */                                  %~ success checked
count(N) :- b_getval(count, N).

given(T, U) :- upcase_atom(T, U).                                   %~ says Upper is any term
short :- maplist([X, Y]>>(X = Y), [1]).                             %~ finding undefined-predicate; says has 2 parameters
age(P, A) :- A is P.age + 1.                                        %~ says P.age is any term
