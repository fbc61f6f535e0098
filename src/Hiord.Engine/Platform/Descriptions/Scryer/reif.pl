% library(reif). The format is in docs/contributing/libraries.md.

:- dialects(scryer).

if_(Test, Then, Else) :-
    call(Test, Truth),
    (   Truth == true
    ->  call(Then)
    ;   Truth == false
    ->  call(Else)
    ;   throw(error(type_error(boolean, Truth), _))
    ).

% Terms that may yet become equal are kept apart by dif/2.
:- success '='(_, _, Truth) => boolean(Truth).
:- success dif(_, _, Truth) => boolean(Truth).
:- success memberd_t(_, _, Truth) => boolean(Truth).

tfilter(Test, List, Kept) :- tpartition(Test, List, Kept, _).
tpartition(_, [], [], []).
tpartition(Test, [X|Xs], Passed, Failed) :-
    call(Test, X, Truth),
    (   Truth == true
    ->  Passed = [X|Ps], Failed = Fs
    ;   Truth == false
    ->  Passed = Ps, Failed = [X|Fs]
    ;   throw(error(type_error(boolean, Truth), _))
    ),
    tpartition(Test, Xs, Ps, Fs).
