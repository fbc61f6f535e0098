% library(option). The format is in docs/contributing/libraries.md.

:- dialects(swi).

% The options are a dict, or a list in which each is written Name(Value) or Name = Value. Any of them may be the one.
:- comp option(_, _) + (semidet, approximate).
option(Option, Options) :- member(Option, Options).
option(Option, Options) :- compound(Option), named(Value, Options), arg(1, Option, Value).
:- comp option(_, _, _) + (semidet, approximate).
option(Option, Options, _) :- member(Option, Options).
option(Option, Options, Default) :- compound(Option), ( Value = Default ; named(Value, Options) ), arg(1, Option, Value).
named(Value, Options) :- member(_ = Value, Options).
named(Value, Options) :- \+ is_list(Options), is_dict(Options), get_dict(_, Options, Value).

:- comp select_option(_, Options, _) : list(Options) + semidet.
:- success select_option(_, Options, Rest) : list(T, Options) => list(T, Rest).
:- comp select_option(_, Options, _, _) : list(Options) + semidet.
:- success select_option(_, Options, Rest, _) : list(T, Options) => list(T, Rest).
:- success merge_options(New, Old, Merged) : (list(New), list(Old)) => list(Merged).
