% library(heaps). The format is in docs/contributing/libraries.md.

:- dialects(swi).

empty_heap(heap(nil, 0)).
singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).
heap_size(heap(_, Size), Size).

:- success add_to_heap(Heap, Priority, Key, New) : (heap(P, K, Heap), call(P, Priority), call(K, Key)) => heap(P, K, New).
:- comp add_to_heap(Heap, _, _, New) : (heap(term, term, Heap), var(New)) + det.
:- success get_from_heap(Heap, Priority, Key, Rest) : heap(P, K, Heap) => (call(P, Priority), call(K, Key), heap(P, K, Rest)).
:- comp get_from_heap(Heap, _, _, _) : heap(term, term, Heap) + semidet.
:- success min_of_heap(Heap, Priority, Key) : heap(P, K, Heap) => (call(P, Priority), call(K, Key)).
:- comp min_of_heap(_, _, _) + semidet.
:- success merge_heaps(Heap, Other, Both) : (heap(P, K, Heap), heap(P, K, Other)) => heap(P, K, Both).
:- success list_to_heap(Pairs, Heap) : list(pair(P, K), Pairs) => heap(P, K, Heap).
:- comp list_to_heap(Pairs, Heap) : (list(pair, Pairs), var(Heap)) + det.
:- success heap_to_list(Heap, Pairs) : heap(P, K, Heap) => list(pair(P, K), Pairs).
:- comp heap_to_list(Heap, _) : heap(term, term, Heap) + semidet.
