% The rest of each directive reaches its effect indirectly: through a variable, an asserted rule, a clause reference.
:- module(main, [word/1, speed/1, width/1]).
:- dynamic fast/0, narrow/0.
narrow.
:- assertz((hurry :- assertz(fast))).
:- get_time(_), hurry.
/*@ :- success speed(S) => int(S). */ %~ success check
:- if(fast).
speed(high).
:- endif.
speed(1).
:- clause(narrow, true, Reference), erase(Reference).
/*@ :- success width(W) => int(W). */ %~ success check
:- if(\+ narrow).
width(wide).
:- endif.
width(80).
run(Goal) :- call(Goal).
:- get_time(_), run(set_prolog_flag(double_quotes, codes)).
/*@ :- success word(W) => string(W). */ %~ success check
word("abc").
