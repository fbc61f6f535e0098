% A bar for a comma makes the terminals an improper list, and the rule is refused.
%~ quiet
:- module(bad_grammar_rule, [ends//0, stops//0]).

ends --> [a|b].                                 %~ flagged
stops --> [a, b].
