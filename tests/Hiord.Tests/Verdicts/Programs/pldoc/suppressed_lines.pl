% A suppression reaches a mode line in any style. One that found nothing to waive would be a warning on a line with no marker.
:- module(suppressed_lines, [first/2, last_of/2]). %~ quiet

% hiord-ignore false-pldoc: never called with an empty list
%%  first(+L:list, -X) is det. %~ comp false
first([X|_], X).

% hiord-ignore false-pldoc: never called with an empty list
/** last_of(+L:list, -X) is det. %~ comp false
 */
last_of([X], X) :- !.
last_of([_|L], X) :- last_of(L, X).
