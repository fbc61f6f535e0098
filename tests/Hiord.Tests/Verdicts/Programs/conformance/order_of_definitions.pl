% Each property is defined before the one it needs; the verdicts do not depend on that.
:- module(_, [main/1], [assertions, regtypes, fsyntax, hiord]).

third  := { :- pred _(S,N) : second(S) => int(N). }.
second := { :- pred _(F,N) : first(F) => int(N). }.
first  := { :- pred _(N) => int(N). }.

:- pred top(T,N) : third(T) => int(N). %~ calls checked; success checked; conforms top/2 second maybe
top(T, N) :- T(two, N).

:- pred three(S,N) : second(S) => int(N). %~ conforms three/2 third yes
three(S, N) :- S(one, N).

:- pred two(F,N) : first(F) => int(N). %~ conforms two/2 second yes
two(F, N) :- F(N).

:- pred one(N) => int(N). %~ conforms one/1 first yes
one(1).

main(N) :- top(three, N). %~ site checked
