:- module(tags, [tag/1]).   %~ quiet

% This flag is not restored at the end of the file.
:- set_prolog_flag(allow_variable_name_as_functor, true).

tag(Name(a)).
