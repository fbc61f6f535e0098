% A qualified export names a predicate of another module. A plain one still has to be defined here.
%~ quiet
:- module(qualified_export,
          [ user:greeting/1,
            farewell/1                  %~ finding undefined-export
          ]).

user:greeting(hello).
