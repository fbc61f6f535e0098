:- use_module(shared).
last(_, 1).
