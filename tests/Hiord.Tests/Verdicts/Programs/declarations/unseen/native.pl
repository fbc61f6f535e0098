% A foreign library may define what is exported or declared. A namesake that lacks the declaration still tells of a slip.
%~ quiet
:- module(native, [digest/2, each_block/2, twice/1]).
:- use_foreign_library(foreign(native)).
:- meta_predicate each_block(1, +), on_error(0).
:- meta_predicate twice(0, +).                  %~ finding unmatched-declaration

twice(_).
