% The directives of these libraries raise no alarm, and faults beside them are seen.
:- module(declarations, [page/1, path/2, naturals/1, digit//0]). %~ quiet
:- use_module(library(main)).
:- use_module(library(debug)).
:- use_module(library(apply_macros)).
:- use_module(library(lazy_lists)).
:- use_module(library(http/html_write)).
:- use_module(library(http/http_dispatch)).
:- use_module(library(http/json_convert)).
:- initialization(main, main).
:- predicate_options(page/1, 1, [title(atom)]).
:- debug(pages).
:- table path(_, min).
:- html_meta box(html, ?, ?).
:- http_handler(root(page), page, []).
:- json_object point(x:integer, y:integer=0).
:- lazy_list_iterator(natural(_), X, between(1, inf, X), X == 10).

main(Argv) :- argv_options(Argv, _, Options), page(Options), missing. %~ finding undefined-predicate
page(_) :- reply_html_page(title(x), \box(p(text))), prolog_to_json(point(1, 2), _), missing. %~ finding undefined-predicate
box(Content) --> html(div(Content)), missing. %~ finding undefined-predicate
path(a, 1) :- debug(pages, "~w", [a]), maplist(missing, [1]). %~ finding undefined-predicate
naturals(L) :- natural(_, 10, L, []), _ is none + 1. %~ site false
naturals(L) :- natural(_, L). %~ finding undefined-predicate
digit, [x] ==> [_], missing. %~ finding undefined-predicate
Point.scaled(F) := point{x:X} :- X is Point.x * F, missing. %~ finding undefined-predicate
