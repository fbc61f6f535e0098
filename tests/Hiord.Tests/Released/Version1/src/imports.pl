:- module(imports, []).
:- use_module(retired).
