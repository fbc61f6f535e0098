% A flag or an operator that a goal sets changes how the rest is read. %~ quiet
:- module(main, [word/1, text/1, rule/1]).
:- ( current_prolog_flag(double_quotes, string) -> set_prolog_flag(double_quotes, codes) ; true ).
/*@ :- success word(W) => string(W). */ %~ success false
word("abc").
:- catch(set_prolog_flag(double_quotes, atom), _, true).
/*@ :- success text(W) => atm(W). */ %~ success checked
text("abc").
:- forall(member(Name, [implies, unless]), op(700, xfx, Name)).
rule(a implies b).
rule(a unless b).
