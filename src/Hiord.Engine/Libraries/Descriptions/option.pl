% library(option). The format is in docs/libraries.md.

:- dialects(swi).

:- comp option(_, Options) : list(Options) + semidet.
:- comp option(_, Options, _) : list(Options) + semidet.
:- comp select_option(_, Options, _) : list(Options) + semidet.
:- success select_option(_, Options, Rest) : list(T, Options) => list(T, Rest).
:- comp select_option(_, Options, _, _) : list(Options) + semidet.
:- success select_option(_, Options, Rest, _) : list(T, Options) => list(T, Rest).
:- success merge_options(New, Old, Merged) : (list(New), list(Old)) => list(Merged).
