% A consulted file may define any name.
%~ quiet
:- module(consulted_facts, [setup/1, port/1, host/1]).

setup(Files) :- maplist(consult, Files).            %~ finding blind-spot; says go unreported in 1 file
port(Port) :- setting(port, Port).
host(Host) :- port(8080, Host).                     %~ finding undefined-predicate
