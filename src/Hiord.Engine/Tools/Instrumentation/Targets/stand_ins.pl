% Predicates in daily use that some target lacks. A target's own predicate is always preferred.
% A clause may call only ISO built-ins, other stand-ins, and what every target that lacks the predicate has.

asserta_fact(Fact) :- asserta(Fact).
assertz_fact(Fact) :- assertz(Fact).
current_fact(Fact) :- call(Fact).
retract_fact(Fact) :- retract(Fact).
retractall_fact(Fact) :- retractall(Fact).
set_fact(Fact) :- functor(Fact, Name, Arity), functor(Any, Name, Arity), retractall(Any), assertz(Fact).
assert(Clause) :- assertz(Clause).

otherwise.
not(Goal) :- \+ Goal.
ignore(Goal) :- ( call(Goal) -> true ; true ).
forall(Condition, Action) :- \+ ( Condition, \+ Action ).
if(Condition, Then, Else) :- ( Condition *-> Then ; Else ).

display(Term) :- write_term(Term, [ignore_ops(true)]).
displayq(Term) :- write_term(Term, [ignore_ops(true), quoted(true)]).
writeln(Term) :- write(Term), nl.
format(Text) :- format(Text, []).

% Only SWI-Prolog has these kinds of term.
string(_) :- fail.
rational(Term) :- integer(Term).
is_list(Term) :- nonvar(Term), ( Term = [_|Rest] -> is_list(Rest) ; Term == [] ).

nth(Index, List, Element) :- nth1(Index, List, Element).
memberchk(Element, List) :- member(Element, List), !.
sum_list(Numbers, Sum) :- add_numbers(Numbers, 0, Sum).
sumlist(Numbers, Sum) :- sum_list(Numbers, Sum).
add_numbers([], Sum, Sum).
add_numbers([Number|Numbers], Sum0, Sum) :- Sum1 is Sum0 + Number, add_numbers(Numbers, Sum1, Sum).
numlist(Low, High, Numbers) :- Low =< High, ( Low =:= High -> Numbers = [Low] ; Numbers = [Low|Rest], Next is Low + 1, numlist(Next, High, Rest) ).
pairs_keys_values([], [], []).
pairs_keys_values([Key-Value|Pairs], [Key|Keys], [Value|Values]) :- pairs_keys_values(Pairs, Keys, Values).
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

foldl(Step, Xs, State0, State) :- fold_one(Xs, Step, State0, State).
fold_one([], _, State, State).
fold_one([X|Xs], Step, State0, State) :- call(Step, X, State0, State1), fold_one(Xs, Step, State1, State).
foldl(Step, Xs, Ys, State0, State) :- fold_two(Xs, Ys, Step, State0, State).
fold_two([], [], _, State, State).
fold_two([X|Xs], [Y|Ys], Step, State0, State) :- call(Step, X, Y, State0, State1), fold_two(Xs, Ys, Step, State1, State).
foldr(Step, Xs, Seed, Result) :- fold_back(Xs, Step, Seed, Result).
fold_back([], _, Seed, Seed).
fold_back([X|Xs], Step, Seed, Result) :- fold_back(Xs, Step, Seed, Rest), call(Step, X, Rest, Result).

include(Test, Xs, Kept) :- sift(Xs, Test, Kept, _).
filter(Test, Xs, Kept) :- sift(Xs, Test, Kept, _).
exclude(Test, Xs, Dropped) :- sift(Xs, Test, _, Dropped).
partition(Test, Xs, Kept, Dropped) :- sift(Xs, Test, Kept, Dropped).
sift([], _, [], []).
sift([X|Xs], Test, Kept, Dropped) :-
    ( call(Test, X) -> Kept = [X|MoreKept], Dropped = MoreDropped ; Kept = MoreKept, Dropped = [X|MoreDropped] ),
    sift(Xs, Test, MoreKept, MoreDropped).
