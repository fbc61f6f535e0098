% A term of forty nodes that unfolds to 2^40 is analysed, and searched for a counterexample, in the time of the nodes.
:- module(term_with_shared_parts, [passed/2, wrong/1, cyclic/1]).

/*@ :- pred passed(X, Y) : (int(X), var(Y)) => int(Y). */ %~ success checked
passed(X, Y) :-
    A0 = f(_,_),
    A1 = f(A0,A0), A2 = f(A1,A1), A3 = f(A2,A2), A4 = f(A3,A3), A5 = f(A4,A4),
    A6 = f(A5,A5), A7 = f(A6,A6), A8 = f(A7,A7), A9 = f(A8,A8), A10 = f(A9,A9),
    A11 = f(A10,A10), A12 = f(A11,A11), A13 = f(A12,A12), A14 = f(A13,A13), A15 = f(A14,A14),
    A16 = f(A15,A15), A17 = f(A16,A16), A18 = f(A17,A17), A19 = f(A18,A18), A20 = f(A19,A19),
    A21 = f(A20,A20), A22 = f(A21,A21), A23 = f(A22,A22), A24 = f(A23,A23), A25 = f(A24,A24),
    A26 = f(A25,A25), A27 = f(A26,A26), A28 = f(A27,A27), A29 = f(A28,A28), A30 = f(A29,A29),
    A31 = f(A30,A30), A32 = f(A31,A31), A33 = f(A32,A32), A34 = f(A33,A33), A35 = f(A34,A34),
    A36 = f(A35,A35), A37 = f(A36,A36), A38 = f(A37,A37), A39 = f(A38,A38), A40 = f(A39,A39),
    same(A40, A40), Y = X.

same(Z, Z).

/*@ :- regtype tree/1.
    tree(leaf).
    tree(f(L, R)) :- tree(L), tree(R). */

/*@ :- pred wrong(X) : tree(X) => int(X). */ %~ success false
wrong(A0) :-
    A1 = f(A0,A0), A2 = f(A1,A1), A3 = f(A2,A2), A4 = f(A3,A3), A5 = f(A4,A4),
    A6 = f(A5,A5), A7 = f(A6,A6), A8 = f(A7,A7), A9 = f(A8,A8), A10 = f(A9,A9),
    A11 = f(A10,A10), A12 = f(A11,A11), A13 = f(A12,A12), A14 = f(A13,A13), A15 = f(A14,A14),
    A16 = f(A15,A15), A17 = f(A16,A16), A18 = f(A17,A17), A19 = f(A18,A18), A20 = f(A19,A19),
    A21 = f(A20,A20), A22 = f(A21,A21), A23 = f(A22,A22), A24 = f(A23,A23), A25 = f(A24,A24),
    A26 = f(A25,A25), A27 = f(A26,A26), A28 = f(A27,A27), A29 = f(A28,A28), A30 = f(A29,A29),
    A31 = f(A30,A30), A32 = f(A31,A31), A33 = f(A32,A32), A34 = f(A33,A33), A35 = f(A34,A34),
    A36 = f(A35,A35), A37 = f(A36,A36), A38 = f(A37,A37), A39 = f(A38,A38), A40 = f(A39,A39),
    plant(A40).

/*@ :- pred plant(T) : tree(T). */
plant(_).

/*@ :- pred cyclic(Y) : var(Y) => int(Y). */ %~ success checked
cyclic(Y) :-
    B0 = g(A0),
    A1 = f(A0,A0), A2 = f(A1,A1), A3 = f(A2,A2), A4 = f(A3,A3), A5 = f(A4,A4),
    A6 = f(A5,A5), A7 = f(A6,A6), A8 = f(A7,A7), A9 = f(A8,A8), A10 = f(A9,A9),
    A11 = f(A10,A10), A12 = f(A11,A11), A13 = f(A12,A12), A14 = f(A13,A13), A15 = f(A14,A14),
    A16 = f(A15,A15), A17 = f(A16,A16), A18 = f(A17,A17), A19 = f(A18,A18), A20 = f(A19,A19),
    A21 = f(A20,A20), A22 = f(A21,A21), A23 = f(A22,A22), A24 = f(A23,A23), A25 = f(A24,A24),
    A26 = f(A25,A25), A27 = f(A26,A26), A28 = f(A27,A27), A29 = f(A28,A28), A30 = f(A29,A29),
    A31 = f(A30,A30), A32 = f(A31,A31), A33 = f(A32,A32), A34 = f(A33,A33), A35 = f(A34,A34),
    A36 = f(A35,A35), A37 = f(A36,A36), A38 = f(A37,A37), A39 = f(A38,A38), A40 = f(A39,A39),
    B1 = f(B0,B0), B2 = f(B1,B1), B3 = f(B2,B2), B4 = f(B3,B3), B5 = f(B4,B4),
    B6 = f(B5,B5), B7 = f(B6,B6), B8 = f(B7,B7), B9 = f(B8,B8), B10 = f(B9,B9),
    B11 = f(B10,B10), B12 = f(B11,B11), B13 = f(B12,B12), B14 = f(B13,B13), B15 = f(B14,B14),
    B16 = f(B15,B15), B17 = f(B16,B16), B18 = f(B17,B17), B19 = f(B18,B18), B20 = f(B19,B19),
    B21 = f(B20,B20), B22 = f(B21,B21), B23 = f(B22,B22), B24 = f(B23,B23), B25 = f(B24,B24),
    B26 = f(B25,B25), B27 = f(B26,B26), B28 = f(B27,B27), B29 = f(B28,B28), B30 = f(B29,B29),
    B31 = f(B30,B30), B32 = f(B31,B31), B33 = f(B32,B32), B34 = f(B33,B33), B35 = f(B34,B34),
    B36 = f(B35,B35), B37 = f(B36,B36), B38 = f(B37,B37), B39 = f(B38,B38), B40 = f(B39,B39),
    A40 = B40, Y = 0.
