% An assertion under an undecided condition is verified and not assumed, unless its predicate cannot run without it.
:- module(assertion_under_a_condition, [q/1, r/1, t/1, u/1, v/1, w/1, x/0, y/1, z/1, doc/1]).

:- if(getenv('A', _)).
/*@ :- pred p(X) => int(X). */   %~ success checked
p(1).
:- else.
/*@ :- pred p(X) => atm(X). */   %~ success checked
p(a).
:- endif.
/*@ :- success q(X) => flt(X). */   %~ success false
q(X) :- p(X).

:- if(getenv('B', _)).
/*@ :- entry r(X) : int(X).
    :- pred t(X) : int(X).
    :- trust success any(X) => int(X).
    :- trust comp any(X) + is_det.
    :- pred narrow(X) : atm(X). */
%! doc(+X:integer).
:- endif.
/*@ :- success r(X) => int(X). */   %~ success false (today check)
r(_).
/*@ :- success t(X) => int(X). */   %~ success false (today check)
t(_).
/*@ :- success doc(X) => int(X). */   %~ success false (today check)
doc(_).
any(1).
any(a).
/*@ :- success u(X) => int(X). */   %~ success false (today check)
u(X) :- any(X).
/*@ :- comp z(X) + is_det. */   %~ comp false (today check)
z(X) :- any(X).
/*@ :- pred narrow(X) : int(X). */
narrow(_).
x :-
    narrow(1),   %~ site checked
    narrow(a).   %~ site check ; says with it and without it

:- if(getenv('C', _)).
/*@ :- pred v(X) : int(X). */
v(X) :- _ is X + 1.   %~ site checked
/*@ :- pred w(X) : int(X). */
w(X) :- _ is X + 1.   %~ site checked
/*@ step := { :- pred _(X) : int(X). }. */
y(1) :- w(1).   %~ site checked
:- else.
/*@ :- pred w(X) : flt(X). */
w(X) :- _ is X + 2.   %~ site checked
/*@ step := { :- pred _(X) : flt(X). }. */
y(2) :- w(2.0).   %~ site checked
:- endif.
