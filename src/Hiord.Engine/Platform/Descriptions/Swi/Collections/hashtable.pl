% library(hashtable). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp ht_put(Table, _, _) + mutates(Table).
:- comp ht_put(Table, _, _, _, _) + mutates(Table).
:- comp ht_put_new(Table, _, _) + mutates(Table).
:- comp ht_update(Table, _, _, _) + mutates(Table).
:- comp ht_del(Table, _, _) + mutates(Table).
