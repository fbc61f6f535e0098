% library(dcg/high_order). The format is in docs/contributing/libraries.md.

:- dialects(swi).

sequence(Element, List, Input, Rest) :- repeated(List, Element, Input, Rest).
repeated([X|Xs], Element, Input, Rest) :- call(Element, X, Input, Next), repeated(Xs, Element, Next, Rest).
repeated([], _, Rest, Rest).

% The real ones commit to each separator, and so give only some of these answers.
:- comp sequence(_, _, _, _, _) + approximate.
sequence(Element, Separator, List, Input, Rest) :- separated(List, Element, Separator, Input, Rest).
:- comp sequence(_, _, _, _, _, _, _) + (semidet, approximate).
sequence(Opening, Element, Separator, Closing, List, Input, Rest) :-
    matched(Opening, Input, Inside),
    separated(List, Element, Separator, Inside, After),
    matched(Closing, After, Left),
    Rest = Left.
separated([], _, _, Rest, Rest).
separated([X|Xs], Element, Separator, Input, Rest) :-
    call(Element, X, Input, After),
    ( Xs = [], Rest = After ; matched(Separator, After, Next), separated(Xs, Element, Separator, Next, Rest) ).

:- comp optional(_, _, _, _) + (semidet, approximate).
optional(Wanted, Otherwise, Input, Rest) :- ( matched(Wanted, Input, Left) ; matched(Otherwise, Input, Left) ), Rest = Left.

% Terminals are taken apart here, so that what is left of the input keeps its type.
matched(Body, Input, Rest) :-
    ( nonvar(Body), Body = _:Plain -> true ; Plain = Body ),
    (   is_list(Plain)
    ->  append(Plain, Rest, Input)
    ;   string(Plain)
    ->  string_codes(Plain, Codes), append(Codes, Rest, Input)
    ;   phrase(Body, Input, Rest)
    ).
