% A load at run time hides only the names that it is likely to bring.
%~ quiet
:- module(loads_that_hide_little, [role/2, plugin/1, extend/1, started/1, heap/1, later/1, chosen/0, banner/1]).

role(use_module(File), import) :- atom(File).
plugin(File) :- load_files(plugins:File, []).
extend(File) :- use_module(File), on_load.          %~ finding blind-spot; says 1 clause
started(File) :- extend(File), on_start.
heap(H) :- use_module(library(http/json)), later(H).
later(H) :- json_read(user_input, H).
chosen :- getenv('FILE', File), use_module(File, [pick/1]).

banner(Text) :- pick(Text), render(Text).           %~ finding undefined-predicate; says render/1
