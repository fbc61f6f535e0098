% Export lists against what the module has.
%~ quiet
:- module(shapes,
          [ area/2,
            perimeter/3,                        %~ finding undefined-export; says did you mean perimeter/2
            diamter/2,                          %~ finding undefined-export; says did you mean diameter/2
            corner//0,
            known/1,
            between/3,
            sum_list/2
          ]).
:- use_module(library(lists), [sum_list/2]).
:- dynamic known/1.

area(square(S), A) :- A is S * S.
perimeter(square(S), P) :- P is 4 * S.
diameter(circle(R), D) :- D is 2 * R.
corner --> [corner].
inner(1).
