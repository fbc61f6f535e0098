% Reads, simplifies and evaluates arithmetic expressions.
:- module(calculator, [calculate/3, names_in/2]).

calculate(Text, Bindings, Value) :-
    atom_codes(Text, Codes),
    phrase(tokens(Tokens), Codes),
    phrase(expression(Tree), Tokens),
    simplify(Tree, Simple),
    evaluate(Simple, Bindings, Value).

names_in(Text, Names) :-
    atom_codes(Text, Codes),
    phrase(tokens(Tokens), Codes),
    convlist(name_token, Tokens, All),
    sort(All, Names).

name_token(word(Name), Name).

tokens(Tokens) --> [32], !, tokens(Tokens).
tokens([Token|Tokens]) --> token(Token), !, tokens(Tokens).
tokens([]) --> [].

token(number(N)) --> run(digit, Digits), { foldl(add_digit, Digits, 0, N) }.
token(word(Name)) --> run(alpha, Letters), { atom_codes(Name, Letters) }.
token(Sign) --> [Code], { char_code(Char, Code), sign(Char, Sign) }.

run(Class, [Code|Codes]) --> [Code], { code_type(Code, Class) }, ( run(Class, Codes) -> [] ; { Codes = [] } ).

add_digit(Code, Before, After) :- After is Before * 10 + Code - 48.

sign(+, plus).
sign(*, times).
sign('(', open).
sign(')', close).

expression(Tree) --> product(Left), sum_rest(Left, Tree).

sum_rest(Left, Tree) --> [plus], !, product(Right), sum_rest(add(Left, Right), Tree).
sum_rest(Tree, Tree) --> [].

product(Tree) --> factor(Left), product_rest(Left, Tree).

product_rest(Left, Tree) --> [times], !, factor(Right), product_rest(multiply(Left, Right), Tree).
product_rest(Tree, Tree) --> [].

factor(constant(N)) --> [number(N)].
factor(named(Name)) --> [word(Name)].
factor(Tree) --> [open], expression(Tree), [close].

simplify(multiply(constant(1), Tree), Simple) :- !, simplify(Tree, Simple).
simplify(add(constant(0), Tree), Simple) :- !, simplify(Tree, Simple).
simplify(Tree, Tree).

evaluate(constant(N), _, N).
evaluate(named(Name), Bindings, Value) :- memberchk(Name-Value, Bindings).
evaluate(add(Left, Right), Bindings, Value) :-
    evaluate(Left, Bindings, A),
    evaluate(Right, Bindings, B),
    Value is A + B.
evaluate(multiply(Left, Right), Bindings, Value) :-
    evaluate(Left, Bindings, A),
    evaluate(Right, Bindings, B),
    Value is A * B.
