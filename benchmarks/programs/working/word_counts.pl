% Counts the words of a text in a search tree.
:- module(word_counts, [commonest/3, mean_length/2]).

commonest(Text, Limit, Lines) :-
    words(Text, Words),
    foldl(insert, Words, leaf, Tree),
    entries(Tree, Entries, []),
    sort(2, @>=, Entries, Ranked),
    take(Limit, Ranked, Top),
    maplist(entry_line, Top, Lines).

mean_length(Text, Mean) :-
    words(Text, Words),
    maplist(atom_length, Words, Lengths),
    sum_list(Lengths, Total),
    length(Words, Count),
    Count > 0,
    Mean is Total / Count.

words(Text, Words) :-
    string_lower(Text, Lower),
    split_string(Lower, " ", ".,;!?", Parts),
    include(is_long, Parts, Long),
    maplist(as_atom, Long, All),
    exclude(is_stop_word, All, Words).

is_long(Part) :-
    string_length(Part, Length),
    Length > 1.

as_atom(Part, Word) :- atom_string(Word, Part).

is_stop_word(Word) :- memberchk(Word, [the, and, of, to]).

insert(Word, leaf, node(leaf, entry(Word, 1), leaf)).
insert(Word, node(Left, entry(Key, Count), Right), Tree) :-
    compare(Order, Word, Key),
    insert_at(Order, Word, node(Left, entry(Key, Count), Right), Tree).

insert_at(=, _, node(Left, entry(Key, Count), Right), node(Left, entry(Key, More), Right)) :- succ(Count, More).
insert_at(<, Word, node(Left, Entry, Right), node(Grown, Entry, Right)) :- insert(Word, Left, Grown).
insert_at(>, Word, node(Left, Entry, Right), node(Left, Entry, Grown)) :- insert(Word, Right, Grown).

entries(leaf, Rest, Rest).
entries(node(Left, Entry, Right), Entries, Rest) :-
    entries(Left, Entries, [Entry|Later]),
    entries(Right, Later, Rest).

take(Count, [Item|Items], [Item|Taken]) :-
    Count > 0,
    !,
    Fewer is Count - 1,
    take(Fewer, Items, Taken).
take(_, _, []).

entry_line(entry(Word, Count), Line) :- format(string(Line), "~a: ~d", [Word, Count]).
