% A dict has its keys in an order of its own, so a run that looks at one shows nothing.
:- module(dict_is_not_its_text, [field/1, part/1]).

/*@ :- pred field(X) : var(X) + not_fails. */ %~ comp checked (today check)
field(X) :- D = _{a:1,b:foo}, D = _{b:X,a:_}.

/*@ :- pred part(X) : var(X) => int(X). */ %~ success check
part(X) :- D = _{a:1,b:foo}, D =.. [_,_,X|_].
