% Global variables that hold only numbers bind nothing behind the scenes.
:- module(global_counter, [reset/0, label/1]).
reset :- nb_setval(count, 0).
next(N) :- nb_getval(count, Last), N is Last + 1, nb_setval(count, N).
/*@ :- pred label(L) : var(L). */ %~ calls checked
label(L) :- next(N),
    wrap(N, L). %~ site checked
/*@ :- pred wrap(N, L) : (num(N), var(L)). */ %~ calls checked
wrap(N, id(N)).
