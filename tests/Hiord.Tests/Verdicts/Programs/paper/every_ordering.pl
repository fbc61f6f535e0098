% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 5.1, on days of the week.
% Five pre-conditions by five post-conditions: 2 predicates conform, 7 do not, and 16 are left open.
:- module(_, [], [assertions, regtypes, fsyntax, hiord]).

:- regtype workday/1, day/1, payday/1, late_week/1, season/1.
workday := mon | tue | wed | thu | fri.
day := mon | tue | wed | thu | fri | sat | sun.
payday := fri.
late_week := fri | sat | sun.
season := summer | winter.

postponement := { :- pred _(From,To) : workday(From) => workday(To). }.

% The pre-condition is the same.
:- pred workday_to_workday(F,T) : workday(F) => workday(T).           %~ conforms workday_to_workday/2 postponement yes
workday_to_workday(_, tue). workday_to_workday(_, thu).
:- pred workday_to_day(F,T) : workday(F) => day(T).                   %~ conforms workday_to_day/2 postponement maybe
workday_to_day(_, wed). workday_to_day(_, sun).
:- pred workday_to_payday(F,T) : workday(F) => payday(T).             %~ conforms workday_to_payday/2 postponement yes
workday_to_payday(_, fri).
:- pred workday_to_late_week(F,T) : workday(F) => late_week(T).       %~ conforms workday_to_late_week/2 postponement maybe
workday_to_late_week(_, fri). workday_to_late_week(_, sat).
:- pred workday_to_season(F,T) : workday(F) => season(T).             %~ conforms workday_to_season/2 postponement no
workday_to_season(_, winter).

% The pre-condition is wider.
:- pred day_to_workday(F,T) : day(F) => workday(T).                   %~ conforms day_to_workday/2 postponement maybe
day_to_workday(_, tue). day_to_workday(_, thu).
:- pred day_to_day(F,T) : day(F) => day(T).                           %~ conforms day_to_day/2 postponement maybe
day_to_day(_, wed). day_to_day(_, sun).
:- pred day_to_payday(F,T) : day(F) => payday(T).                     %~ conforms day_to_payday/2 postponement maybe
day_to_payday(_, fri).
:- pred day_to_late_week(F,T) : day(F) => late_week(T).               %~ conforms day_to_late_week/2 postponement maybe
day_to_late_week(_, fri). day_to_late_week(_, sat).
:- pred day_to_season(F,T) : day(F) => season(T).                     %~ conforms day_to_season/2 postponement maybe
day_to_season(_, winter).

% The pre-condition is narrower.
:- pred payday_to_workday(F,T) : payday(F) => workday(T).             %~ conforms payday_to_workday/2 postponement maybe
payday_to_workday(_, tue). payday_to_workday(_, thu).
:- pred payday_to_day(F,T) : payday(F) => day(T).                     %~ conforms payday_to_day/2 postponement maybe
payday_to_day(_, wed). payday_to_day(_, sun).
:- pred payday_to_payday(F,T) : payday(F) => payday(T).               %~ conforms payday_to_payday/2 postponement maybe
payday_to_payday(_, fri).
:- pred payday_to_late_week(F,T) : payday(F) => late_week(T).         %~ conforms payday_to_late_week/2 postponement maybe
payday_to_late_week(_, fri). payday_to_late_week(_, sat).
:- pred payday_to_season(F,T) : payday(F) => season(T).               %~ conforms payday_to_season/2 postponement no
payday_to_season(_, winter).

% The pre-condition overlaps.
:- pred late_week_to_workday(F,T) : late_week(F) => workday(T).       %~ conforms late_week_to_workday/2 postponement maybe
late_week_to_workday(_, tue). late_week_to_workday(_, thu).
:- pred late_week_to_day(F,T) : late_week(F) => day(T).               %~ conforms late_week_to_day/2 postponement maybe
late_week_to_day(_, wed). late_week_to_day(_, sun).
:- pred late_week_to_payday(F,T) : late_week(F) => payday(T).         %~ conforms late_week_to_payday/2 postponement maybe
late_week_to_payday(_, fri).
:- pred late_week_to_late_week(F,T) : late_week(F) => late_week(T).   %~ conforms late_week_to_late_week/2 postponement maybe
late_week_to_late_week(_, fri). late_week_to_late_week(_, sat).
:- pred late_week_to_season(F,T) : late_week(F) => season(T).         %~ conforms late_week_to_season/2 postponement maybe
late_week_to_season(_, winter).

% The pre-condition is disjoint.
:- pred season_to_workday(F,T) : season(F) => workday(T).             %~ conforms season_to_workday/2 postponement no
season_to_workday(_, tue). season_to_workday(_, thu).
:- pred season_to_day(F,T) : season(F) => day(T).                     %~ conforms season_to_day/2 postponement no
season_to_day(_, wed). season_to_day(_, sun).
:- pred season_to_payday(F,T) : season(F) => payday(T).               %~ conforms season_to_payday/2 postponement no
season_to_payday(_, fri).
:- pred season_to_late_week(F,T) : season(F) => late_week(T).         %~ conforms season_to_late_week/2 postponement no
season_to_late_week(_, fri). season_to_late_week(_, sat).
:- pred season_to_season(F,T) : season(F) => season(T).               %~ conforms season_to_season/2 postponement no
season_to_season(_, winter).
