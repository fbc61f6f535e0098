% Import lists against exports. A name that the other module exports and lacks is reported there alone.
:- module(plan, [last/2, size/2, subtract/3]).
:- use_module(shapes, [area/2, perimeter/3]).
:- use_module(shapes, [inner/1]).               %~ finding unknown-import; says add it to the export list
:- reexport(shapes, [area/3]).                  %~ finding unknown-import; says did you mean area/2
:- use_module(library(pairs), [pairs_keys/3]).  %~ finding unknown-import
:- use_module(library(lists), except([subtract/3])).
:- autoload(library(apply)).

size(Shape, Size) :- area(Shape, Size).

last(_-Last, Last).                             %~ finding redefined-import
subtract(_, _, 0).
exclude(_, _, []).
