:- use_module(shared).
