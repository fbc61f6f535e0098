% A type that is dropped widens the pre-condition. A call that only the wider one admits refutes nothing.
:- module(dropped_types, [size/2, weight/2, value/2, first/2, wrong/2, x_of/2, use/1]).

%!  size(+W:widget, -N:integer) is det. %~ success check; comp check
size(small, 1).
size(legacy, N) :- size(unknown, N).
size(unknown, none).

%!  weight(++W:widget, -N:integer) is det. %~ comp check
weight(small, 1).

%!  value(+K:counter, -V:integer). %~ success check
%!  value(+K:label, -V:atom).
value(count, 1).
value(name, x).

use(V) :- value(name, V).

%!  first(+Ws:list(widget), -N:integer) is semidet. %~ success check
first([w(N)|_], N).

%!  x_of(+P:compound(point(integer,integer)), -X:integer) is det. %~ comp check
x_of(point(X, _), X).

% Wrong whatever a widget is.

%!  wrong(+W:widget, -N:integer). %~ success false
wrong(_, none).
