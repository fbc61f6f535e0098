% library(lazy/lazy_lib). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- comp cycle(_, _) + delays.
:- comp drop(_, _, _) + delays.
:- comp dropWhile(_, _, _) + delays.
:- comp lazy_foldl(_, _, _, _) + delays.
:- comp lazy_foldr(_, _, _, _) + delays.
:- comp lazy_map(_, _, _) + delays.
:- comp nums_from(_, _) + delays.
:- comp nums_from_inc(_, _, _) + delays.
:- comp repeat(_, _) + delays.
:- comp span(_, _, _) + delays.
:- comp splitAt(_, _, _) + delays.
:- comp tail(_, _) + delays.
:- comp take(_, _, _) + delays.
:- comp takeWhile(_, _, _) + delays.
:- comp zipWith(_, _, _, _) + delays.
