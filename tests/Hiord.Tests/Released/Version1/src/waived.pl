% Every form of suppression.
:- module(waived, [waived/0]).

waived :- beside.  % hiord-ignore undefined-predicate: on the same line

% hiord-ignore undefined-predicate: on the line before
waived :- below.

% hiord-ignore HIO3002: by code

% Other comments may stand between.
waived :- colour(none).

% hiord-ignore undefined-predicate: stacked, first
% hiord-ignore undefined-predicate: stacked, second
waived :- one, two.

waived :-
    %% hiord-ignore hio3001: in a body, with a colon: and in lower case
    inner.

waived :- name_of(_).

colour(red).

/*@
% hiord-ignore malformed-assertion: in an assertion comment
:- pred 42.
*/

% hiord-ignore open-pldoc: before a PlDoc line
%! name_of(-Name:atom) is det.
name_of(Name) :- read(Term), term_to_atom(Term, Name).
