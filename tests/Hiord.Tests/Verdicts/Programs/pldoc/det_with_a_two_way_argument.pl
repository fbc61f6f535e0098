:- module(det_with_a_two_way_argument, [wrap/2, colour/2]).

% A wrong second argument fails, which does not contradict the line.
%!  wrap(+Item:atom, ?Wrapped:list) is det.   %~ comp checked
wrap(Item, [Item]).

%!  colour(+Thing:atom, ?Colour:atom) is det.   %~ comp false
colour(grass, green).
