:- dynamic sample/2.   %~ quiet

term_expansion(Rule: Text, sample(Rule, Text)) :- string(Text).

run(File) :- consult(File).
