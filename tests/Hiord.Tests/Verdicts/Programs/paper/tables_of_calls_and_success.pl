% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), Tables 1 and 2, on days of the week.
% There are no clauses, so the assertions alone decide.
:- module(_, [], [assertions, regtypes, fsyntax, hiord]).

:- regtype workday/1, day/1, payday/1, late_week/1, season/1.
workday := mon | tue | wed | thu | fri.
day := mon | tue | wed | thu | fri | sat | sun.
payday := fri.
late_week := fri | sat | sun.
season := summer | winter.

postponement := { :- pred _(From,To) : workday(From) => workday(To). }.

:- impl_defined([next_workday/2, opening_day/2, next_payday/2, cleared_on/2, after_weekend/2]).

% The same pre-condition and post-condition.
:- pred next_workday(F,T) : workday(F) => workday(T).      %~ conforms next_workday/2 postponement yes calls=yes success=yes

% A disjoint pre-condition.
:- pred opening_day(F,T) : season(F) => workday(T).        %~ conforms opening_day/2 postponement no calls=no success=maybe

% A wider pre-condition, with a narrower post-condition.
:- pred next_payday(F,T) : day(F) => payday(T).            %~ conforms next_payday/2 postponement maybe calls=maybe success=yes

% A narrower pre-condition, with a wider post-condition.
:- pred cleared_on(F,T) : payday(F) => day(T).             %~ conforms cleared_on/2 postponement maybe calls=maybe success=maybe

% A pre-condition that overlaps.
:- pred after_weekend(F,T) : late_week(F) => workday(T).   %~ conforms after_weekend/2 postponement maybe calls=maybe success=maybe
