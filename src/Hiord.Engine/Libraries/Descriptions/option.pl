% library(option). The format is in docs/libraries.md.

:- dialects(swi).

:- comp option(_, _) + (semidet, approximate).
option(Option, Options) :- given(Option, Options, Found), !, Option = Found.
:- comp option(_, _, _) + (semidet, approximate).
option(Option, Options, Default) :- ( given(Option, Options, Found) -> Option = Found ; arg(1, Option, Default) ).

% The options are a dict, or a list in which each is written Name(Value) or Name = Value.
given(Option, Options, Found) :-
    functor(Option, Name, Arity),
    functor(Found, Name, Arity),
    (   \+ is_list(Options), is_dict(Options)
    ->  get_dict(Name, Options, Value), arg(1, Found, Value)
    ;   member(Found, Options)
    ;   Arity = 1, member(Name = Value, Options), arg(1, Found, Value)
    ).

:- comp select_option(_, Options, _) : list(Options) + semidet.
:- success select_option(_, Options, Rest) : list(T, Options) => list(T, Rest).
:- comp select_option(_, Options, _, _) : list(Options) + semidet.
:- success select_option(_, Options, Rest, _) : list(T, Options) => list(T, Rest).
:- success merge_options(New, Old, Merged) : (list(New), list(Old)) => list(Merged).
