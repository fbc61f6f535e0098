% With no version named, a name that any of 9.0 to 10 has is not reported, and one that none has is. %~ quiet
:- module(names_of_some_versions, [measure/0, ci/0, mode/0, windows/0, python/1, joined/1, goal/1, wide/0, misspelt/1]).
:- use_module(library(plunit)).
:- use_module(pldoc(doc_modes), [is_mode/1]).
:- use_module(library(http/http_server_health), []).
:- use_module(swi(library/pairs)).
:- use_module(library(odbc)).
measure :- coverage(true, [silent(true)]).
ci :- run_tests(all, [format(log)]).
mode :- is_mode(size(+)).
windows :- current_prolog_flag(gui, true), prolog_ide(debug_monitor).
python(X) :- py_call(len([1]), X).
joined(X) :- text_concat(a, b, X). %~ finding undefined-predicate
goal(G) :- is_callable(G). %~ finding undefined-predicate
wide :- maplist(=, _, _, _, _, _). %~ finding undefined-predicate
misspelt(C) :- odbc_conect(db, C, []). %~ finding undefined-predicate; says odbc_connect/3
