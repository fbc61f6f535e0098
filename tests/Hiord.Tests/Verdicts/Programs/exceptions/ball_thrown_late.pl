% A ball counts wherever it is thrown, also in a later round of a recursion or from a term built elsewhere.
:- module(ball_thrown_late, [counted/1, rebuilt/1, changed/1]).
/*@ :- pred counted(N) => int(N). */ %~ success false
counted(N) :- catch(down(3), code(N), true).
down(0) :- throw(code(done)).
down(9) :- throw(code(9)).
down(N) :- N > 0, M is N - 1, down(M).
/*@ :- pred rebuilt(N) => int(N). */ %~ success false (today check)
rebuilt(N) :- catch((atom_to_term('mark(x)', Ball, _), throw(Ball) ; throw(mark(1))), mark(N), true).
/*@ :- pred changed(N) => int(N). */ %~ success false (today check)
changed(N) :- T = box(1), catch((nb_setarg(1, T, a), throw(stop(_))), stop(_), true), arg(1, T, N).
