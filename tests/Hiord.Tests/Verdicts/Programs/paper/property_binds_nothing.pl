% After Ciccalè et al., "Hiord#" (TPLP 2025), section 2, on routes.
% A property holds of a term only if it succeeds without binding it.
:- module(routes, [whole/0, unknown_stop/1, unknown_rest/0]).

/*@ :- regtype route/1. route(home). route(via(_,Rest)) :- route(Rest). */

/*@ :- pred travel(R) : route(R). */             %~ calls false
travel(_).

whole :- travel(via(mill, via(ford, home))).     %~ site checked
unknown_stop(Stop) :- travel(via(Stop, home)).   %~ site checked
unknown_rest :- travel(via(mill, _)).            %~ site false
