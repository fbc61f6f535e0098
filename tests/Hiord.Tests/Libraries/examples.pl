% Calls that succeed, for the predicates where chance seldom finds one. trial.pl varies each of them.

t_example(absolute_file_name(a, _)).
t_example(absolute_file_name(a, _, [])).
t_example(abolish(nothing/1)).
t_example(arg(1, f(a, _), _)).
t_example(atom_chars(ab, _)).
t_example(atom_chars('12', _)).
t_example(atom_codes('12', _)).
t_example(atom_concat(a, '1', _)).
t_example(atom_concat('1', '2', _)).
t_example(atom_number('12', _)).
t_example(atom_string('12', _)).
t_example(atomic_list_concat(['1', 2], _)).
t_example(atomic_list_concat(['1', b], '2', _)).
t_example(between(1, 3, _)).
t_example(char_code('1', _)).
t_example(char_conversion(a, a)).
t_example(char_type('1', digit(_))).
t_example(char_type(a, to_upper(_))).
t_example(close(text_in, [])).
t_example(code_type(49, digit(_))).
t_example(code_type(65, upper(_))).
t_example(code_type(_, end_of_file)).
t_example(compound_name_arguments(f(a), _, _)).
t_example(current_op(_, _, mod)).
t_example(current_predicate(t_wrap/_)).
t_example(current_prolog_flag(bounded, _)).
t_example(delete_file('bytes.bin')).
t_example(directory_files('.', _)).
t_example(divmod(7, 2, _, _)).
t_example(exists_directory('.')).
t_example(exists_file('input.txt')).
t_example(file_base_name('1/2', _)).
t_example(file_directory_name('1/2', _)).
t_example(file_name_extension('1', '2', _)).
t_example(format('~w~w', [a, _])).
t_example(format('~@', [_ = 1])).
t_example(format(Sink, '~w~p', [1, _])) :- t_sink(Sink).
t_example(functor(f(a), _, _)).
t_example(functor(1.5, _, _)).
t_example(getenv('PATH', _)).
t_example(line_position(text_in, _)).
t_example(line_count(text_in, _)).
t_example(character_count(text_in, _)).
t_example(name(12, _)).
t_example(normalize_space(Sink, ' 1 ')) :- t_sink(Sink).
t_example(number_chars(12, _)).
t_example(number_codes(12, _)).
t_example(number_string(12, _)).
t_example(numbervars(f(_), 0, _)).
t_example(op(200, xfx, unused)).
t_example(open('input.txt', read, _)).
t_example(open('input.txt', read, _, [])).
t_example(plus(1, 2, _)).
t_example(read_string(text_in, 3, _)).
t_example(read_string(text_in, '.', ' ', _, _)).
t_example(read_term(text_in, _, [])).
t_example(set_prolog_flag(char_conversion, Value)) :- current_prolog_flag(char_conversion, Value).
t_example(setarg(1, f(a), b)).
t_example(sort(Key, Order, [2-a, 1-b, 2-c], _)) :- t_member(Key-Order, [0-(@>=), 1-(@<)]).
t_example(sort(0, @<, [2, 1], _)).
t_example(split_string('1,2', ',', ' ', _)).
t_example(statistics(cputime, _)).
t_example(string_chars('12', _)).
t_example(string_code(1, '12', _)).
t_example(string_codes('12', _)).
t_example(string_concat('1', '2', _)).
t_example(sub_atom('123', 1, 1, _, _)).
t_example(sub_string('123', 1, 1, _, _)).
t_example(text_to_string('12', _)).
t_example(upcase_atom('12', _)).
t_example(downcase_atom('12', _)).
t_example(string_upper('12', _)).
t_example(string_lower('12', _)).
t_example(with_output_to(Sink, true)) :- t_sink(Sink).
t_example(write_term(a, [])).
t_example(write_term(text_out, _, [quoted(true)])).
t_example(Call) :- t_member(Name, [get_char, peek_char, get_code, peek_code, read]), Call =.. [Name, text_in, _].
t_example(Call) :- t_member(Name, [get_byte, peek_byte]), ( Call =.. [Name, bytes_in, _] ; Call =.. [Name, _] ).
t_example(Call) :- t_member(Name, [write, writeq, writeln, print, write_canonical, portray_clause]), Call =.. [Name, text_out, f(_)].
t_example(Call) :- t_member(Name, [nl, flush_output, set_output, close]), Call =.. [Name, text_out].
t_example(Call) :- t_member(Name, [set_input, at_end_of_stream]), Call =.. [Name, empty_in].
t_example(Call) :- t_member(Name-X, [put_char-'1', put_code-49, tab-1]), ( Call =.. [Name, text_out, X] ; Call =.. [Name, X] ).
t_example(put_byte(bytes_out, 49)).
t_example(put_byte(49)).
t_example(Call) :- t_dialect(swi), t_swi_example(Call).

t_swi_example(Call) :-
    call(dict_create, Dict, tag, [a-1]),
    t_member(Call, [get_dict(a, Dict, _), put_dict([b-2], Dict, _), put_dict(b, Dict, 2, _), dict_pairs(Dict, _, _), is_dict(Dict)]).
t_swi_example(Call) :-
    Tree = t(2, b, <, t(1, a, -, t, t), t),
    t_member(Call, [get_assoc(1, Tree, _), del_assoc(2, Tree, _, _), del_min_assoc(Tree, _, _, _), del_max_assoc(Tree, _, _, _)]).
t_swi_example(Call) :-
    t_member(Name, [integer, float, number, xinteger, xdigit, digit, digits, nonblank, nonblanks]),
    t_member(Input, [[49, 50, 32], [49, 46, 53]]),
    Call =.. [Name, _, Input, _].
t_swi_example(Call) :- t_member(Name-Input, [blank-[32, 49], white-[32], eol-[10], blanks_to_nl-[32, 10]]), Call =.. [Name, Input, _].
t_swi_example(prolog_var_name(_, [65, 32], _)).
t_swi_example(Call) :-
    t_member(Name, [must_be, is_of_type]),
    call(atom_string, a, String),
    t_member(Type-X, [integer-1, nonneg-0, positive_integer-1, negative_integer-(-1), float-1.0, number-1, atom-a, char-a, symbol-a, atomic-1,
                      string-String, callable-a, compound-f(_), ground-a, nonvar-a, var-_, boolean-true, list-[_], list_or_partial_list-[a|_],
                      pair-(a-_), code-97, codes-[97], chars-[a], text-a, list(integer)-[1], list(atom)-[a], list(number)-[1]]),
    Call =.. [Name, Type, X].
t_swi_example(Call) :-
    t_member(Name, [read_line_to_codes, read_line_to_string, read_stream_to_codes]),
    t_member(In, [text_in, empty_in]),
    Call =.. [Name, In, _].
t_swi_example(Call) :- t_member(Name, [read_file_to_codes, read_file_to_string, read_file_to_terms]), Call =.. [Name, 'input.txt', _, []].
t_swi_example(Call) :- t_member(Name, [ord_intersect, ord_subset, ord_seteq]), Call =.. [Name, [1, 2], [1, 2]].
t_swi_example(ord_memberchk(2, [1, 2])).
t_swi_example(ord_selectchk(2, [1, 2], _)).
t_swi_example(labeling([], [1])).
t_swi_example(is_stream(user_error)).
t_swi_example(ins([_, 1], '..'(1, 2))).
t_swi_example(in(_, '..'(1, 2))).
t_swi_example(offset(1, t_member(_, [1, 2]))).
t_swi_example(order_by([desc(X)], t_member(X, [1, 2]))).
t_swi_example(option(f(_), [f(1)])).
t_swi_example(select_option(f(_), [g(2), f(1)], _)).
t_swi_example(random(1, 5, _)).
t_swi_example(option(f(_), [g(1), f = 2], 3)).
t_swi_example(findnsols(2, X, t_member(X, [1, 2, 3]), _)).
t_swi_example(sequence(t_token, _, [1, 2], _)).
t_swi_example(sequence(t_token, Comma, _, [1, 44, 2, 3], _)) :-
    call(atom_string, ',', String), t_member(Comma, [[44], String, t_token(44)]).
t_swi_example(sequence([40], t_token, [44], [41], _, [40, 1, 44, 2, 41], _)).
t_swi_example(optional(t_token(_), [], Input, _)) :- t_member(Input, [[], [1]]).
t_swi_example(Call) :-
    Heap = heap(t(a, 1, [t(b, 3, []), t(c, 2, [])]), 3),
    t_member(Call, [add_to_heap(Heap, 0, d, _), get_from_heap(Heap, _, _, _), min_of_heap(Heap, _, _), merge_heaps(Heap, Heap, _),
                    heap_to_list(Heap, _), list_to_heap([2-a, 1-b], _)]).
t_swi_example(Call) :-
    Graph = [a-[b, c], b-[c], c-[]],
    t_member(Call, [vertices_edges_to_ugraph([d], [a-b], _), vertices(Graph, _), edges(Graph, _), neighbours(a, Graph, _),
                    neighbors(a, Graph, _), reachable(b, Graph, _), top_sort(Graph, _), transitive_closure(Graph, _),
                    transpose_ugraph(Graph, _)]).

t_token(X, [X|Rest], Rest).

t_sink(Sink) :- t_dialect(swi), t_member(Sink, [text_out, atom(_), string(_), codes(_), codes(_, _), chars(_), chars(_, _)]).
t_sink(text_out) :- \+ t_dialect(swi).
