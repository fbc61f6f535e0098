% The guards and bodies of CHR rules are entries, and a constraint may refuse a later binding.
:- module(chr_rules, [run/1, total/1]). %~ quiet
:- use_module(library(chr)).
:- chr_option(debug, off).
:- chr_type colour ---> red ; blue.
:- chr_constraint nonzero/1, total(?int), item(+colour).

nonzero(0) <=> fail.
add @ total(A), total(B) # Id <=> A > 0 | C is A + B, total(C) pragma passive(Id).
item(X) \ item(X) <=> true.
item(X) ==> atom_lenght(X, 3) | true. %~ finding undefined-predicate
item(blue) ==> N is blue + 1, total(N). %~ site false
item(red) <=> totl(1). %~ finding undefined-predicate

/*@ :- pred run(R) : var(R) => int(R). */ %~ success check
run(R) :- nonzero(X), ( var(X) -> ( X = 0 -> R = 0 ; R = none ) ; R = 1 ).
