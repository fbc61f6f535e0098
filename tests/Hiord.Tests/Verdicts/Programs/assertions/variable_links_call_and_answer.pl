% A variable that is no argument means the same in a pre-condition and its post-condition. What the rest says is still used and refuted.
:- module(variable_links_call_and_answer, [conv/2, modes/2, first/2, swap/2, wrap/2, count/2, no_list/2, apart/2, typed/2, go/0]).

/*@ :- pred conv(Xs,Ys) : list(T,Xs) => list(T,Ys). */   %~ success false (today check)
conv(_, [a]).   %~ says the answer
/*@ :- pred modes(+list(T), -list(T)). */   %~ success false (today check)
modes(_, [a]).   %~ says follow T
/*@ :- success first([H|_], R) => (R = some(H)). */   %~ success false (today check)
first([_|_], some(wrong)).
/*@ :- pred swap(X,Y) : (X = K-V) => (Y = V-K). */   %~ success false (today check)
swap(P, P).
/*@ :- pred wrap(X,Y) : (X = f(A), int(A)) => (Y = g(A)). */   %~ success false (today check)
wrap(f(_), g(a)).

/*@ :- pred foreign(Xs,Ys) : list(T,Xs) => list(T,Ys) + foreign. */
/*@ :- pred count(Xs,Ys) : list(Xs) => list(Ys). */   %~ success checked
count(Xs, Ys) :- foreign(Xs, Ys).
/*@ :- pred no_list(Xs,Ys) : list(T,Xs) => list(T,Ys). */   %~ success false
no_list(_, a).
/*@ :- pred apart(Xs,Y) : list(T,Xs) => (Y = f(A), int(A)). */   %~ success checked
apart(_, f(1)).
/*@ :- success typed(X,Ys) => (X = of(T), list(T,Ys)). */   %~ success false (today check)
typed(of(int), [a]).

/*@ swapper := { :- pred _(X,Y) : (X = K-V) => (Y = V-K). }.
    :- pred apply_to(F) : swapper(F).
    :- pred keep(X,Y) : (X = K-V) => (Y = K-V). */
keep(P, P).
apply_to(F) :- call(F, 1-2, _).
go :- apply_to(keep).   %~ site check ; conforms keep/2 swapper maybe ; conforms swap/2 swapper yes
