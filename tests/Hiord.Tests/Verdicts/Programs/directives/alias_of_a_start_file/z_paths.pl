% Nothing loads this file, and its name comes last. Its aliases are made by helpers, a rule and the environment's default.
:- module(z_paths, []).
:- multifile user:file_search_path/2.
user:file_search_path(model, Folder) :- home(Home), directory_file_path(Home, 'one/model', Folder).
home(Home) :- source_file(home(_), File), file_directory_name(File, Home).
add_views :- ( getenv('APP_HOME', Home) -> true ; home(Home) ), atom_concat(Home, '/one/view', Folder),
    asserta(user:file_search_path(view, Folder)).
:- initialization(add_views).
