% The goal that updates the :/2 term is known only at run time. run(R) gives R = many.
:- module(colon_updated_by_built_name, [run/1]).
cmd_fill(S) :- setarg(2, S, many).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- S = apples:0, term_string(G, "cmd_fill"), call(G, S), S = _:R.
