% library(dcgs). The format is in docs/contributing/libraries.md.

:- dialects(scryer).

seq([], Text, Text).
seq([X|Xs], [X|Text], Rest) :- seq(Xs, Text, Rest).

seqq([], Text, Text).
seqq([Xs|Lists], Text, Rest) :- seq(Xs, Text, Later), seqq(Lists, Later, Rest).

'...'(Text, Text).
'...'([_|Text], Rest) :- '...'(Text, Rest).
