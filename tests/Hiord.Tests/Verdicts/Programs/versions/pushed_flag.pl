% After the pop, every version reads a string. Before it, only a version with push_prolog_flag/2 reads a list.
:- module(pushed_flag, [raw/1, greeting/1, text/1]).
/*@ :- pred raw(X) => list(X). */ %~ success check
:- push_prolog_flag(double_quotes, codes).
raw("ab").
:- pop_prolog_flag(double_quotes).
/*@ :- pred greeting(X) => list(X). */ %~ success false
greeting("hello").
/*@ :- pred text(X) => string(X). */ %~ success checked
text("hello").
