% library(nb_rbtrees). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp nb_rb_insert(Tree, _, _) + mutates(Tree).
:- comp nb_rb_set_node_value(Node, _) + mutates(Node).
