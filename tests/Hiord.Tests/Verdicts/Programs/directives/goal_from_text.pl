% A goal that a directive reads from text may set any flag.
:- module(main, [word/1]).
:- term_to_atom(Goal, 'set_prolog_flag(double_quotes, codes)'), call(Goal).
/*@ :- success word(W) => string(W). */ %~ success check
word("abc").
