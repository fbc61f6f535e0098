% mark/1 and twice/2 come from the base module. run(R) gives R = done, and go calls show(a).
:- module(main, [run/1, go/0]).
:- use_module(base, []), add_import_module(main, base, start).
:- use_module(output, [report/1 as tell_all]).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- S = s(0), mark(S), S = s(R).
go :- twice(tell_all, a).
