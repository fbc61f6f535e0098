% Built-ins that inspect, compare, build and count terms. The format is in docs/contributing/libraries.md.

:- prop var(_).
:- prop nonvar(_).
:- prop atom(_).
:- prop integer(_).
:- prop float(_).
:- prop number(_).
:- prop atomic(_).
:- prop compound(_).
:- prop callable(_).
:- prop ground(_).

:- comp '@<'(X, Y) + (semidet, reads(X), reads(Y)).
:- comp '@=<'(X, Y) + (semidet, reads(X), reads(Y)).
:- comp '@>'(X, Y) + (semidet, reads(X), reads(Y)).
:- comp '@>='(X, Y) + (semidet, reads(X), reads(Y)).
:- success compare(Order, _, _) => comparator(Order).
:- comp compare(_, X, Y) + (semidet, reads(X), reads(Y)).
:- comp compare(Order, _, _) : var(Order) + det.
:- comp subsumes_term(General, Specific) + (semidet, reads(General), reads(Specific)).
:- comp acyclic_term(X) + (semidet, reads(X)).
:- comp cyclic_term(X) + (semidet, reads(X)).

% Terms are taken to be finite, so the occurs check only makes this fail more often than =/2.
:- comp unify_with_occurs_check(_, _) + (semidet, approximate).
unify_with_occurs_check(X, X).

:- success functor(Term, Name, Arity) => (nonvar(Term), atomic(Name), nnegint(Arity)).
:- comp functor(_, _, _) + semidet.
:- comp functor(Term, _, _) : nonvar(Term) + reads(Term).
:- success arg(N, Term, _) => (positive_integer(N), compound(Term)).
:- success arg(_, Term, Argument) : gnd(Term) => gnd(Argument).
:- comp arg(N, _, _) : int(N) + semidet.
:- success '=..'(Term, List) => (nonvar(Term), non_empty_list(List)).
:- success '=..'(Term, List) : gnd(Term) => gnd(List).
:- success '=..'(Term, List) : gnd(List) => gnd(Term).
:- comp '=..'(_, _) + semidet.
:- comp '=..'(Term, List) : (gnd(Term), var(List)) + det.
:- success copy_term(Term, Copy) : gnd(Term) => gnd(Copy).
:- success copy_term(Term, Copy) : nonvar(Term) => nonvar(Copy).
:- comp copy_term(Term, _) + (semidet, reads(Term)).
:- comp copy_term(_, Copy) : var(Copy) + det.
:- success copy_term_nat(Term, Copy) : gnd(Term) => gnd(Copy).
:- comp copy_term_nat(Term, _) + (semidet, reads(Term)).
:- success term_variables(_, Variables) => list(Variables).
:- comp term_variables(_, _) + semidet.
:- success numbervars(Term, _, End) => (gnd(Term), num(End)).
:- success numbervars(_, _, End) : var(End) => int(End).
:- comp numbervars(_, _, _) + semidet.

:- success sort(List, Sorted) => (list(List), list(Sorted)).
:- success sort(List, Sorted) : list(T, List) => list(T, Sorted).
:- success sort(List, Sorted) : non_empty_list(List) => non_empty_list(Sorted).
:- comp sort(_, _) + semidet.
:- comp sort(List, Sorted) : (list(List), var(Sorted)) + det.
:- success keysort(Pairs, Sorted) => (list(pair, Pairs), list(pair, Sorted)).
:- success keysort(Pairs, Sorted) : list(T, Pairs) => list(T, Sorted).
:- success keysort(Pairs, Sorted) : non_empty_list(Pairs) => non_empty_list(Sorted).
:- comp keysort(_, _) + semidet.
:- comp keysort(Pairs, Sorted) : (list(pair, Pairs), var(Sorted)) + det.

:- dialects(swi, ciao, scryer).

:- success length(List, Length) => (list(List), nnegint(Length)).
:- success length(List, Length) : non_empty_list(List) => positive_integer(Length).
:- success length(List, Length) : positive_integer(Length) => non_empty_list(List).
:- comp length(List, _) : list(List) + (semidet, reads(List)).
:- comp length(_, Length) : int(Length) + semidet.
:- comp length(List, Length) : (list(List), var(Length)) + det.
:- comp length(List, Length) : (var(List), nnegint(Length)) + det.
:- success between(_, _, X) => int(X).
:- success between(Low, _, X) : nnegint(Low) => nnegint(X).
:- success between(Low, _, X) : positive_integer(Low) => positive_integer(X).
:- comp between(_, _, X) : int(X) + semidet.

:- dialects(ciao, iso, scryer).

:- needs functor(Term, Name, Arity) : (nonvar(Term) ; atomic(Name), int(Arity)).
:- comp functor(Term, Name, Arity) : (var(Term), atm(Name), nnegint(Arity)) + det.
:- safe arg(N, Term, _) : (int(N), compound(Term)).
:- needs arg(N, Term, _) : (int(N), nonvar(Term)).
:- needs '=..'(Term, List) : (nonvar(Term) ; list(List)).

:- dialects(ciao).

:- safe functor(Term, Name, Arity) : (nonvar(Term) ; atm(Name), nnegint(Arity)).
:- safe '=..'(Term, List) : (nonvar(Term), partial_list(List) ; univ_list(List)).
:- safe sort(List, _) : list(List).
:- needs sort(List, _) : partial_list(List).
:- safe keysort(Pairs, _) : list(pair, Pairs).
:- needs keysort(Pairs, _) : partial_list(Pairs).
:- safe length(List, Length) : (partial_list(List), maybe(nnegint, Length)).
:- safe between(Low, High, X) : (int(Low), int(High), maybe(int, X)).

:- dialects(iso).

% GNU Prolog checks each argument as it binds it, so a name and an arity that are one variable are an error.
:- safe functor(Term, Name, Arity) :
    (atm(Name), int(Arity) ; nonvar(Term), atm(Name), var(Arity) ; nonvar(Term), var(Name), int(Arity)).
:- safe '=..'(Term, List) : (nonvar(Term), partial_list(List) ; univ_list(List)).
:- exact compare(Order, _, _) : maybe(atm, Order).
:- exact sort(List, Sorted) : (list(List), partial_list(Sorted)).
:- safe keysort(Pairs, Sorted) : (list(pair, Pairs), partial_list(maybe(pair), Sorted)).
:- needs keysort(Pairs, _) : list(pair, Pairs).
:- exact term_variables(_, Variables) : partial_list(Variables).

:- dialects(scryer).

:- prop is_list(_).

:- safe functor(Term, Name, Arity) : (nonvar(Term), maybe(atm, Name), maybe(nnegint, Arity) ; var(Term), atm(Name), nnegint(Arity)).
:- safe '=..'(Term, List) : (nonvar(Term), var(List) ; var(Term), univ_list(List)).
:- safe compare(Order, _, _) : maybe(atm, Order).
:- exact sort(List, Sorted) : (list(List), partial_list(Sorted)).
:- safe keysort(Pairs, Sorted) : (list(pair, Pairs), partial_list(maybe(pair), Sorted)).
:- needs keysort(Pairs, _) : list(pair, Pairs).
:- safe term_variables(_, Variables) : partial_list(Variables).
:- success copy_term(_, _, Goals) => list(Goals).

% length/2 fails on what is no list.
:- safe length(_, Length) : maybe(nnegint, Length).
:- needs length(_, Length) : maybe(int, Length).
:- exact between(Low, High, X) : (int(Low), int(High), maybe(int, X)).
:- success between(Low, High, _) => (int(Low), int(High)).
:- success numlist(Low, High, Numbers) => (int(Low), int(High), list(int, Numbers)).
:- comp numlist(Low, High, _) : (int(Low), int(High)) + semidet.
:- safe succ(X, Next) : (nnegint(X), maybe(nnegint, Next) ; var(X), nnegint(Next)).
:- needs succ(X, Next) : (int(X) ; int(Next)).
:- success succ(X, Next) => (nnegint(X), positive_integer(Next)).
:- comp succ(_, _) + semidet.
:- comp succ(X, Next) : (nnegint(X), var(Next)) + det.

:- dialects(swi).

:- prop string(_).
:- prop is_list(_).
:- prop rational(_).

:- comp '=@='(X, Y) + (semidet, reads(X), reads(Y)).
:- comp '\\=@='(X, Y) + (semidet, reads(X), reads(Y)).
:- comp '?='(X, Y) + (semidet, reads(X), reads(Y)).
:- comp same_term(X, Y) + (semidet, reads(X), reads(Y)).
:- success is_dict(X) => compound(X).
:- comp is_dict(X) + (semidet, reads(X)).
:- success is_stream(X) => atomic(X).
:- comp is_stream(X) + (semidet, reads(X)).
:- success blob(X, Type) => (atomic(X), atm(Type)).
:- comp blob(X, _) + (semidet, reads(X)).
:- safe compare(Order, _, _) : maybe(atm, Order).
:- needs compare(Order, _, _) : maybe(atomic, Order).

% functor/3 and =../2 refuse a compound with no arguments, such as f(), with a domain error.
:- safe functor(Term, Name, Arity) : (nonvar(Term) ; atm(Name), nnegint(Arity)).
:- needs functor(Term, Name, Arity) : (nonvar(Term) ; atomic(Name), num(Arity)).
:- comp functor(Term, Name, Arity) : (var(Term), atm(Name), nnegint(Arity)) + det.
:- safe arg(N, Term, _) : (maybe(int, N), compound(Term)).
:- needs arg(N, Term, _) : (maybe(int, N), compound(Term)).
:- safe '=..'(Term, List) : (nonvar(Term), partial_list(List) ; univ_list(List)).
:- needs '=..'(Term, List) : (nonvar(Term) ; list(List)).
:- success compound_name_arity(Term, Name, Arity) => (compound(Term), atomic(Name), nnegint(Arity)).
:- comp compound_name_arity(_, _, _) + semidet.
:- comp compound_name_arity(Term, _, _) : nonvar(Term) + reads(Term).
:- success compound_name_arguments(Term, Name, Arguments) => (compound(Term), atomic(Name), list(Arguments)).
:- success compound_name_arguments(Term, _, Arguments) : gnd(Term) => gnd(Arguments).
:- success compound_name_arguments(Term, _, Arguments) : gnd(Arguments) => gnd(Term).
:- comp compound_name_arguments(_, _, _) + semidet.
:- success duplicate_term(Term, Copy) : gnd(Term) => gnd(Copy).
:- comp duplicate_term(Term, _) + (semidet, reads(Term)).
:- success copy_term(_, _, Goals) => list(Goals).
:- comp copy_term(Term, _, _) + (semidet, reads(Term)).
:- success term_hash(Term, Hash) : gnd(Term) => int(Hash).
:- comp term_hash(Term, _) + (semidet, reads(Term)).
:- success variant_sha1(_, Hash) => atm(Hash).
:- comp variant_sha1(Term, _) + (semidet, reads(Term)).
:- success strip_module(_, Module, _) => atomic(Module).
:- comp strip_module(_, _, _) + semidet.

:- comp get_dict(Key, _, _) : atomic(Key) + semidet.
:- success get_dict(Key, Dict, _) => (atomic(Key), compound(Dict)).
:- success put_dict(_, _, New) => compound(New).
:- comp put_dict(_, _, _) + semidet.
:- success put_dict(_, _, _, New) => compound(New).
:- comp put_dict(_, _, _, _) + semidet.
:- success dict_pairs(_, _, Pairs) : var(Pairs) => list(Pairs).
:- comp dict_pairs(_, _, _) + semidet.

:- exact sort(List, _) : list(List).
:- exact msort(List, _) : list(List).
:- success msort(List, Sorted) => (list(List), list(Sorted)).
:- success msort(List, Sorted) : list(T, List) => list(T, Sorted).
:- success msort(List, Sorted) : non_empty_list(List) => non_empty_list(Sorted).
:- comp msort(_, _) + semidet.
:- comp msort(List, Sorted) : (list(List), var(Sorted)) + det.
:- exact keysort(Pairs, _) : list(pair, Pairs).
:- success sort(_, _, List, Sorted) => (list(List), list(Sorted)).
:- success sort(_, _, List, Sorted) : list(T, List) => list(T, Sorted).
:- success sort(_, _, List, Sorted) : non_empty_list(List) => non_empty_list(Sorted).
:- comp sort(_, _, _, _) + semidet.
:- comp sort(Key, _, _, Sorted) : (nnegint(Key), var(Sorted)) + det.

:- safe length(List, Length) : (partial_list(List), maybe(int, Length)).
:- needs length(List, Length) : (partial_list(List), maybe(int, Length)).
:- safe memberchk(_, List) : partial_list(List).
memberchk(X, List) :-
    (   List = [Y|Rest]
    ->  ( X = Y -> true ; memberchk(X, Rest) )
    ;   List \== [],
        throw(error(type_error(list, List), _))
    ).

:- safe between(Low, High, X) : (int(Low), upper_bound(High), maybe(int, X)).
:- needs between(Low, High, X) : (int(Low), upper_bound(High), maybe(int, X)).
:- success between(Low, High, _) => (int(Low), upper_bound(High)).
:- safe succ(X, Next) : (nnegint(X), maybe(nnegint, Next) ; var(X), nnegint(Next)).
:- needs succ(X, Next) : (maybe(int, X), maybe(int, Next)).
:- success succ(X, Next) => (nnegint(X), positive_integer(Next)).
:- comp succ(_, _) + semidet.
:- comp succ(X, Next) : (nnegint(X), var(Next)) + det.
:- safe plus(X, Y, Sum) : (int(X), int(Y), maybe(int, Sum) ; int(X), var(Y), int(Sum) ; var(X), int(Y), int(Sum)).
:- needs plus(X, Y, Sum) : (maybe(num, X), maybe(num, Y), maybe(num, Sum)).
:- success plus(X, Y, Sum) => (num(X), num(Y), num(Sum)).
:- success plus(X, Y, Sum) : (maybe(int, X), maybe(int, Y), maybe(int, Sum)) => (int(X), int(Y), int(Sum)).
:- success plus(X, Y, Sum) : (nnegint(X), nnegint(Y), var(Sum)) => nnegint(Sum).
:- comp plus(_, _, _) + semidet.
:- comp plus(X, Y, Sum) : (int(X), int(Y), var(Sum)) + det.
:- safe divmod(X, Y, _, _) : (int(X), int(Y)).
:- success divmod(_, _, Quotient, Remainder) => (int(Quotient), int(Remainder)).
:- success divmod(X, Y, Quotient, _) : (nnegint(X), nnegint(Y)) => nnegint(Quotient).
:- success divmod(_, Y, _, Remainder) : nnegint(Y) => nnegint(Remainder).
:- comp divmod(_, _, _, _) + semidet.
