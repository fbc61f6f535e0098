% library(ugraphs). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- success vertices_edges_to_ugraph(Vertices, Edges, Graph) : (list(T, Vertices), list(pair(T, T), Edges)) => ugraph(T, Graph).
:- comp vertices_edges_to_ugraph(Vertices, Edges, _) : (list(Vertices), list(pair, Edges)) + semidet.
:- success vertices(Graph, Vertices) : ugraph(T, Graph) => list(T, Vertices).
:- comp vertices(Graph, Vertices) : (ugraph(term, Graph), var(Vertices)) + det.
:- success edges(Graph, Edges) : ugraph(T, Graph) => list(pair(T, T), Edges).
:- success neighbours(_, Graph, Vertices) : ugraph(T, Graph) => list(T, Vertices).
:- success neighbors(_, Graph, Vertices) : ugraph(T, Graph) => list(T, Vertices).
:- success reachable(Vertex, Graph, Vertices) : (call(T, Vertex), ugraph(T, Graph)) => list(T, Vertices).
:- success top_sort(Graph, Vertices) : ugraph(T, Graph) => list(T, Vertices).
:- success transitive_closure(Graph, Closure) : ugraph(T, Graph) => ugraph(T, Closure).
:- success transpose_ugraph(Graph, Transposed) : ugraph(T, Graph) => ugraph(T, Transposed).
