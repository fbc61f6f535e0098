% A formula may take an argument apart. That is a type while each of its own variables names one place.
:- module(shapes_in_formulas, [norm/2, origin/1, boxed/1, tagged/1, odd/1, diagonal/1, use/1, misuse/1], [assertions, fsyntax]).

:- pred norm/2 : ^pt(int,int) * var => term * int.                  %~ success checked; calls false
norm(pt(X,Y), N) :- N is X*X + Y*Y.                                 %~ site checked

:- pred origin/1 => ^pt(int,int) .                                  %~ success checked
origin(pt(0,0)).

:- pred boxed(B) => (B = box(P,small), P = pt(X,_), nnegint(X)).    %~ success checked
boxed(box(pt(1,_),small)).

:- pred tagged(T) : var(T) => (T = tag(_)).                         %~ success false
tagged(_).

:- pred odd/1 => ^pt(int,int) .                                     %~ success false
odd(pt(0,a)).

:- pred diagonal(P) => (P = pt(X,X), int(X)).                       %~ success false (today check)
diagonal(pt(0,1)).

use(N) :- origin(P), norm(P, M), N = M.                             %~ site checked
misuse(_) :- norm(pt(1,a), _).                                      %~ site false
