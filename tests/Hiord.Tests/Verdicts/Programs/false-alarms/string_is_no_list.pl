:- module(string_is_no_list, [vowel/1]).

vowel(Code) :- member(Code, "aeiou").   %~ finding never-succeeds; says is a string, not a list
