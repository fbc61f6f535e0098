% The predicates that library(record) makes give the fields, with their defaults and types.
:- module(record_fields, [balance/2, balance_mixed/2, opening/1, made/1, paid/2, checked/2, spoilt/1, misspelt/1]). %~ quiet
:- use_module(library(record)).

:- record account(owner:atom, balance:integer=0, note), point(x:number=0, y:number=0), line(from:point, to:point).

/*@ :- regtype acct/1.
    acct(account(O,B,_)) :- atm(O), int(B). */

/*@ :- pred balance(A,B) : acct(A) => int(B). */ %~ success checked
balance(A, B) :- account_balance(A, B).

/*@ :- pred balance_mixed(A,B) : acct(A) => int(B). */ %~ success false
balance_mixed(A, B) :- account_owner(A, B).

/*@ :- pred opening(B) => int(B). */ %~ success checked
opening(B) :- default_account(A), account_data(balance, A, B).

/*@ :- pred made(B) => int(B). */ %~ success checked
made(B) :- make_account([owner(ann), balance(3)], A), account_balance(A, B).

/*@ :- pred paid(X,B) => int(B). */ %~ success checked
paid(X, B) :- default_account(A0), set_balance_of_account(X, A0, A), account_balance(A, B).

/*@ :- pred checked(L,X) => num(X). */ %~ success checked
checked(L, X) :- is_line(L), line_from(L, P), point_x(P, X).

/*@ :- pred spoilt(N) : var(N) => int(N). */ %~ success check
spoilt(N) :- A = account(ann, 0, 1), nb_set_note_of_account(none, A), account_note(A, N).

misspelt(A) :- account_balanse(A, _). %~ finding undefined-predicate
