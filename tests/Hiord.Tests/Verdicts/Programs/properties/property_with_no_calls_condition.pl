% A property with no calls condition does not vouch for that of its conformers.
:- module(m, [run/1]).
/*@ out := { :- success _(X,Y) => int(Y). }.
:- pred run(Fs) : list(out,Fs). :- pred all(Fs) : list(out,Fs). */
run(Fs) :- append(Fs,[inc],Gs), all(Gs).
all([]).
all([F|Fs]) :- call(F,foo,_), all(Fs). %~ site false
/*@ :- pred inc(X,Y) : int(X) => int(Y). */ %~ calls false
inc(_,1).
