% The program in report.png: hiord check report.pl --html report.html
:- module(_, [quote/2], [assertions, fsyntax, hiord]).

discount := { :- pred _(Price,Net) : int(Price) => int(Net). }.

:- pred total(D,Ps,Sum) : (discount(D), list(int,Ps)) => int(Sum).
total(_, [], 0).
total(D, [P|Ps], Sum) :- D(P, Net), total(D, Ps, Rest), Sum is Net + Rest.

:- pred voucher(P,Net) : int(P) => int(Net).
voucher(P, Net) :- P > 5, Net is P - 5.
voucher(P, gift) :- P =< 5.

:- pred member_price(P,Net) : num(P) => num(Net).
member_price(P, Net) :- Net is P - 1.

:- pred quote(Ps,Sum) : list(int,Ps) => int(Sum).
quote(Ps, Sum) :- total(voucher, Ps, Sum).
quote(Ps, Sum) :- total(member_price, Ps, Sum).
