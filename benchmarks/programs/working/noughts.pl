% Chooses a move in noughts and crosses.
:- module(noughts, [after_moves/2, advice/2]).

after_moves(Squares, game(Player, Board)) :-
    length(Empty, 9),
    maplist(=(blank), Empty),
    foldl(play, Squares, game(cross, Empty), game(Player, Board)).

advice(Squares, Square) :-
    after_moves(Squares, Game),
    numlist(1, 9, All),
    include(is_free(Game), All, Free),
    map_list_to_pairs(score(Game), Free, Scored),
    keysort(Scored, Ranked),
    last(Ranked, _-Square).

opponent(cross, nought).
opponent(nought, cross).

play(Square, game(Player, Board), game(Other, Next)) :-
    nth1(Square, Board, blank, Rest),
    nth1(Square, Next, Player, Rest),
    opponent(Player, Other).

is_free(game(_, Board), Square) :- nth1(Square, Board, blank).

score(game(Player, Board), Square, Score) :-
    opponent(Player, Other),
    (   wins_at(Square, game(Player, Board))
    ->  Score = 100
    ;   wins_at(Square, game(Other, Board))
    ->  Score = 50
    ;   kind(Square, Kind),
        worth(Kind, Score)
    ).

wins_at(Square, game(Player, Board)) :-
    play(Square, game(Player, Board), game(_, Next)),
    row(Row),
    maplist(holds(Next, Player), Row).

holds(Board, Player, Square) :- nth1(Square, Board, Player).

row([A, B, C]) :-
    member(run(A, Stride), [run(1, 1), run(4, 1), run(7, 1), run(1, 3), run(2, 3), run(3, 3), run(1, 4), run(3, 2)]),
    B is A + Stride,
    C is B + Stride.

kind(5, centre) :- !.
kind(Square, corner) :- Square mod 2 =:= 1, !.
kind(_, edge).

worth(centre, 3).
worth(corner, 2).
worth(edge, 1).
