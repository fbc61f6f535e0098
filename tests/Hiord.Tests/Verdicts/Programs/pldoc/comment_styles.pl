% Mode lines count after %% and in a block comment, as they do after %!.
:- module(comment_styles, [top/0, other/0, banner/0]).

/** double(+X:integer, -Y:integer) %~ calls false
 *
 * Doubles a number.
 */
double(X, Y) :- Y = X.
top :- double(two, _). %~ site false

%%  half(+X:integer, -Y:integer). %~ calls false
%
%   Halves a number.
half(X, Y) :- Y = X.
other :- half(two, _). %~ site false

%%%%%%%%%%%%%%%%%%%%%%%%%%
%% third(+X:integer)
%%%%%%%%%%%%%%%%%%%%%%%%%%

%% third(+X:integer) was the old interface.
third(_).
banner :- third(three).
