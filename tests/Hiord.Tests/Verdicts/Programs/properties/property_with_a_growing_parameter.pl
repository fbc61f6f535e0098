% A predicate property that names itself with a larger parameter has no end of instances. The run still ends.
:- module(growing, [go/0]).
/*@ nested(T) := { :- pred _(X,K) : T(X) => nested(list(T),K). }. */
/*@ :- pred run(F) : nested(int,F). */ %~ calls check
run(_).
again(_, again).
go :- run(again).
