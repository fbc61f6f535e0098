% A predicate that fails or raises on every call says nothing of its arguments. One that does so for its given arguments does.
:- module(handler_that_never_succeeds, [lenient/0, strict/0, mistaken/0], [assertions, hiord]).

test := { :- pred _(X) : int(X). }.     %~ conforms never/1 test maybe; conforms refuse/1 test maybe
:- pred try(T) : test(T).               %~ calls false
try(T) :- ( T(1) -> true ; true ).

never(_) :- fail.
refuse(X) :- throw(refused(X)).
tagged(a, _).

lenient :- try(never).                  %~ site check; says conforms only weakly
strict :- try(refuse).                  %~ site check
mistaken :- try(tagged(b)).             %~ site false
