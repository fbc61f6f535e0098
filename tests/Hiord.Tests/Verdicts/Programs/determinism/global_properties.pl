% A global property that does not hold is never reported as proved.
:- module(_, [colour/1], [assertions, nativeprops]).

:- pred colour(X) : var(X) => atm(X) + is_det. %~ success checked; comp false
colour(red).
colour(blue).
