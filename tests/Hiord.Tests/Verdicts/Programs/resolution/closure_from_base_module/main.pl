% The name mark is written only in the base module. run(R) gives R = done.
:- module(main, [run/1]).
:- use_module(base, []), add_import_module(main, base, start).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- S = s(0), marker(G), call(G, S), S = s(R).
