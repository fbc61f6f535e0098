% library(error). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp must_be(_, _) + det.
:- comp must_be(Type, X) : standard_type(Type) + (reads(Type), reads(X)).
:- success must_be(Type, X) : oneof([integer], Type) => int(X).
:- success must_be(Type, X) : oneof([nonneg], Type) => nnegint(X).
:- success must_be(Type, X) : oneof([positive_integer], Type) => positive_integer(X).
:- success must_be(Type, X) : oneof([negative_integer], Type) => negative_integer(X).
:- success must_be(Type, X) : oneof([float], Type) => flt(X).
:- success must_be(Type, X) : oneof([number], Type) => num(X).
:- success must_be(Type, X) : oneof([atom, symbol, char], Type) => atm(X).
:- success must_be(Type, X) : oneof([atomic, constant], Type) => atomic(X).
:- success must_be(Type, X) : oneof([string], Type) => string(X).
:- success must_be(Type, X) : oneof([callable], Type) => callable(X).
:- success must_be(Type, X) : oneof([compound], Type) => compound(X).
:- success must_be(Type, X) : oneof([ground], Type) => gnd(X).
:- success must_be(Type, X) : oneof([nonvar], Type) => nonvar(X).
:- success must_be(Type, X) : oneof([var], Type) => var(X).
:- success must_be(Type, X) : oneof([boolean], Type) => boolean(X).
:- success must_be(Type, X) : oneof([list, proper_list], Type) => list(X).
:- success must_be(Type, X) : oneof([list_or_partial_list], Type) => partial_list(X).
:- success must_be(Type, X) : oneof([pair], Type) => pair(X).
:- success must_be(Type, X) : oneof([code], Type) => code(X).
:- success must_be(Type, X) : oneof([codes], Type) => codes(X).
:- success must_be(Type, X) : oneof([chars], Type) => list(atm, X).
:- success must_be(Type, X) : oneof([text], Type) => text(X).
:- success must_be(Type, X) : oneof([list(integer)], Type) => list(int, X).
:- success must_be(Type, X) : oneof([list(atom)], Type) => list(atm, X).
:- success must_be(Type, X) : oneof([list(number)], Type) => list(num, X).

:- comp is_of_type(Type, X) : standard_type(Type) + (semidet, reads(Type), reads(X)).
:- success is_of_type(Type, X) : oneof([integer], Type) => int(X).
:- success is_of_type(Type, X) : oneof([nonneg], Type) => nnegint(X).
:- success is_of_type(Type, X) : oneof([positive_integer], Type) => positive_integer(X).
:- success is_of_type(Type, X) : oneof([negative_integer], Type) => negative_integer(X).
:- success is_of_type(Type, X) : oneof([float], Type) => flt(X).
:- success is_of_type(Type, X) : oneof([number], Type) => num(X).
:- success is_of_type(Type, X) : oneof([atom, symbol, char], Type) => atm(X).
:- success is_of_type(Type, X) : oneof([atomic, constant], Type) => atomic(X).
:- success is_of_type(Type, X) : oneof([string], Type) => string(X).
:- success is_of_type(Type, X) : oneof([callable], Type) => callable(X).
:- success is_of_type(Type, X) : oneof([compound], Type) => compound(X).
:- success is_of_type(Type, X) : oneof([ground], Type) => gnd(X).
:- success is_of_type(Type, X) : oneof([nonvar], Type) => nonvar(X).
:- success is_of_type(Type, X) : oneof([var], Type) => var(X).
:- success is_of_type(Type, X) : oneof([boolean], Type) => boolean(X).
:- success is_of_type(Type, X) : oneof([list, proper_list], Type) => list(X).
:- success is_of_type(Type, X) : oneof([list_or_partial_list], Type) => partial_list(X).
:- success is_of_type(Type, X) : oneof([pair], Type) => pair(X).
:- success is_of_type(Type, X) : oneof([code], Type) => code(X).
:- success is_of_type(Type, X) : oneof([codes], Type) => codes(X).
:- success is_of_type(Type, X) : oneof([chars], Type) => list(atm, X).
:- success is_of_type(Type, X) : oneof([text], Type) => text(X).
:- success is_of_type(Type, X) : oneof([list(integer)], Type) => list(int, X).
:- success is_of_type(Type, X) : oneof([list(atom)], Type) => list(atm, X).
:- success is_of_type(Type, X) : oneof([list(number)], Type) => list(num, X).

:- comp type_error(_, _) + raises.
:- comp domain_error(_, _) + raises.
:- comp existence_error(_, _) + raises.
:- comp existence_error(_, _, _) + raises.
:- comp permission_error(_, _, _) + raises.
:- comp instantiation_error(_) + raises.
:- comp uninstantiation_error(_) + raises.
:- comp resource_error(_) + raises.
:- comp representation_error(_) + raises.
:- comp syntax_error(_) + raises.

:- dialects(scryer).

% Trealla has these two built in as well. There they let any term pass for some types, and a float for not_less_than_zero.
:- comp must_be(Type, X) + (det, reads(Type), reads(X)).
:- success must_be(Type, X) : oneof([integer], Type) => int(X).
:- success must_be(Type, X) : oneof([not_less_than_zero], Type) => num(X).
:- success must_be(Type, X) : oneof([atom, character], Type) => atm(X).
:- success must_be(Type, X) : oneof([chars], Type) => list(atm, X).
:- success must_be(Type, X) : oneof([list], Type) => list(X).
:- success must_be(Type, X) : oneof([boolean], Type) => boolean(X).
:- success must_be(Type, X) : oneof([pair], Type) => pair(X).
:- success must_be(Type, X) : oneof([var], Type) => var(X).

:- comp can_be(Type, X) + (det, reads(Type), reads(X)).
:- success can_be(Type, X) : oneof([integer], Type) => maybe(int, X).
:- success can_be(Type, X) : oneof([not_less_than_zero], Type) => maybe(num, X).
:- success can_be(Type, X) : oneof([atom, character], Type) => maybe(atm, X).
:- success can_be(Type, X) : oneof([list], Type) => partial_list(X).

:- comp instantiation_error + raises.
:- comp instantiation_error(_) + raises.
:- comp type_error(_, _) + raises.
:- comp type_error(_, _, _) + raises.
:- comp domain_error(_, _) + raises.
:- comp domain_error(_, _, _) + raises.
:- comp resource_error(_) + raises.
:- comp resource_error(_, _) + raises.
:- comp representation_error(_) + raises.
