% Compiles expressions for a stack machine, and runs the code.
:- module(stack_machine, [value_of/2, listing_of/2, depth_of/2]).

value_of(Expression, Value) :-
    compiled(Expression, Code),
    foldl(execute, Code, state([], 0), state([Value], _)).

listing_of(Expression, Text) :-
    compiled(Expression, Code),
    length(Code, Count),
    numlist(1, Count, Addresses),
    maplist(code_line, Addresses, Code, Lines),
    atomic_list_concat(Lines, '\n', Text).

depth_of(Expression, Depth) :-
    compiled(Expression, Code),
    maplist(growth, Code, Changes),
    foldl(track, Changes, depth(0, 0), depth(_, Depth)).

compiled(Expression, Code) :-
    phrase(code(Expression), Plain),
    improve(Plain, Code).

code(N) --> { integer(N) }, !, [push(N)].
code(-A) --> code(A), [negate].
code(A + B) --> code(A), code(B), [binary(add)].
code(A * B) --> code(A), code(B), [binary(multiply)].

improve([], []).
improve([push(0), binary(add)|Rest], Code) :- !, improve(Rest, Code).
improve([negate, negate|Rest], Code) :- !, improve(Rest, Code).
improve([Instruction|Rest], [Instruction|Code]) :- improve(Rest, Code).

execute(Instruction, state(Stack, Steps), state(Next, More)) :-
    step(Instruction, Stack, Next),
    succ(Steps, More).

step(push(N), Stack, [N|Stack]).
step(negate, [A|Stack], [B|Stack]) :- B is -A.
step(binary(Operation), [B, A|Stack], [C|Stack]) :- operate(Operation, A, B, C).

operate(add, A, B, C) :- C is A + B.
operate(multiply, A, B, C) :- C is A * B.

growth(push(_), 1).
growth(negate, 0).
growth(binary(_), -1).

track(Change, depth(Now, Most), depth(Next, Higher)) :-
    Next is Now + Change,
    Higher is max(Most, Next).

code_line(Address, Instruction, Line) :- format(atom(Line), "~d ~w", [Address, Instruction]).
