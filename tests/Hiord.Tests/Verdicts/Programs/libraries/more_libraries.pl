% Types pass through options, heaps, graphs, sequences and the less common meta-predicates.
:- module(more_libraries, [width/2, either_form/1, least/2, order/2, numbers/2, applied/1, some/1, best/2, no_solution/1]).
:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

/*@ :- regtype opt/1.
    opt(width(W)) :- int(W).
    opt(title(T)) :- atm(T). */
/*@ :- pred width(Os,W) : (list(opt,Os), var(W)) => int(W) + is_det. */                  %~ success checked; comp checked
width(Os, W) :- option(width(W), Os, 80).
/*@ :- pred either_form(W) : var(W) => int(W). */                                        %~ success false (today check)
either_form(W) :- option(width(W), [width = wide], 80).

/*@ :- pred least(Ps,K) : list(pair(int,atm),Ps) => atm(K). */                           %~ success checked
least(Ps, K) :- list_to_heap(Ps, H0), add_to_heap(H0, 5, five, H), get_from_heap(H, _, K, _).

/*@ :- pred order(Es,Vs) : list(pair(atm,atm),Es) => list(atm,Vs). */                    %~ success checked
order(Es, Vs) :- vertices_edges_to_ugraph([], Es, G), top_sort(G, Vs).

/*@ :- pred numbers(Cs,Ns) : (codes(Cs), var(Ns)) => list(int,Ns). */                    %~ success checked
numbers(Cs, Ns) :- phrase(sequence(`[`, integer, ",", `]`, Ns), Cs).

/*@ :- pred applied(N) : var(N) => int(N). */                                            %~ success checked
applied(N) :- apply(plus(1), [2, N]).

/*@ :- pred some(Ns) => list(int,Ns). */                                                 %~ success checked
some(Ns) :- findnsols(2, N, between(1, 5, N), Ns).

/*@ :- pred best(Ps,K) : list(pair(int,atm),Ps) => atm(K). */                            %~ success checked
best(Ps, K) :- aggregate_all(max(N, W), member(N-W, Ps), max(_, K)).

% With no solution, SWI-Prolog 9.0 gives the expression back.
/*@ :- pred no_solution(M) : var(M) => num(M). */                                        %~ success check
no_solution(M) :- aggregate_all(max(X * 2), member(X, []), M).
