% swipl main.pl, then ?- price(_,R).
% swipl 9.0.4 and 9.2.9: R=0 ; R=1.5
% The expansion makes clauses for a predicate whose name it does not hold as data.
:- module(main, [price/2]).
:- discontiguous row/2.
term_expansion(table_from(File), Rows) :- csv_read_file(File, Rows).
row(default, 0).
table_from('prices.csv').
/*@ :- success price(_, R) => int(R). */ %~ success false (today check)
price(K, R) :- row(K, R).
