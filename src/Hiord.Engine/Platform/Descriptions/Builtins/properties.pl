% The standard properties. A property holds of a term when it succeeds without binding anything.
% They are regular types wherever that is possible, since those have exact approximations. The format is in docs/contributing/libraries.md.

% The engine knows these itself.
:- prop evaluable(_).
:- prop compat(_).

term(_).
any(_).
int(X) :- integer(X).
nnegint(X) :- integer(X), X >= 0.
nat(X) :- integer(X), X >= 0.
nonneg(X) :- integer(X), X >= 0.
positive_integer(X) :- integer(X), X >= 1.
negative_integer(X) :- integer(X), X =< -1.
flt(X) :- float(X).
num(X) :- number(X).
atm(X) :- atom(X).
symbol(X) :- atom(X).
gnd(X) :- ground(X).
struct(X) :- compound(X).
gndstr(X) :- compound(X), ground(X).
cgoal(X) :- callable(X).
boolean(true).
boolean(false).
bool(true).
bool(false).

% With integer bounds it admits integers only; with a float for a bound, any number.
between(Low, High, X) :- integer(X), X >= Low, X =< High.
between(Low, High, X) :- float(Low), number(X), X >= Low, X =< High.
between(Low, High, X) :- float(High), number(X), X >= Low, X =< High.

integer_from(Low, X) :- integer(X), X >= Low.

member(X, [X|_]).
member(X, [_|Rest]) :- member(X, Rest).
oneof(Values, X) :- member(X, Values).

% The types that library(error) defines itself. A clause that a program adds to has_type/2 may bind its argument.
standard_type(Type) :- member(Type, [any, acyclic, atom, atomic, boolean, callable, char, chars, code, codes, compound, constant, cyclic,
    dict, encoding, float, ground, integer, list, list_or_partial_list, negative_integer, nonneg, nonvar, number, pair, positive_integer,
    proper_list, rational, stream, string, symbol, text, type, var, character]).
standard_type(between(_, _)).
standard_type(oneof(_)).
standard_type(list(Type)) :- standard_type(Type).

:- meta_predicate maybe(1, ?).
maybe(_, X) :- var(X).
maybe(T, X) :- call(T, X).

:- meta_predicate one_of_types(1, 1, ?).
one_of_types(T, _, X) :- call(T, X).
one_of_types(_, T, X) :- call(T, X).

% Lists

list([]).
list([_|Xs]) :- list(Xs).
:- meta_predicate list(1, ?).
list(_, []).
list(T, [X|Xs]) :- call(T, X), list(T, Xs).
proper_list(Xs) :- list(Xs).
non_empty_list([_|Xs]) :- list(Xs).

% A list, or one whose tail is still unbound.
partial_list(Xs) :- var(Xs).
partial_list([]).
partial_list([_|Xs]) :- partial_list(Xs).
:- meta_predicate partial_list(1, ?).
partial_list(_, Xs) :- var(Xs).
partial_list(_, []).
partial_list(T, [X|Xs]) :- call(T, X), partial_list(T, Xs).
list_or_partial_list(Xs) :- partial_list(Xs).

:- meta_predicate nlist(1, ?).
nlist(_, []).
nlist(T, [X|Xs]) :- nlist(T, X), nlist(T, Xs).
nlist(T, X) :- call(T, X).
:- meta_predicate sequence(1, ?).
sequence(T, X) :- call(T, X).
sequence(T, (X, Rest)) :- call(T, X), sequence(T, Rest).
:- meta_predicate sequence_or_list(1, ?).
sequence_or_list(T, X) :- list(T, X).
sequence_or_list(T, X) :- sequence(T, X).
atm_or_atm_list(X) :- atom(X).
atm_or_atm_list(X) :- list(atm, X).

pair(_-_).
:- meta_predicate pair(1, 1, ?).
pair(K, V, Key-Value) :- call(K, Key), call(V, Value).
keypair(_-_).
keylist(Pairs) :- list(pair, Pairs).

% Text

% Ciao takes any integer for a character_code and for an element of a bytelist.
character_code(X) :- integer(X).
bytelist(Xs) :- list(int, Xs).
code(X) :- integer(X), X >= 0, X =< 0x10ffff.
% A code that is no surrogate.
unicode_scalar(X) :- integer(X), X >= 0, X =< 0xd7ff.
unicode_scalar(X) :- integer(X), X >= 0xe000, X =< 0x10ffff.
in_code(X) :- integer(X), X >= -1, X =< 0x10ffff.
byte(X) :- integer(X), X >= 0, X =< 255.
in_byte(X) :- integer(X), X >= -1, X =< 255.
char(X) :- atom(X), atom_length(X, 1).
codes(Xs) :- list(code, Xs).
chars(Xs) :- list(char, Xs).

% Names

% A list from which =../2 can build a term.
univ_list([Name|Arguments]) :- atom(Name), list(Arguments).
predname(Name/Arity) :- atom(Name), nnegint(Arity).
comparator(<).
comparator(=).
comparator(>).
operator_specifier(fx).
operator_specifier(fy).
operator_specifier(xf).
operator_specifier(yf).
operator_specifier(xfx).
operator_specifier(xfy).
operator_specifier(yfx).

:- dialects(ciao, iso, scryer).

constant(X) :- atom(X).
constant(X) :- number(X).
string(Xs) :- list(character_code, Xs).
is_list(Xs) :- list(Xs).
text(X) :- atom(X).
text(X) :- codes(X).
text(X) :- chars(X).

:- dialects(ciao).

atm_or_int(X) :- atom(X).
atm_or_int(X) :- integer(X).
sourcename(X) :- callable(X).
io_mode(read).
io_mode(write).
io_mode(append).
stream_alias(user_input).
stream_alias(user_output).
stream_alias(user_error).
stream(user).
stream(X) :- stream_alias(X).
stream('$stream'(Address, Label)) :- integer(Address), integer(Label).

:- dialects(swi).

constant(X) :- atomic(X).
text(X) :- atom(X).
text(X) :- string(X).
text(X) :- codes(X).
text(X) :- chars(X).

% The types of must_be/2 that no regular type decides. The first goal gives the shape; the rest stays open.
dict(X) :- compound(X), is_dict(X).
stream_term(X) :- atomic(X), is_stream(X).
encoding_term(X) :- atom(X), is_of_type(encoding, X).
type_term(X) :- callable(X), is_of_type(type, X).

upper_bound(X) :- integer(X).
upper_bound(inf).
upper_bound(infinite).

% Atomic terms that have a text. A blob such as a stream is atomic too, and has none.
atomic_text(X) :- atom(X).
atomic_text(X) :- string(X).
atomic_text(X) :- number(X).
spelling(X) :- string(X).
spelling(X) :- codes(X).
spelling(X) :- chars(X).
text_or_number(X) :- text(X).
text_or_number(X) :- number(X).

% All that a built-in might take for text, and more: what lies outside is sure to be refused.
atomic_or_list(X) :- atomic(X).
atomic_or_list(X) :- list(atomic, X).

% The kinds of character for char_type/2 that carry a weight, and those that carry another character.
:- meta_predicate weighted_class(1, ?).
weighted_class(T, digit(X)) :- call(T, X).
weighted_class(T, xdigit(X)) :- call(T, X).
:- meta_predicate digit_class(1, ?).
digit_class(T, digit(X)) :- call(T, X).
:- meta_predicate case_class(1, ?).
case_class(T, upper(X)) :- call(T, X).
case_class(T, lower(X)) :- call(T, X).
case_class(T, to_upper(X)) :- call(T, X).
case_class(T, to_lower(X)) :- call(T, X).

% A format fails only where a goal under ~@ does.
format_without_goals(Format) :- atomic_text(Format), \+ sub_atom(Format, _, _, _, '@').

% The first argument of format/3 before the output is in it, and afterwards.
empty_sink(Stream) :- atomic(Stream).
empty_sink(atom(X)) :- var(X).
empty_sink(string(X)) :- var(X).
empty_sink(codes(X)) :- var(X).
empty_sink(chars(X)) :- var(X).
filled_sink(Stream) :- atomic(Stream).
filled_sink(atom(X)) :- atom(X).
filled_sink(string(X)) :- string(X).
filled_sink(codes(X)) :- codes(X).
filled_sink(codes(_, _)).
filled_sink(chars(X)) :- list(atm, X).
filled_sink(chars(_, _)).

:- dialects(swi, scryer).

% The trees of library(assoc). Neither order nor balance is part of the type.
assoc(Tree) :- assoc(term, term, Tree).
:- meta_predicate assoc(1, 1, ?).
assoc(_, _, t).
assoc(K, V, t(Key, Value, Balance, Left, Right)) :-
    call(K, Key), call(V, Value), atom(Balance), assoc(K, V, Left), assoc(K, V, Right).

:- dialects(swi).

% The heaps of library(heaps), by priority and key, and the graphs of library(ugraphs), by vertex.
:- meta_predicate heap(1, 1, ?).
heap(P, K, heap(Top, Size)) :- heap_top(P, K, Top), integer(Size).
:- meta_predicate heap_top(1, 1, ?).
heap_top(_, _, nil).
heap_top(P, K, Tree) :- heap_tree(P, K, Tree).
:- meta_predicate heap_tree(1, 1, ?).
heap_tree(P, K, t(Key, Priority, Trees)) :- call(K, Key), call(P, Priority), list(heap_tree(P, K), Trees).
:- meta_predicate ugraph(1, ?).
ugraph(T, Graph) :- list(pair(T, list(T)), Graph).
