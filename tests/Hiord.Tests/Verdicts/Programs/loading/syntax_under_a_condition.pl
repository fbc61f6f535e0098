% After a flag, an operator or a mode is changed under an undecided condition, the text that it bears on may be read either way.
:- module(syntax_under_a_condition, [after/1, inside/1, plain/1, again/1, nested/1, stated/1, moded/1]).

:- if(getenv('A', _)).
:- set_prolog_flag(double_quotes, atom).
:- op(700, xfy, to).
/*@ :- success inside(X) => atm(X). */   %~ success checked
inside("ab").
/*@ :- modedef given(X) : atm(X). */
:- else.
/*@ :- modedef given(X) : int(X). */
:- set_prolog_flag(double_quotes, string).
:- op(700, yfx, to).
:- endif.

/*@ :- success after(X) => string(X). */   %~ success check
after(X) :- X = "ab".
/*@ :- success nested(X) => atm(X). */   %~ success check
nested(X) :- to(_, X) = (a to b to c).
/*@ :- success plain(X) => atm(X). */   %~ success checked
plain(ab).
/*@ :- success stated(X) => (X \== "ab"). */   %~ success check
stated(ab).   %~ says outside the `:- if`
/*@ :- pred moded(given(X)) => atm(X). */   %~ success check
moded(_).

:- set_prolog_flag(double_quotes, codes).
/*@ :- success again(X) => list(int, X). */   %~ success checked
again("ab").
