% A format that calls no goal cannot fail.
:- module(printing_is_det, [greet/1, label/2, compared/2, through/1]).

/*@ :- pred greet(Name) : atm(Name) + det. */                       %~ comp checked
greet(Name) :- format("Hello, ~w~n", [Name]), format(user_error, 'done~n', []).

/*@ :- pred label(N,L) : (int(N), var(L)) + det. */                 %~ comp checked
label(N, L) :- format(atom(L), "item ~d", [N]).

/*@ :- pred compared(N,L) : int(N) + det. */                        %~ comp false (today check)
compared(N, L) :- format(atom(L), "item ~d", [N]).

/*@ :- pred through(N) : int(N) + det. */                           %~ comp false (today check)
through(N) :- format("~@", [N > 0]).
